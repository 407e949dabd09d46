"""Explorers of impact in the exposed and in the population: lessons 7 and 8."""

from typing import ClassVar

from epiwidgets.calc.formatting import number, percent
from epiwidgets.calc.models import impact as models
from epiwidgets.plots.explorers import impact as drawings
from epiwidgets.widgets.explorers.base import Explorer, Readout
from epiwidgets.widgets.explorers.controls import Slider, steps


class ExtraCases(Explorer):
    title = "Baseline cases and extra cases"
    about = (
        "Some of the exposed would have become cases anyway. If the exposure is a cause, it adds or prevents others."
    )
    model, drawing = models.ExtraCases, drawings.extra_cases

    risk = Slider("Risk without the exposure", 0.02, [0.001, 0.002, 0.005, *steps(0.01, 0.5, 0.01)], "%")
    risk_ratio = Slider("Risk ratio", 3, [0.05, 0.25, *steps(0.1, 1, 0.1), 1.1, 1.25, *steps(1.5, 5, 0.5), 6, 8, 10])
    presets: ClassVar = {
        "Pollutant": {"risk": 0.02, "risk_ratio": 3},
        "12% against 4%": {"risk": 0.04, "risk_ratio": 3},
        "Vaccine": {"risk": 0.2, "risk_ratio": 0.25},
    }

    def describe(self, model: models.ExtraCases) -> Readout:
        if not model.risk_difference:
            return Readout(f"The risk is **{percent(model.risk)}** with or without the exposure: no case is added.")
        harmful = model.risk_difference > 0
        change, needed, fraction = ("more", "harm", "attributable") if harmful else ("fewer", "treat", "prevented")
        return Readout(
            f"The risk goes from {percent(model.risk)} to {percent(model.risk_exposed)}: "
            f"**{number(models.PEOPLE * abs(model.risk_difference))} {change}** per {models.PEOPLE:,}. The number "
            f"needed to {needed} is **{number(model.number_needed)}**, and the {fraction} fraction is "
            f"**{percent(model.fraction)}**.",
            warning=model.past_limit
            * (
                f"No risk can pass 100%, so a risk of {percent(model.risk)} cannot be multiplied by "
                f"{number(model.risk_ratio)}. The numbers shown are for the largest possible risk ratio, "
                f"{number(model.shown_ratio)}."
            ),
        )


_RATIOS = [*steps(1, 2, 0.1), *steps(2.5, 10, 0.5)]
_SHARES = steps(0, 1, 0.01)


class TwoRiskFactors(Explorer):
    title = "Strong and rare, or weak and common?"
    about = "Area stands for cases. Each factor is taken on its own, as a cause, and with a risk that stays below 100%."
    model, drawing = models.TwoRiskFactors, drawings.two_risk_factors

    ratio_a = Slider("Risk ratio of A", 5, _RATIOS)
    share_a = Slider("Share exposed to A", 0.02, _SHARES, "%")
    ratio_b = Slider("Risk ratio of B", 1.5, _RATIOS)
    share_b = Slider("Share exposed to B", 0.4, _SHARES, "%")

    def describe(self, model: models.TwoRiskFactors) -> Readout:
        a, b = model.factors
        verdict = f"Removing {model.larger} would prevent more cases." if model.larger else "They tie."
        return Readout(
            f"The population attributable fraction is **{percent(a.in_population)}** for A and "
            f"**{percent(b.in_population)}** for B. {verdict} Among the exposed alone, the fractions are "
            f"{percent(a.in_exposed)} and {percent(b.in_exposed)}."
        )
