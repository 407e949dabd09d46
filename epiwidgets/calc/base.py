"""The calls that every kind of table answers. A call that its design forbids says why and what to use."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING, ClassVar

from epiwidgets.calc import registry, validate
from epiwidgets.calc.conditional import Conditional
from epiwidgets.calc.confidence import Confidence
from epiwidgets.calc.errors import DesignError, UndefinedError
from epiwidgets.calc.expr import Step
from epiwidgets.calc.formatting import in_full
from epiwidgets.calc.labels import Labelled
from epiwidgets.calc.markup import Shown, html_paragraphs, html_table, text_table
from epiwidgets.calc.measure import Request
from epiwidgets.calc.results import Estimate, Record, Summary, TestResult
from epiwidgets.calc.summary import summarise

TWO = "two-sided"


class Gridded(Shown, Labelled):
    """Counts that display as a grid, with the notes on how they were tabulated."""

    def grid(self) -> list[list[str]]:
        """The table as rows of text, with its headers and totals."""
        raise NotImplementedError

    def footnotes(self) -> list[str]:
        return list(self.origin.notes) if self.origin else []

    def text(self) -> str:
        return "\n".join([text_table(self.grid()), *self.footnotes()])

    def html(self) -> str:
        return html_table(self.grid()) + html_paragraphs(self.footnotes())


class Tabulated(Gridded):
    """Every measure takes `level`, and `method` where there is a choice. With no method named the interval
    is Wald's, unless a zero cell breaks it. `alternative` is "two-sided", "greater" or "less"."""

    family: ClassVar[str]
    symbols: ClassVar[str] = "a b c d"
    cell_names: ClassVar[tuple[str, ...]]
    if TYPE_CHECKING:
        unit: str

    @property
    def counts(self) -> tuple[float, ...]:
        raise NotImplementedError

    @property
    def adjustment(self) -> str:
        """What a sentence about this table opens with."""
        return ""

    def symbol_key(self) -> str:
        named = zip(self.symbols.replace("_", "").split(), self.counts, self.cell_names, strict=True)
        return ", ".join(f"{symbol} = {in_full(value)} ({name.lower()})" for symbol, value, name in named) + "."

    def why_undefined(self) -> str:
        """Why a ratio comes to 0 / 0, for a table where it does."""
        raise NotImplementedError

    def breaks_wald(self, point: Step) -> bool:
        return 0 in self.counts

    def conditional(self) -> Conditional:
        """The distribution that the exact methods rest on."""
        raise NotImplementedError

    def records(self) -> list[Record]:
        raise NotImplementedError

    def _estimate(
        self, key: str, level: float, method: str | None, alternative: str = TWO, share: float | None = None
    ) -> Estimate:
        return registry.measure_for(self, key).estimate(self, _request(level, method, alternative, share))

    def _preferring(self, method: str | None, key: str, level: float) -> Estimate:
        """One row of a comparison: by `method` if this measure and these counts allow it, else by the default."""
        method = method and validate.choice("method", method, registry.METHODS)
        if method in registry.measure_for(self, key).methods_for(self):
            with suppress(UndefinedError):
                return self._estimate(key, level, method)
        return self._estimate(key, level, None)

    def _test(self, key: str, alternative: str) -> TestResult:
        tests = registry.TESTS[self.family]
        if key not in tests:
            instead = {"counts": "chi_square() or fisher()", "rates": "exact_test()", "pairs": "mcnemar()"}
            raise DesignError(
                f"That test is not for a table of {self.family}. Use {instead.get(self.family, 'chi_square()')}."
            )
        return tests[key](self, alternative)

    def summary(self, *, level: float = 0.95, method: str | None = None, exposed_share: float | None = None) -> Summary:
        """All that this design allows. `method` applies to each measure that has it."""
        return summarise(self, _request(level, method, TWO, exposed_share))

    def risk_ratio(self, *, level: float = 0.95, method: str | None = None, alternative: str = TWO) -> Estimate:
        """Risk in the exposed over risk in the unexposed. Methods: wald, score."""
        return self._estimate("risk_ratio", level, method, alternative)

    def prevalence_ratio(self, *, level: float = 0.95, method: str | None = None, alternative: str = TWO) -> Estimate:
        """The risk ratio's counterpart in a cross-sectional study. Methods: wald, score."""
        return self._estimate("prevalence_ratio", level, method, alternative)

    def odds_ratio(self, *, level: float = 0.95, method: str | None = None, alternative: str = TWO) -> Estimate:
        """ad / bc; for pairs, b / c. Methods: wald, exact, mid-p, haldane (adds 0.5 to every cell)."""
        return self._estimate("odds_ratio", level, method, alternative)

    def risk_difference(self, *, level: float = 0.95, method: str | None = None, alternative: str = TWO) -> Estimate:
        """Risk in the exposed minus risk in the unexposed. Methods: wald, newcombe, score."""
        return self._estimate("risk_difference", level, method, alternative)

    def prevalence_difference(
        self, *, level: float = 0.95, method: str | None = None, alternative: str = TWO
    ) -> Estimate:
        """The risk difference's counterpart in a cross-sectional study. Methods: wald, newcombe, score."""
        return self._estimate("prevalence_difference", level, method, alternative)

    def rate_ratio(self, *, level: float = 0.95, method: str | None = None, alternative: str = TWO) -> Estimate:
        """Rate in the exposed over rate in the unexposed. Methods: wald, exact."""
        return self._estimate("rate_ratio", level, method, alternative)

    def rate_difference(self, *, level: float = 0.95, method: str | None = None, alternative: str = TWO) -> Estimate:
        """Rate in the exposed minus rate in the unexposed, per unit of person-time. Methods: wald, score."""
        return self._estimate("rate_difference", level, method, alternative)

    def number_needed(self, *, level: float = 0.95, method: str | None = None) -> Estimate:
        """1 / |risk difference|: to treat or to harm, by the direction and the table's `good_outcome`."""
        return self._estimate("number_needed", level, method)

    def attributable_fraction(self, *, level: float = 0.95, method: str | None = None) -> Estimate:
        """(RR - 1) / RR, among the exposed. For a ratio below 1 use `prevented_fraction`."""
        return self._estimate("attributable_fraction", level, method)

    def prevented_fraction(self, *, level: float = 0.95, method: str | None = None) -> Estimate:
        """1 - RR, among the exposed, for a ratio of at most 1."""
        return self._estimate("prevented_fraction", level, method)

    def vaccine_efficacy(self, *, level: float = 0.95, method: str | None = None) -> Estimate:
        """1 - RR, with the vaccinated as the exposed. It may be negative."""
        return self._estimate("vaccine_efficacy", level, method)

    def population_attributable_risk(
        self, *, level: float = 0.95, method: str | None = None, exposed_share: float | None = None
    ) -> Estimate:
        """Exposed share × risk difference. The share is the sample's unless given."""
        return self._estimate("population_attributable_risk", level, method, share=exposed_share)

    def population_attributable_fraction(
        self, *, level: float = 0.95, method: str | None = None, exposed_share: float | None = None
    ) -> Estimate:
        """Levin's formula. The exposed share is the sample's, or the controls', unless given."""
        return self._estimate("population_attributable_fraction", level, method, share=exposed_share)

    def population_prevented_fraction(
        self, *, level: float = 0.95, method: str | None = None, exposed_share: float | None = None
    ) -> Estimate:
        """Exposed share × (1 - RR), for a ratio of at most 1."""
        return self._estimate("population_prevented_fraction", level, method, share=exposed_share)

    def chi_square(self, yates: bool = False, *, alternative: str = TWO) -> TestResult:
        """Pearson's test, with `.expected` counts; for strata, Mantel and Haenszel's."""
        return self._test("chi_square_yates" if yates else "chi_square", alternative)

    def fisher(self, *, alternative: str = TWO) -> TestResult:
        """Fisher's exact test. `.estimate` is the conditional odds ratio."""
        return self._test("fisher", alternative)

    def wald_test(self, *, alternative: str = TWO) -> TestResult:
        """z = the log odds ratio (for rates, the log rate ratio) over its standard error."""
        return self._test("wald", alternative)

    def likelihood_ratio_test(self, *, alternative: str = TWO) -> TestResult:
        """The G test."""
        return self._test("likelihood_ratio", alternative)

    def exact_test(self, *, alternative: str = TWO) -> TestResult:
        """The exact test of two rates, given the total number of cases."""
        return self._test("exact_test", alternative)

    def mcnemar(self, exact: bool = False, *, alternative: str = TWO) -> TestResult:
        """McNemar's test of the discordant pairs, without continuity correction."""
        return self._test("mcnemar_exact" if exact else "mcnemar", alternative)


def _request(level: float, method: str | None, alternative: str, share: float | None) -> Request:
    if share is not None:
        share = validate.proportion("exposed_share", share, ends=False)
    return Request(Confidence.checked(level, alternative), None if method is None else str(method), share)
