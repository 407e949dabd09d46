"""Explorers of confidence intervals and tests: lessons 9 and 10."""

from functools import partial
from typing import ClassVar, cast

from epiwidgets.calc.formatting import number, p_value, percent
from epiwidgets.calc.models import inference as models
from epiwidgets.calc.tables import Table
from epiwidgets.data.catalogue import study
from epiwidgets.plots.explorers import inference as drawings
from epiwidgets.widgets.explorers.base import Explorer, Readout, grid_of
from epiwidgets.widgets.explorers.controls import Cells, Choice, Seed, Slider, steps

_PRACTICE = cast(Table, study("test-practice").table)
_LEVELS = {0.8: "80%", 0.9: "90%", 0.95: "95%", 0.99: "99%"}


class RepeatStudy(Explorer):
    title = "Repeat a study a hundred times"
    about = "Every study samples the same invented population. Only chance makes them differ."
    model, drawing = models.RepeatStudy, drawings.repeat_study

    size = Slider("People in each group", 100, [25, 50, 75, 150, 200, 300, 400, 600, 800, 1200, 1600, 3200, 6400])
    # The highest risk times the highest ratio is still below 1.
    risk = Slider("True risk in the unexposed", 0.2, [0.02, *steps(0.05, 0.3, 0.05)], "%")
    risk_ratio = Slider("True risk ratio", 2, [0.25, 0.33, 0.5, 0.67, 0.8, 1, 1.1, 1.25, 1.5, 2.5, 3])
    level = Choice("Confidence level", _LEVELS, 0.95)
    seed = Seed("Run 100 new studies", 2)

    def describe(self, model: models.RepeatStudy) -> Readout:
        return Readout(
            f"**{model.covering}** of the {models.STUDIES - model.undefined} intervals hold the true risk ratio of "
            f"{number(model.risk_ratio)}; in the long run about {percent(model.level)} would. "
            f"**{model.significant}** of them exclude 1.",
            warning=bool(model.undefined)
            * f"In {model.undefined} of the studies nobody became a case, so there is no risk ratio to draw.",
        )


class NullDistribution(Explorer):
    title = "The null distribution and its tails"
    about = "100 exposed and 100 unexposed people have 40 cases between them. With no association, expect 20 in each."
    model, drawing = partial(models.NullDistribution, _PRACTICE), drawings.null_distribution

    exposed_cases = Slider("Cases in the exposed group", 30, range(41))
    alternative = Choice("Tails", {"two-sided": "Both", "greater": "Upper", "less": "Lower"})
    test = Choice("Test", {"fisher": "Fisher's exact", "chi-square": "Chi-square"})

    def describe(self, model: models.NullDistribution) -> Readout:
        observed, expected = model.exposed_cases, number(model.expected)
        extreme = {
            "two-sided": f"a count {number(abs(observed - model.expected))} or more away from the expected {expected}",
            "greater": f"{observed} or more exposed cases",
            "less": f"{observed} or fewer exposed cases",
        }[model.alternative]
        return Readout(
            f"**{model.result.value_text}**: if there were no association, that is "
            f"{'roughly ' * (model.test != 'fisher')}the chance of {extreme}.",
            grid=grid_of(model.table, "Exposed", "Unexposed"),
        )


class PValueCurve(Explorer):
    title = "The p-value curve"
    about = "Any odds ratio can be tested, not only 1. The curve gives the Wald p-value for each of them."
    model, drawing = models.PValueCurve, drawings.p_value_curve

    table = Cells("Table", _PRACTICE.counts, models.check_no_zero_cell)
    hypothesis = Slider(
        "Odds ratio to test",
        1,
        [0.1, 0.15, *steps(0.2, 2, 0.1), *steps(2.25, 5, 0.25), *steps(5.5, 10, 0.5), 12, 15, 20],
    )
    scale = Slider("Study size", 1, [0.1, 0.2, 0.3, 0.4, 0.5, 0.7, 1.5, 2, 3, 4, 6, 10], " × the table")
    level = Choice("Confidence level", _LEVELS, 0.95)
    presets: ClassVar = {
        "Practice table": {"table": _PRACTICE.counts, "hypothesis": 1, "scale": 1},
        "p = 0.049": {"table": (27, 123, 15, 135), "hypothesis": 1, "scale": 1},
        "p = 0.051": {"table": (27, 124, 15, 135), "hypothesis": 1, "scale": 1},
    }

    def describe(self, model: models.PValueCurve) -> Readout:
        value, low, high = (number(each, apart_from=model.hypothesis) for each in model.interval)
        where = "inside" if model.interval.holds(model.hypothesis) else "outside"
        return Readout(
            f"The data give an odds ratio of {value}. Testing a true value of {number(model.hypothesis)} gives "
            f"**{p_value(model.p_value)}**, so it lies {where} the {percent(model.level)} confidence interval, "
            f"**{low} to {high}**."
        )
