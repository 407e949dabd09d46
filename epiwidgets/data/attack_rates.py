"""Every exposure of a line list against one outcome."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd

from epiwidgets.calc import registry
from epiwidgets.calc.errors import InputError, suggestion
from epiwidgets.calc.formatting import in_full, percent
from epiwidgets.calc.labels import check_design
from epiwidgets.calc.markup import Shown, html_paragraphs, html_table, text_table
from epiwidgets.calc.results import Estimate, Record, TestResult, method_title
from epiwidgets.calc.tables import Table
from epiwidgets.data.calls import settling_call
from epiwidgets.data.coding import EXPOSURE, OUTCOME, Sides, UnclearCodesError, codes_for, split
from epiwidgets.data.tabulation import EmptyGroupError, reading_notes, tabulate
from epiwidgets.data.variables import Variable, check_frame, column, has_few_values, shortened

_SMALLEST_EXPECTED_FOR_CHI_SQUARE = 5
# By design: the two groups compared, what is counted in each, and the name of its share.
_WORDS = {
    "case-control": (("cases", "controls"), "exposed", "share exposed"),
    "cross-sectional": (("exposed", "unexposed"), "cases", "prevalence"),
}
_FOLLOW_UP_WORDS = (("exposed", "unexposed"), "cases", "attack rate")


@dataclass(frozen=True)
class Row:
    column: str
    table: Table
    estimate: Estimate
    test: TestResult

    def shares(self) -> list[tuple[int, int]]:
        """Cases of all the exposed and of all the unexposed; or the exposed of all cases and of all controls."""
        a, b, c, d = self.table.counts
        return [(a, a + c), (b, b + d)] if self.table.design == "case-control" else [(a, a + b), (c, c + d)]

    def cells(self) -> list[str]:
        shares = [f"{in_full(part)}/{in_full(whole)} ({percent(part / whole)})" for part, whole in self.shares()]
        interval = self.estimate.interval_text
        p_value = self.test.value_text.removeprefix("p = ").removeprefix("p ") + "*" * (self.test.method == "exact")
        return [self.table.exposure, *shares, self.estimate.value_text, interval, p_value, in_full(self.table.excluded)]


@dataclass(frozen=True, repr=False)
class AttackRates(Shown):
    """A row an exposure, the highest ratio first. `rates["veal"]` is that exposure's Table.

    `skipped` gives, for each column that was not used, the reason."""

    rows: tuple[Row, ...]
    skipped: dict[str, str]
    notes: tuple[str, ...]

    @property
    def tables(self) -> dict[str, Table]:
        return {row.column: row.table for row in self.rows}

    def __getitem__(self, exposure: Hashable) -> Table:
        name = str(exposure)
        if name not in self.tables:
            raise InputError(f"There is no row {name!r}. {self.skipped.get(name) or suggestion(name, self.tables)}")
        return self.tables[name]

    def compare(self) -> dict[str, Estimate]:
        """Each exposure's ratio: the rows of a forest plot."""
        return {row.table.exposure: row.estimate for row in self.rows}

    def to_frame(self) -> pd.DataFrame:
        return pd.DataFrame(self.records())

    def records(self) -> list[Record]:
        return list(map(self._record, self.rows))

    def _record(self, row: Row) -> Record:
        groups, counted, share = _WORDS.get(row.table.design, _FOLLOW_UP_WORDS)
        record: Record = {"exposure": row.table.exposure}
        for group, (part, whole) in zip(groups, row.shares(), strict=True):
            record |= {f"{group} {counted}": part, f"{group} total": whole, f"{group} {share}": part / whole}
        estimate = row.estimate
        record |= {estimate.name.lower(): estimate.value, "low": estimate.low, "high": estimate.high}
        record |= {"level": estimate.level, "method": estimate.method, "p_value": row.test.p_value}
        record |= {"test": row.test.name, "excluded": row.table.excluded}
        return {name.replace(" ", "_"): value for name, value in record.items()}

    def grid(self) -> list[list[str]]:
        first = self.rows[0]
        groups, _, share = _WORDS.get(first.table.design, _FOLLOW_UP_WORDS)
        shares = [f"{share.capitalize()}, {group}" for group in groups]
        heading = ["Exposure", *shares, first.estimate.name, f"{first.estimate.level_text} CI", "p-value", "Left out"]
        return [heading, *(row.cells() for row in self.rows)]

    def footnotes(self) -> list[str]:
        by_method: dict[str, list[str]] = {}
        for row in self.rows:
            if row.estimate.has_interval:
                by_method.setdefault(method_title(row.estimate.method), []).append(row.table.exposure)
        usual, *others = sorted(by_method, key=lambda method: -len(by_method[method])) or ["none"]
        exceptions = "".join(f"; {method} for {', '.join(by_method[method])}" for method in others)
        fisher = "; * marks Fisher's exact test, used where an expected count is under 5"
        tests = f"P-values: chi-square{fisher * any(row.test.method == 'exact' for row in self.rows)}"
        lines = [f"Intervals: {usual}{exceptions}. {tests}.", *self.notes]
        if self.skipped:
            lines.append(
                f"Not used, as they do not split into exposed and unexposed: {shortened([*self.skipped], 20)}."
            )
        return lines

    def text(self) -> str:
        return "\n".join([text_table(self.grid()), *self.footnotes()])

    def html(self) -> str:
        return html_table(self.grid()) + html_paragraphs(self.footnotes())


