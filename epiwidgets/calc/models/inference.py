"""What chance does to a study: repeated intervals, the null distribution and the p-value curve."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from epiwidgets.calc import association
from epiwidgets.calc.errors import InputError
from epiwidgets.calc.models.odds import Counts
from epiwidgets.calc.results import TestResult
from epiwidgets.calc.significance import normal_tail
from epiwidgets.calc.tables import Table

STUDIES = 100


@lru_cache
def _z(level: float) -> float:
    return NormalDist().inv_cdf((1 + level) / 2)


class Interval(NamedTuple):
    value: float
    low: float
    high: float

    def holds(self, ratio: float) -> bool:
        return self.low <= ratio <= self.high


@lru_cache(maxsize=2048)
def _with_zero_cell(a: int, c: int, size: int, level: float) -> Interval:
    estimate = Table.from_totals(a, size, c, size, design="cohort").risk_ratio(level=level)
    return Interval(estimate.value, estimate.low, estimate.high)


@dataclass(frozen=True)
class RepeatStudy:
    """A hundred cohort studies of one population, each with `size` people in each group."""

    size: int
    risk: float
    risk_ratio: float
    level: float
    seed: int

    @cached_property
    def cases(self) -> list[tuple[int, int]]:
        risks = [self.risk * self.risk_ratio, self.risk]
        return [(int(a), int(c)) for a, c in np.random.RandomState(self.seed).binomial(self.size, risks, (STUDIES, 2))]

    def _interval(self, a: int, c: int) -> Interval:
        """What Table.risk_ratio gives, without the working and wording that would take a hundred times as long."""
        if {a, c} & {0, self.size}:
            return _with_zero_cell(a, c, self.size, self.level)
        spread = math.exp(_z(self.level) * math.sqrt(1 / a + 1 / c - 2 / self.size))
        return Interval(a / c, a / c / spread, a / c * spread)

    @cached_property
    def intervals(self) -> list[Interval]:
        return [self._interval(a, c) for a, c in self.cases]

    @property
    def undefined(self) -> int:
        """Studies with no case at all, and so no ratio."""
        return sum(math.isnan(each.value) for each in self.intervals)

    @property
    def covering(self) -> int:
        return sum(each.holds(self.risk_ratio) for each in self.intervals)

    @property
    def significant(self) -> int:
        return sum(each.low > 1 or each.high < 1 for each in self.intervals)


@dataclass(frozen=True)
class NullDistribution:
    """How a study's cases would fall between its groups by chance alone, with all four totals fixed."""

    study: Table
    exposed_cases: int
    test: str
    alternative: str

    @property
    def _margins(self) -> tuple[int, int, int]:
        a, b, c, d = self.study.counts
        return a + b, c + d, a + c

    @property
    def cases(self) -> int:
        return self._margins[2]

    @cached_property
    def table(self) -> Table:
        exposed, unexposed, cases = self._margins
        return Table.from_totals(self.exposed_cases, exposed, cases - self.exposed_cases, unexposed, design="cohort")

    @cached_property
    def result(self) -> TestResult:
        test = self.table.fisher if self.test == "fisher" else self.table.chi_square
        return test(alternative=self.alternative)

    @property
    def expected(self) -> float:
        exposed, unexposed, cases = self._margins
        return cases * exposed / (exposed + unexposed)

    @cached_property
    def _ways(self) -> list[int]:
        exposed, unexposed, cases = self._margins
        return [math.comb(exposed, k) * math.comb(unexposed, cases - k) for k in range(cases + 1)]

    @cached_property
    def chances(self) -> list[float]:
        """The exact probability of each number of exposed cases, from 0 up."""
        total = sum(self._ways)
        return [ways / total for ways in self._ways]

    def is_extreme(self, count: int) -> bool:
        """Whether Fisher's p-value includes this count."""
        if self.alternative == "two-sided":
            return self._ways[count] <= self._ways[self.exposed_cases]
        return count >= self.exposed_cases if self.alternative == "greater" else count <= self.exposed_cases

    @property
    def normal(self) -> NormalDist:
        """The curve whose tails are the chi-square test's p-value."""
        exposed, unexposed, cases = self._margins
        n = exposed + unexposed
        return NormalDist(self.expected, math.sqrt(exposed * unexposed * cases * (n - cases) / n**3))

    @property
    def tails(self) -> list[tuple[float, float]]:
        """The stretches at least as far out as the observed count."""
        observed, gap = self.exposed_cases, abs(self.exposed_cases - self.expected)
        if self.alternative == "two-sided":
            return [(-math.inf, self.expected - gap), (self.expected + gap, math.inf)]
        return [(observed, math.inf)] if self.alternative == "greater" else [(-math.inf, observed)]


def check_no_zero_cell(counts: Counts) -> None:
    if 0 in counts:
        raise InputError("Every count must be at least 1 here: a zero cell breaks the Wald test that the curve shows.")


@dataclass(frozen=True)
class PValueCurve:
    """The Wald p-value of every hypothesis about the odds ratio, in a study `scale` times the table's size."""

    table: Counts
    hypothesis: float
    scale: float
    level: float

    @cached_property
    def _own(self) -> tuple[float, float]:
        table = Table(*self.table, design="cohort")
        point = association.ODDS_RATIO.point(table)
        return point.value, association.odds_ratio_error(table, point).value

    @property
    def odds_ratio(self) -> float:
        return self._own[0]

    @property
    def standard_error(self) -> float:
        return self._own[1] / math.sqrt(self.scale)

    def ratio_at(self, z: float) -> float:
        return self.odds_ratio * math.exp(z * self.standard_error)

    def p_at(self, ratio: float) -> float:
        return normal_tail("two-sided", math.log(self.odds_ratio / ratio) / self.standard_error)

    @property
    def p_value(self) -> float:
        return self.p_at(self.hypothesis)

    @property
    def alpha(self) -> float:
        return round(1 - self.level, 12)

    @property
    def interval(self) -> Interval:
        return Interval(self.odds_ratio, self.ratio_at(-_z(self.level)), self.ratio_at(_z(self.level)))

    @property
    def reach(self) -> tuple[float, float]:
        """Where the curve has died away. It holds still as the study grows, so that the narrowing shows."""
        spread = math.exp(3.3 * max(self._own[1], self.standard_error))
        return self.odds_ratio / spread, self.odds_ratio * spread
