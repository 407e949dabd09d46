"""The cases that an exposure adds or prevents, among the exposed and in a population."""

import math
from dataclasses import dataclass
from functools import cached_property

from epiwidgets.calc import published
from epiwidgets.calc.formatting import exact
from epiwidgets.calc.models.odds import whole

PEOPLE = 1000


@dataclass(frozen=True)
class ExtraCases:
    """1000 exposed people, whose risk without the exposure would be `risk`."""

    risk: float
    risk_ratio: float

    @property
    def past_limit(self) -> bool:
        return exact(self.risk) * exact(self.risk_ratio) > 1

    @property
    def risk_exposed(self) -> float:
        return float(min(1, exact(self.risk) * exact(self.risk_ratio)))

    @property
    def shown_ratio(self) -> float:
        """The risk ratio, or the largest that keeps the risk at 1."""
        return 1 / self.risk if self.past_limit else self.risk_ratio

    @property
    def risk_difference(self) -> float:
        return float(exact(self.risk_exposed) - exact(self.risk))

    @property
    def number_needed(self) -> float:
        return 1 / abs(self.risk_difference) if self.risk_difference else math.inf

    @property
    def fraction(self) -> float:
        """Attributable above a ratio of 1, and prevented below it."""
        formula = published.attributable_fraction if self.shown_ratio >= 1 else published.prevented_fraction
        return formula(self.shown_ratio).value

    @property
    def people(self) -> dict[str, int]:
        """To the nearest person."""
        without, exposed = whole(PEOPLE * self.risk), whole(PEOPLE * self.risk_exposed)
        return {
            "baseline": min(without, exposed),
            "extra": max(0, exposed - without),
            "prevented": max(0, without - exposed),
            "well": PEOPLE - max(without, exposed),
        }


@dataclass(frozen=True)
class RiskFactor:
    name: str
    ratio: float
    share: float

    @property
    def in_exposed(self) -> float:
        return published.attributable_fraction(self.ratio).value

    @cached_property
    def in_population(self) -> float:
        return published.levin_fraction(self.ratio, exposed_share=self.share).value


@dataclass(frozen=True)
class TwoRiskFactors:
    ratio_a: float
    share_a: float
    ratio_b: float
    share_b: float

    @cached_property
    def factors(self) -> tuple[RiskFactor, RiskFactor]:
        return RiskFactor("A", self.ratio_a, self.share_a), RiskFactor("B", self.ratio_b, self.share_b)

    @property
    def larger(self) -> str:
        """The factor behind more of the population's cases, or '' for a tie."""
        a, b = (factor.in_population for factor in self.factors)
        return "" if math.isclose(a, b) else "A" if a > b else "B"