def attack_rates(
    data: pd.DataFrame,
    outcome: Hashable = None,
    *,
    design: str | None = None,
    exposures: Iterable[Hashable] | None = None,
    exposed: Any = None,
    unexposed: Any = None,
    case: Any = None,
    noncase: Any = None,
    missing: Any = None,
    count: Hashable = None,
    level: float = 0.95,
    method: str | None = None,
) -> AttackRates:
    """Each exposure's counts, the ratio that the design allows, its interval and a p-value.

    With no `exposures`, every column that reads as yes and no is used. The codes are named as for `tabulate`;
    `exposed`, `unexposed` and `missing` may each be a dictionary by column.
    """
    given = {name: value for name, value in locals().items() if name not in ("data", "level", "method")}
    given |= {"level": None if level == 0.95 else level, "method": method}
    design = check_design(design)
    outcomes = column(check_frame(data), outcome, "outcome")
    for role in ("exposed", "unexposed", "missing"):
        for name in given[role] if isinstance(given[role], Mapping) else ():
            column(data, name, role)
    try:
        ill = split(Variable.of(outcomes), OUTCOME, case, noncase, codes_for(missing, outcomes.name))
    except UnclearCodesError as question:
        raise settling_call("attack_rates", given, [question]) from None
    shared = {"design": design, "case": case, "noncase": noncase, "missing": missing, "count": count}
    rows, read, skipped = [], [], {}
    for series in _candidates(data, exposures, [outcomes.name, count and column(data, count, "count").name]):
        name = series.name
        codes = {"exposed": codes_for(exposed, name), "unexposed": codes_for(unexposed, name)}
        try:
            if exposures is None and not has_few_values(series):
                raise InputError("It has too many values for a yes or no.")
            sides = split(Variable.of(series), EXPOSURE, *codes.values(), codes_for(missing, name))
        except InputError as error:
            if exposures is not None:
                raise (
                    settling_call("attack_rates", given, [error]) if isinstance(error, UnclearCodesError) else error
                ) from None
            skipped[str(name)] = str(error)
            continue
        try:
            table = tabulate(data, name, outcome, **shared, **codes)
        except EmptyGroupError as error:
            skipped[str(name)] = str(error)
            continue
        assert isinstance(table, Table)
        rows.append(_row(str(name), table, level, method))
        read.append(sides)
    if not rows:
        reasons = [f"{name}: {reason}" for name, reason in skipped.items()][:5]
        opening = "No column splits into exposed and unexposed. Name the exposures=, and their codes in exposed=."
        raise InputError("\n".join([opening, *reasons]))
    rows.sort(key=lambda row: -row.estimate.value if row.estimate.defined else math.inf)
    notes = [ill.note()] * (count is None) + _how_read(read) + reading_notes(data)
    return AttackRates(tuple(rows), skipped, tuple(notes))


def _candidates(data: pd.DataFrame, exposures: Any, taken: list[Hashable]) -> list[pd.Series[Any]]:
    if exposures is None:
        return [data.iloc[:, at] for at, name in enumerate(data.columns) if name not in taken]
    names = exposures if isinstance(exposures, Iterable) and not isinstance(exposures, str) else [exposures]
    return [column(data, name, "exposures") for name in dict.fromkeys(names)]


def _row(name: str, table: Table, level: float, method: str | None) -> Row:
    estimate = getattr(table, registry.allowed(table)[0].key)(level=level, method=method)
    test = table.chi_square()
    if test.defined and min(map(min, test.expected or ())) < _SMALLEST_EXPECTED_FOR_CHI_SQUARE:
        test = table.fisher()
    return Row(name, table, estimate, test)


def _how_read(read: list[Sides]) -> list[str]:
    """A line for each way that the exposures were coded."""
    columns: dict[str, list[str]] = {}
    for sides in read:
        yes, no = (
            " or ".join(repr(sides.variable.value(code)) for code in sorted(side)) for side in (sides.yes, sides.no)
        )
        columns.setdefault(f"{yes} read as exposed and {no} as unexposed", []).append(sides.variable.name)
    lines = [f"{', '.join(names) if len(columns) > 1 else 'Exposures'}: {coding}." for coding, names in columns.items()]
    unknown = {repr(each.variable.value(code)) if code else "blank" for each in read for code in each.missing}
    return lines + [f"Read as a missing exposure, and left out of that row only: {', '.join(sorted(unknown))}."] * bool(
        unknown
    )
