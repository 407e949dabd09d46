"""Which measures and tests each kind of table has, and why a design refuses the others.

A new measure is defined beside its kin and listed here. Summaries, widgets and exercises read this list.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from epiwidgets.calc import association, impact, mantel_haenszel, significance
from epiwidgets.calc.errors import DesignError
from epiwidgets.calc.labels import PERSON_TIME
from epiwidgets.calc.measure import Derived, Measure
from epiwidgets.calc.results import TestResult

if TYPE_CHECKING:
    from epiwidgets.calc.base import Tabulated

_FRACTIONS = [impact.ATTRIBUTABLE_FRACTION, impact.PREVENTED_FRACTION, impact.VACCINE_EFFICACY]
_BY_FAMILY: dict[str, list[Measure | Derived]] = {
    "counts": [
        association.RISK_RATIO,
        association.ODDS_RATIO,
        association.RISK_DIFFERENCE,
        impact.NUMBER_NEEDED,
        *_FRACTIONS,
        impact.POPULATION_RISK,
        impact.POPULATION_FRACTION,
        impact.POPULATION_PREVENTED,
    ],
    "rates": [association.RATE_RATIO, association.RATE_DIFFERENCE, *_FRACTIONS],
    "pairs": [association.MATCHED_ODDS_RATIO],
    "strata": [
        mantel_haenszel.RISK_RATIO,
        mantel_haenszel.RATE_RATIO,
        mantel_haenszel.ODDS_RATIO,
        mantel_haenszel.RISK_DIFFERENCE,
        mantel_haenszel.RATE_DIFFERENCE,
    ],
}
MEASURES = {family: {measure.key: measure for measure in listed} for family, listed in _BY_FAMILY.items()}
METHODS = list(
    dict.fromkeys(method for each in _BY_FAMILY["counts"] if isinstance(each, Measure) for method in each.methods)
)

Test = Callable[..., TestResult]
_STRATIFIED_TEST: Test = mantel_haenszel.chi_square
TESTS: dict[str, dict[str, Test]] = {
    "counts": {
        "chi_square": significance.table_chi_square,
        "chi_square_yates": partial(significance.table_chi_square, yates=True),
        "fisher": significance.exact,
        "wald": significance.wald,
        "likelihood_ratio": significance.likelihood_ratio,
    },
    "rates": {"exact_test": significance.exact, "wald": significance.wald},
    "pairs": {
        "mcnemar": significance.mcnemar,
        "mcnemar_exact": significance.exact,
        "wald": significance.wald,
    },
    "strata": {
        "chi_square": _STRATIFIED_TEST,
        "chi_square_yates": partial(_STRATIFIED_TEST, yates=True),
    },
}

NEEDS_RISKS = ("risk_ratio", "risk_difference", "number_needed", "population_attributable_risk")
_NO_RISKS = (
    "A case-control study has no risks: the investigator chose how many cases and controls to recruit, so the "
    "share with the outcome reflects that choice. Use the odds ratio, odds_ratio()."
)
_NO_PEOPLE = (
    "Person-time gives rates, not risks or odds: the table does not say how many people were followed. "
    "Use rate_ratio() or rate_difference()."
)
_NO_FOLLOW_UP = (
    "A cross-sectional study counts existing cases, not new ones, so it cannot say how many must be treated "
    "or exposed to change one outcome. Use the prevalence difference, prevalence_difference()."
)
_NO_PAIRS = "Matched pairs are compared through their discordant pairs. Use odds_ratio() or mcnemar()."


def refusal(table: Tabulated, key: str) -> str:
    """Why the table's design does not allow the measure or quantity, or '' if it does."""
    design = table.design
    if table.family == "pairs":
        return "" if key in MEASURES["pairs"] else _NO_PAIRS
    if design == PERSON_TIME:
        return "" if key in MEASURES["rates"] else _NO_PEOPLE
    if key.startswith("rate_"):
        instead = "odds_ratio()" if design == "case-control" else "risk_ratio() or risk_difference()"
        return f"A rate needs person-time, and this table counts people. Use {instead}, or build a RateTable."
    if design == "case-control" and (key in NEEDS_RISKS or key.startswith("prevalence_")):
        return _NO_RISKS
    if design == "cross-sectional":
        return _NO_FOLLOW_UP if key == "number_needed" else ""
    if key.startswith("prevalence_"):
        return (
            f"A {design} follows people and counts new cases, so it measures risk, not prevalence. "
            f"Use {key.replace('prevalence', 'risk')}()."
        )
    return ""


def measure_for(table: Tabulated, key: str) -> Measure | Derived:
    name = key.replace("_", " ")
    if reason := refusal(table, key):
        raise DesignError(f"This design gives no {name}. {reason}")
    measure = MEASURES[table.family].get(key.replace("prevalence_", "risk_"))
    if measure is None:
        raise DesignError(f"Strata give no {name}. Work it from the adjusted ratio, or from crude().")
    return measure


def allowed(table: Tabulated) -> list[Measure | Derived]:
    """The design's measures, its main one first."""
    return [measure for key, measure in MEASURES[table.family].items() if not refusal(table, key)]


def methods(table: Tabulated) -> list[str]:
    """Every interval method that one of the table's measures has."""
    return list(dict.fromkeys(method for measure in allowed(table) for method in measure.methods_for(table)))
