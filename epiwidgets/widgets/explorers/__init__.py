"""The lesson explorers, by name."""

from typing import Any

from epiwidgets.calc import validate
from epiwidgets.widgets.explorers import chooser, confounding, follow_up, impact, inference, odds
from epiwidgets.widgets.explorers.base import Explorer

EXPLORERS: dict[str, type[Explorer]] = {
    "odds": odds.Odds,
    "more-controls": odds.MoreControls,
    "odds-against-risk": odds.OddsAgainstRisk,
    "follow-up": follow_up.FollowUp,
    "control-sampling": follow_up.ControlSampling,
    "extra-cases": impact.ExtraCases,
    "two-risk-factors": impact.TwoRiskFactors,
    "repeat-study": inference.RepeatStudy,
    "null-distribution": inference.NullDistribution,
    "p-value-curve": inference.PValueCurve,
    "test-chooser": chooser.Chooser,
    "confounding": confounding.Confounding,
}


def explore(name: str, **settings: Any) -> Explorer:
    """Open a lesson's explorer, as in `explore("odds", probability=0.75)`.

    Each setting is also a trait of the widget, to set or observe. `.figure()` gives its picture as a Figure.
    """
    return EXPLORERS[validate.choice("The explorer's name", name, EXPLORERS)](**settings)
