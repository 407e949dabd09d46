"""Confounding by age, in a population whose risk ratio is the same at both ages."""

from dataclasses import dataclass
from functools import cached_property

from epiwidgets.calc.formatting import exact

YOUNG_RISK = 0.15


@dataclass(frozen=True)
class Confounding:
    """`old_exposed` and `old_unexposed` are the shares of each group who are old; `old_risk` is of the unexposed."""

    old_exposed: float
    old_unexposed: float
    old_risk: float
    risk_ratio: float

    def _risk(self, share_old: float, ratio: float) -> float:
        old = exact(share_old)
        return float(exact(ratio) * (old * exact(self.old_risk) + (1 - old) * exact(YOUNG_RISK)))

    def _risks(self, old_exposed: float, old_unexposed: float) -> tuple[float, float]:
        return self._risk(old_exposed, self.risk_ratio), self._risk(old_unexposed, 1)

    @cached_property
    def risks(self) -> dict[str, tuple[float, float]]:
        """In the exposed and the unexposed, at each age and over both."""
        both = self._risks(self.old_exposed, self.old_unexposed)
        return {"Young": self._risks(0, 0), "Old": self._risks(1, 1), "All ages": both}

    @cached_property
    def crude(self) -> float:
        exposed, unexposed = self.risks["All ages"]
        return round(exposed / unexposed, 12)

    def crude_at(self, old_unexposed: float) -> float:
        unexposed = old_unexposed * self.old_risk + (1 - old_unexposed) * YOUNG_RISK
        return self.risks["All ages"][0] / unexposed

    @property
    def confounded(self) -> bool:
        return self.old_exposed != self.old_unexposed and self.old_risk != YOUNG_RISK

    @property
    def reversed(self) -> bool:
        return (self.crude - 1) * (self.risk_ratio - 1) < 0
