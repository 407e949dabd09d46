"""Explorers of odds and odds ratios: lessons 1, 3 and 4."""

from functools import partial
from typing import Any, ClassVar, cast

import traitlets

from epiwidgets.calc.formatting import in_full, number, percent
from epiwidgets.calc.models import odds as models
from epiwidgets.calc.tables import Table
from epiwidgets.data.catalogue import study
from epiwidgets.plots.explorers import odds as drawings
from epiwidgets.widgets.explorers.base import Explorer, Readout, grid_of
from epiwidgets.widgets.explorers.controls import Cells, Slider, steps


class Odds(Explorer):
    title = "Probability and odds"
    about = "Probability compares those with the outcome to everyone. Odds compare them to those without it."
    model, drawing = models.Odds, drawings.odds

    probability = Slider("Probability", 0.2, steps(0, 1, 0.01))
    presets: ClassVar = {
        "1 in 20": {"probability": 0.05},
        "1 in 5": {"probability": 0.2},
        "A coin toss": {"probability": 0.5},
        "3 in 4": {"probability": 0.75},
    }

    def describe(self, model: models.Odds) -> Readout:
        p, odds = number(model.probability, apart_from=1), number(model.odds)
        if model.probability == 1:
            return Readout("A probability of **1** leaves nobody without the outcome, so the odds are **infinite**.")
        return Readout(f"A probability of **{p}** is odds of {p} / (1 − {p}) = **{odds}**.")


class MoreControls(Explorer):
    title = "Recruit more controls"
    about = "The study of alcohol and laryngeal cancer keeps its 200 cases. However many controls join, 45% drink."
    model, drawing = partial(models.MoreControls, cast(Table, study("laryngeal-cancer").table)), drawings.more_controls

    controls = Slider(
        "Controls", 200, [20, 40, 60, 100, 140, 300, 400, 600, 800, 1000, 1400, 2000, 3000, 5000, 10_000, 20_000]
    )

    def describe(self, model: models.MoreControls) -> Readout:
        return Readout(
            f"With {in_full(model.controls)} controls the odds ratio is **{number(model.odds_ratio)}**. A risk ratio "
            f"worked from the same table would be **{number(model.would_be_risk_ratio)}**: it depends on how many "
            "controls were recruited.",
            grid=grid_of(model.table, "Alcohol", "No alcohol"),
        )


def _preset(name: str) -> dict[str, Any]:
    counts = study(name).table.counts
    return {"table": counts, "prevalence": models.prevalence_of(counts)}


class OddsAgainstRisk(Explorer):
    title = "Odds ratio against risk ratio"
    about = "The table sets the risk ratio. The slider makes the outcome rarer or commoner and keeps that ratio fixed."
    model, drawing = models.OddsAgainstRisk, drawings.odds_against_risk

    table = Cells("Table", (40, 60, 20, 80), models.check_cases_in_both_groups, risks=True)
    prevalence = Slider("Prevalence of the outcome", 0.3, [0.001, 0.002, 0.005, *steps(0.01, 1, 0.01)], "%", least=0)
    presets: ClassVar = {
        "Common outcome": _preset("common-outcome"),
        "Pellagra": _preset("pellagra"),
        "Rotterdam": _preset("rotterdam"),
        "Potato salad": _preset("potato-salad"),
        "Cisterns": _preset("cistern"),
    }

    def __init__(self, **settings: Any) -> None:
        settings = self._checked(settings)
        if "table" in settings:
            settings.setdefault("prevalence", models.prevalence_of(settings["table"]))
        super().__init__(**settings)

    def _refresh(self, change: traitlets.Bunch | None = None) -> None:
        # A new table starts at its own prevalence.
        if change and change.name == "table":
            self.prevalence = models.prevalence_of(self.table)
        super()._refresh()

    def describe(self, model: models.OddsAgainstRisk) -> Readout:
        exposed, unexposed = map(percent, model.risks)
        ratio, limit = number(model.risk_ratio, apart_from=1), percent(model.limit)
        higher = "exposed" if model.risk_ratio > 1 else "unexposed"
        return Readout(
            f"At a prevalence of {percent(model.shown_prevalence)} the risks are {exposed} and {unexposed}. The risk "
            f"ratio is **{ratio}** and the odds ratio **{number(model.odds_ratio, apart_from=1)}**, so OR / RR = "
            f"**{number(model.factor, apart_from=1)}**.",
            warning=model.past_limit
            * (
                f"With a risk ratio of {ratio} the prevalence cannot pass {limit}: the risk in the {higher} would "
                f"pass 100%. The numbers shown are for {limit}."
            ),
        )
