"""The ratio and difference measures for counts, rates and pairs."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING

from epiwidgets.calc import basics, score, wording
from epiwidgets.calc.conditional import Conditional
from epiwidgets.calc.confidence import Confidence, log_error, possible_range, standard_error, wald_limits
from epiwidgets.calc.expr import Expr, Given, Solved, Step, sqrt, square
from epiwidgets.calc.formatting import in_full, number
from epiwidgets.calc.measure import Interval, Measure, Method, wald

if TYPE_CHECKING:
    from epiwidgets.calc.base import Tabulated

TEXTBOOK = "Rothman, Greenland and Lash (2008)"


def _risk_ratio(table: Tabulated) -> Step:
    r1, r0 = basics.risks(table)
    word = basics.risk_word(table)
    return Step("risk_ratio", f"{word} ratio", f"{word[0].upper()}R", "ratio", r1 / r0)


def risk_ratio_error(table: Tabulated, point: Step) -> Step:
    a, b, c, d = basics.cells(table)
    return log_error(point, 1 / a - 1 / (a + b) + 1 / c - 1 / (c + d))


def _score(limits: Callable[[tuple[float, ...], float], tuple[float, float]], source: str) -> Method:
    def interval(table: Tabulated, point: Step, confidence: Confidence) -> Interval:
        z = float(confidence.z.value)
        words = "the value at which the score statistic is {}"
        low, high = (
            Solved(_AT_THE_END if limit == end else words.format(number(sign * z, 4)), limit)
            for limit, end, sign in zip(limits(table.counts, z), possible_range(point), (1, -1), strict=True)
        )
        return Interval(*confidence.limits(point, low, high))

    return Method(interval, source)


_AT_THE_END = "the end of its range, because of the zero cell"


def _exact(source: str, *, mid_p: bool = False) -> Method:
    def interval(table: Tabulated, point: Step, confidence: Confidence) -> Interval:
        distribution = table.conditional()
        low, high = distribution.limits(confidence.tail, mid_p=mid_p)
        return Interval(
            *confidence.limits(
                point,
                _tail_solved(distribution, "more", confidence, mid_p, low),
                _tail_solved(distribution, "fewer", confidence, mid_p, high),
            ),
            conditional_note(table, distribution.estimate()),
        )

    return Method(interval, source)


def conditional_note(table: Tabulated, conditional: float) -> tuple[str, ...]:
    """Why other software prints another odds ratio beside exact results, where the difference shows."""
    sample = number(_odds_ratio(table).value) if table.family == "counts" else ""
    if sample in ("", number(conditional)):
        return ()
    return (
        f"Exact methods go with the conditional odds ratio, {number(conditional)}: the value that makes this table "
        f"most probable when its totals are held fixed. It lies nearer 1 than the sample odds ratio ad/bc, {sample}, "
        "most visibly with small counts.",
    )


def _tail_solved(distribution: Conditional, side: str, confidence: Confidence, mid_p: bool, limit: float) -> Expr:
    if limit in (0, math.inf):
        return Solved(_AT_THE_END, limit)
    seen = in_full(distribution.observed)
    half = f" (counting half the chance of exactly {seen})" if mid_p else ""
    words = f"the ratio at which, with the totals fixed, a count of {seen} or {side}{half} has probability"
    return Solved(f"{words} {number(confidence.tail)}", limit)


def odds_ratio_label(table: Tabulated) -> str:
    return "prevalence odds ratio" if table.design == "cross-sectional" else "odds ratio"


def _odds_ratio(table: Tabulated) -> Step:
    a, b, c, d = basics.cells(table)
    top, bottom = (basics.exposure_odds if table.design == "case-control" else basics.outcome_odds)(table)
    # With a zero cell one of the two odds may be infinite; the cross product is then plainer.
    formula = (a * d) / (b * c) if 0 in table.counts else top / bottom
    return Step("odds_ratio", odds_ratio_label(table), "OR", "ratio", formula)


def _woolf_variance(cells: list[Given]) -> Expr:
    a, b, c, d = cells
    return 1 / a + 1 / b + 1 / c + 1 / d


def odds_ratio_error(table: Tabulated, point: Step) -> Step:
    return log_error(point, _woolf_variance(basics.cells(table)))


def _haldane(table: Tabulated, point: Step, confidence: Confidence) -> Interval:
    a, b, c, d = cells = basics.givens([count + 0.5 for count in table.counts], "a′ b′ c′ d′")
    corrected = Step(point.key, point.label, point.symbol, "ratio", (a * d) / (b * c))
    note = (
        "Haldane's correction: 0.5 was added to all four cells, as asked. "
        f"Without it the odds ratio is {number(point.value)}."
    )
    limits = wald_limits(corrected, log_error(corrected, _woolf_variance(cells)), confidence)
    return Interval(*limits, (note,), corrected)


def _risk_difference(table: Tabulated) -> Step:
    r1, r0 = basics.risks(table)
    word = basics.risk_word(table)
    return Step("risk_difference", f"{word} difference", f"{word[0].upper()}D", "difference", r1 - r0)


def risk_difference_error(table: Tabulated, point: Step) -> Step:
    (a, b, c, d), (r1, r0) = basics.cells(table), basics.risks(table)
    return standard_error(point, r1 * (1 - r1) / (a + b) + r0 * (1 - r0) / (c + d))


def _wilson(risk: Step, size: Expr, z: Given, group: str) -> tuple[Step, Step]:
    centre = 2 * size * risk + square(z)
    reach = z * sqrt(square(z) + 4 * size * risk * (1 - risk))
    scale = 2 * (size + square(z))
    low = Solved(_AT_THE_END, 0) if risk.value == 0 else (centre - reach) / scale
    high = Solved(_AT_THE_END, 1) if risk.value == 1 else (centre + reach) / scale
    return (
        Step(f"{risk.key}_low", f"Wilson's lower limit of the {risk.label}", f"L_{group}", "proportion", low),
        Step(f"{risk.key}_high", f"Wilson's upper limit of the {risk.label}", f"U_{group}", "proportion", high),
    )


def _newcombe(table: Tabulated, point: Step, confidence: Confidence) -> Interval:
    (a, b, c, d), (r1, r0) = table.counts, basics.risks(table)
    l1, u1 = _wilson(r1, Given(a + b, "n_1"), confidence.z, "1")
    l0, u0 = _wilson(r0, Given(c + d, "n_0"), confidence.z, "0")
    low = point - sqrt(square(r1 - l1) + square(u0 - r0))
    high = point + sqrt(square(u1 - r1) + square(r0 - l0))
    return Interval(*confidence.limits(point, low, high))


def _rate_ratio(table: Tabulated) -> Step:
    i1, i0 = basics.rates(table)
    return Step("rate_ratio", "rate ratio", "IRR", "ratio", i1 / i0)


def rate_ratio_error(table: Tabulated, point: Step) -> Step:
    a, _, c, _ = basics.cells(table)
    return log_error(point, 1 / a + 1 / c)


def _rate_difference(table: Tabulated) -> Step:
    i1, i0 = basics.rates(table)
    return Step("rate_difference", "rate difference", "IRD", "difference", i1 - i0)


def rate_difference_error(table: Tabulated, point: Step) -> Step:
    a, t1, c, t0 = basics.cells(table)
    return standard_error(point, a / square(t1) + c / square(t0))


def _matched_odds_ratio(table: Tabulated) -> Step:
    _, b, c, _ = basics.cells(table)
    return Step("odds_ratio", "matched odds ratio", "OR", "ratio", b / c)


def matched_error(table: Tabulated, point: Step) -> Step:
    _, b, c, _ = basics.cells(table)
    return log_error(point, 1 / b + 1 / c)


RISK_RATIO = Measure(
    "risk_ratio",
    _risk_ratio,
    {
        "wald": wald(risk_ratio_error, "Katz and others (1978)", instead="score"),
        "score": _score(score.ratio_limits, "Koopman (1984)"),
    },
    wording.ratio,
    fallback="score",
)
ODDS_RATIO = Measure(
    "odds_ratio",
    _odds_ratio,
    {
        "wald": wald(odds_ratio_error, "Woolf (1955)", instead="exact"),
        "exact": _exact("Cornfield (1956)"),
        "mid-p": _exact("Lancaster (1961)", mid_p=True),
        "haldane": Method(_haldane, "Haldane (1956)"),
    },
    wording.ratio,
    fallback="exact",
)
RISK_DIFFERENCE = Measure(
    "risk_difference",
    _risk_difference,
    {
        "wald": wald(risk_difference_error, TEXTBOOK, instead="score"),
        "newcombe": Method(_newcombe, "Newcombe (1998)"),
        "score": _score(score.difference_limits, "Miettinen and Nurminen (1985)"),
    },
    wording.difference,
    fallback="score",
)
RATE_RATIO = Measure(
    "rate_ratio",
    _rate_ratio,
    {"wald": wald(rate_ratio_error, TEXTBOOK, instead="exact"), "exact": _exact("Breslow and Day (1987)")},
    wording.ratio,
    fallback="exact",
)
RATE_DIFFERENCE = Measure(
    "rate_difference",
    _rate_difference,
    {
        "wald": wald(rate_difference_error, TEXTBOOK, instead="score"),
        "score": _score(score.rate_difference_limits, "Miettinen and Nurminen (1985)"),
    },
    wording.difference,
    fallback="score",
)
MATCHED_ODDS_RATIO = Measure(
    "odds_ratio",
    _matched_odds_ratio,
    {"wald": wald(matched_error, TEXTBOOK, instead="exact"), "exact": _exact("Breslow and Day (1980)")},
    wording.matched,
    fallback="exact",
)
