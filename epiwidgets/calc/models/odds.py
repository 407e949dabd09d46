"""Odds against probability, and the odds ratio against the risk ratio."""

import math
from dataclasses import dataclass
from functools import cached_property

from epiwidgets.calc import published
from epiwidgets.calc.errors import InputError
from epiwidgets.calc.formatting import round_half_up
from epiwidgets.calc.tables import Table

Counts = tuple[int, int, int, int]


def whole(value: float) -> int:
    return int(round_half_up(value, 0))


@dataclass(frozen=True)
class Odds:
    probability: float

    @cached_property
    def odds(self) -> float:
        return published.odds(self.probability).value

    @property
    def in_hundred(self) -> int:
        return whole(100 * self.probability)

    @staticmethod
    def curve(highest_odds: float) -> list[tuple[float, float]]:
        """(probability, odds), closest together where the curve bends most."""
        return [(odds / (1 + odds), odds) for odds in (highest_odds * (step / 60) ** 3 for step in range(61))]


@dataclass(frozen=True)
class MoreControls:
    """A case-control study with the same cases and more controls, exposed in the same proportion."""

    study: Table
    controls: int

    def _counts(self, controls: float) -> tuple[float, float, float, float]:
        a, b, c, d = self.study.counts
        return a, controls * b / (b + d), c, controls * d / (b + d)

    @cached_property
    def table(self) -> Table:
        a, b, c, _ = self._counts(self.controls)
        return Table(whole(a), whole(b), whole(c), self.controls - whole(b), **self.study.labels)

    @cached_property
    def odds_ratio(self) -> float:
        return self.table.odds_ratio().value

    @cached_property
    def would_be_risk_ratio(self) -> float:
        """What comes of mistaking the table for a cohort's."""
        return Table(*self.table.counts, design="cohort").risk_ratio().value

    def would_be_at(self, controls: float) -> float:
        a, b, c, d = self._counts(controls)
        return (a / (a + b)) / (c / (c + d))


def check_cases_in_both_groups(counts: Counts) -> None:
    Table(*counts, design="cohort")
    if not (counts[0] and counts[2]):
        raise InputError(
            "Each group needs at least one case here: with none the risk ratio is 0, infinite or undefined, "
            "and cannot be held fixed."
        )


def prevalence_of(counts: Counts) -> float:
    return (counts[0] + counts[2]) / sum(counts)


@dataclass(frozen=True)
class OddsAgainstRisk:
    """A table's risk ratio and group sizes, held fixed while the outcome's overall prevalence changes."""

    table: Counts
    prevalence: float

    @cached_property
    def _own_risks(self) -> tuple[float, float]:
        return Table(*self.table, design="cohort").risks()

    @cached_property
    def risk_ratio(self) -> float:
        return Table(*self.table, design="cohort").risk_ratio().value

    @cached_property
    def limit(self) -> float:
        """The prevalence at which the higher of the two risks reaches 1."""
        return min(1.0, prevalence_of(self.table) / max(self._own_risks))

    @property
    def past_limit(self) -> bool:
        return self.prevalence > self.limit * (1 + 1e-12)

    @property
    def shown_prevalence(self) -> float:
        return min(self.prevalence, self.limit)

    def risks_at(self, prevalence: float) -> tuple[float, float]:
        """In the exposed and the unexposed; past the limit, as they are at the limit."""
        at_limit = prevalence >= self.limit * (1 - 1e-12)
        exposed, unexposed = self._own_risks
        if at_limit:
            return exposed / max(self._own_risks), unexposed / max(self._own_risks)
        growth = prevalence / prevalence_of(self.table)
        return exposed * growth, unexposed * growth

    def factor_at(self, prevalence: float) -> float:
        """f = OR / RR."""
        exposed, unexposed = self.risks_at(prevalence)
        if exposed == 1:
            return math.nan if unexposed == 1 else math.inf
        return (1 - unexposed) / (1 - exposed)

    @property
    def risks(self) -> tuple[float, float]:
        return self.risks_at(self.prevalence)

    @property
    def factor(self) -> float:
        return self.factor_at(self.prevalence)

    @cached_property
    def odds_ratio(self) -> float:
        return self.risk_ratio * self.factor
