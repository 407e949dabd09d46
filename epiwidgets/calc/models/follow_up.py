"""Cohorts followed over time at constant rates, and case-control studies drawn from one."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from epiwidgets.calc import association
from epiwidgets.calc.models.odds import whole
from epiwidgets.calc.results import Estimate
from epiwidgets.calc.tables import RateTable, Table

PEOPLE_SHOWN = 12
GROUP_SIZE, YEARS, SOURCE_RISK_RATIO = 2000, 7, 2
REPEATS = 100


def _onsets(rate: float, people: int) -> list[float]:
    """When each of a typical group has the outcome: evenly spaced quantiles of the waiting time."""
    return [-math.log1p(-(rank + 0.5) / people) / rate for rank in range(people)]


@dataclass(frozen=True)
class FollowUp:
    """`rate` is that of the unexposed, per 1000 person-years."""

    years: float
    rate: float
    rate_ratio: float

    @property
    def rates(self) -> tuple[float, float]:
        return self.rate * self.rate_ratio / 1000, self.rate / 1000

    def risks_at(self, years: float) -> tuple[float, float]:
        exposed, unexposed = (-math.expm1(-rate * years) for rate in self.rates)
        return exposed, unexposed

    def risk_ratio_at(self, years: float) -> float:
        exposed, unexposed = self.risks_at(years)
        return exposed / unexposed if years else self.rate_ratio

    def odds_ratio_at(self, years: float) -> float:
        exposed, unexposed = (math.expm1(rate * years) for rate in self.rates)
        return exposed / unexposed if years else self.rate_ratio

    def people(self) -> list[list[tuple[float, bool]]]:
        """For the exposed, then the unexposed: each person's years at risk and whether they became a case."""
        groups = (_onsets(rate, PEOPLE_SHOWN) for rate in self.rates)
        return [[(min(onset, self.years), onset <= self.years) for onset in group] for group in groups]


@dataclass(frozen=True)
class ControlSampling:
    """Every case of a source cohort, with controls drawn from it at random and with replacement.

    Cumulative sampling draws from those still well at the end; density sampling draws in proportion to time at
    risk. An exposed person is `bias` times as likely to be drawn as they should be.
    """

    sampling: str
    bias: float
    risk: float
    controls: int
    seed: int

    @cached_property
    def source(self) -> Table:
        cases = whole(GROUP_SIZE * self.risk)
        return Table.from_totals(SOURCE_RISK_RATIO * cases, GROUP_SIZE, cases, GROUP_SIZE, design="cohort")

    @cached_property
    def source_rates(self) -> RateTable:
        a, _, c, _ = self.source.counts
        # At a constant rate, cases = rate × person-time.
        exposed, unexposed = (cases * YEARS / -math.log1p(-cases / GROUP_SIZE) for cases in (a, c))
        return RateTable(a, exposed, c, unexposed)

    @cached_property
    def truths(self) -> dict[str, float]:
        return {
            "risk ratio": association.RISK_RATIO.point(self.source).value,
            "rate ratio": association.RATE_RATIO.point(self.source_rates).value,
            "odds ratio": association.ODDS_RATIO.point(self.source).value,
        }

    @property
    def target(self) -> str:
        """Which of the source's ratios a fair sample of this kind estimates."""
        return "rate ratio" if self.sampling == "density" else "odds ratio"

    def _exposed_share(self, bias: float) -> float:
        _, exposed, _, unexposed = (self.source_rates if self.sampling == "density" else self.source).counts
        return float(bias * exposed / (bias * exposed + unexposed))

    @property
    def pool_share(self) -> float:
        """The exposed share of the people, or person-time, that the controls should stand for."""
        return self._exposed_share(1)

    @property
    def case_share(self) -> float:
        a, _, c, _ = self.source.counts
        return float(a / (a + c))

    @cached_property
    def _exposed_controls(self) -> list[int]:
        draws = np.random.RandomState(self.seed).binomial(self.controls, self._exposed_share(self.bias), REPEATS)
        return [int(each) for each in draws]

    @property
    def control_share(self) -> float:
        return self._exposed_controls[0] / self.controls

    @cached_property
    def table(self) -> Table:
        """The first of the repeated studies."""
        a, _, c, _ = self.source.counts
        b = self._exposed_controls[0]
        return Table(a, b, c, self.controls - b, design="case-control")

    @cached_property
    def estimate(self) -> Estimate:
        return self.table.odds_ratio()

    @cached_property
    def repeats(self) -> list[float]:
        """The odds ratio of each repeated study."""
        a, _, c, _ = self.source.counts
        return [a * (self.controls - b) / (b * c) if b else math.inf for b in self._exposed_controls]

    @property
    def long_run(self) -> float:
        """The odds ratio that ever more controls would settle on."""
        return self.truths[self.target] / self.bias
