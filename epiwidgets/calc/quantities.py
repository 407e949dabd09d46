"""Any single number of a table's working, by name. Exercises ask for these.

Names are the keys of the steps: `risk_exposed`, `risk_ratio`, `ln_risk_ratio`, `se_ln_risk_ratio`,
`risk_ratio_low`, `exact_odds_ratio_high`, `chi_square`, `chi_square_p` and so on. In a cross-sectional
study `prevalence` may stand for `risk`.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from epiwidgets.calc import basics, registry
from epiwidgets.calc.base import Tabulated
from epiwidgets.calc.confidence import Confidence
from epiwidgets.calc.errors import DesignError, InputError, UndefinedError, suggestion
from epiwidgets.calc.expr import Solved, Step, steps_to
from epiwidgets.calc.measure import Measure, Request
from epiwidgets.calc.results import method_title

Finder = Callable[[Tabulated, Confidence], Step]


def _within(steps: tuple[Step, ...], key: str) -> Step:
    found = next((step for step in steps_to(*steps) if step.key == key), None)
    if found is None:
        raise UndefinedError(f"A zero cell leaves this table with no {key.replace('_', ' ')}.")
    return found


def _basic(
    needs: str, steps: Callable[[Tabulated], tuple[Step, ...]], key: str, table: Tabulated, _: Confidence
) -> Step:
    reason = registry.refusal(table, "risk_ratio" if table.family == "pairs" else needs)
    if reason:
        raise DesignError(f"This design gives no {key.replace('_', ' ')}. {reason}")
    return _within(steps(table), key)


def _of_measure(measure: str, method: str | None, key: str, table: Tabulated, confidence: Confidence) -> Step:
    estimate = registry.measure_for(table, measure).estimate(table, Request(confidence, method))
    step = _within(estimate.steps, key)
    return (
        replace(
            step,
            key=f"{method.replace('-', '_')}_{key}",
            label=f"{step.label} ({method_title(method)} method)",
        )
        if method
        else step
    )


def _of_test(test: str, key: str, table: Tabulated, _: Confidence) -> Step:
    result = table._test(test, "two-sided")
    step = _within(result.steps, key)
    return replace(step, label=f"p-value ({result.name})") if step.kind == "p" else step


def _conditional_odds_ratio(table: Tabulated, _: Confidence) -> Step:
    estimate = table.fisher().estimate
    assert estimate is not None
    words = "the value that makes this table most probable when its totals are held fixed"
    return Step("exact_odds_ratio", "conditional odds ratio", "OR", "ratio", Solved(words, estimate))


def _finders() -> dict[str, Finder]:
    finders: dict[str, Finder] = {"exact_odds_ratio": _conditional_odds_ratio}
    first_steps: list[tuple[str, Callable[[Tabulated], tuple[Step, ...]], str]] = [
        ("risk_ratio", basics.risks, "risk_exposed risk_unexposed"),
        ("risk_ratio", lambda table: (basics.overall_risk(table),), "risk_overall"),
        ("risk_ratio", lambda table: (basics.exposed_share(table),), "exposed_share"),
        ("risk_ratio", lambda table: (basics.factor_f(*basics.risks(table)),), "factor_f"),
        ("risk_ratio", basics.outcome_odds, "odds_exposed odds_unexposed"),
        ("odds_ratio", basics.exposure_odds, "exposure_odds_cases exposure_odds_controls"),
        ("odds_ratio", basics.exposed_shares, "exposed_share_cases exposed_share_controls"),
        ("rate_ratio", basics.rates, "rate_exposed rate_unexposed"),
    ]
    for needs, steps, keys in first_steps:
        finders |= {key: partial(_basic, needs, steps, key) for key in keys.split()}
    for family in ("counts", "rates"):
        for key, measure in registry.MEASURES[family].items():
            limits = [f"{key}_low", f"{key}_high"]
            inner = (
                [f"ln_{key}", f"se_ln_{key}"] if key.endswith("ratio") else [f"se_{key}"] * key.endswith("difference")
            )
            finders |= {name: partial(_of_measure, key, None, name) for name in (key, *inner, *limits)}
            for method in list(measure.methods)[1:] if isinstance(measure, Measure) else ():
                prefix = method.replace("-", "_")
                finders |= {f"{prefix}_{name}": partial(_of_measure, key, method, name) for name in limits}
    for tests in registry.TESTS.values():
        for test in tests:
            statistic = (
                [] if test in ("fisher", "exact_test", "mcnemar_exact") else ["wald_z" if test == "wald" else test]
            )
            finders |= {name: partial(_of_test, test, name) for name in (*statistic, f"{test}_p")}
    for cell in ("exposed_cases", "exposed_noncases", "unexposed_cases", "unexposed_noncases"):
        finders[f"expected_{cell}"] = partial(_of_test, "chi_square", f"expected_{cell}")
    return finders


_FINDERS = _finders()
QUANTITY_NAMES = (
    *_FINDERS,
    *(name.replace("risk", "prevalence") for name in _FINDERS if "risk" in name and "population" not in name),
)


def quantity(table: Tabulated, name: str, *, level: float = 0.95) -> Step:
    """The step that gives the named quantity. DesignError says why a design forbids it.

    >>> from epiwidgets import Table
    >>> ratio = quantity(Table(30, 770, 3, 997, design="cohort"), "risk_ratio")
    >>> ratio.value, round(ratio.evaluate(given={"risk_exposed": 0.038}), 2)
    (12.5, 12.67)
    """
    if name not in QUANTITY_NAMES:
        raise InputError(f"There is no quantity named {name!r}.{suggestion(name, QUANTITY_NAMES)}")
    if "prevalence" in name:
        registry.measure_for(table, "prevalence_ratio")
    return _FINDERS[name.replace("prevalence", "risk")](table, Confidence.checked(level))
