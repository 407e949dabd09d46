"""The list of a table's measures and tests."""

import sys
from contextlib import suppress
from dataclasses import replace
from typing import Any

import traitlets

from epiwidgets.calc.errors import InputError, TooLargeError, UndefinedError
from epiwidgets.calc.formula.formatting import exact
from epiwidgets.calc.formula.markup import html_paragraphs
from epiwidgets.calc.measures.definition import Derived
from epiwidgets.calc.parsing import read_number
from epiwidgets.calc.tables.confounding import modification
from epiwidgets.calc.tables.stratified import MAX_STRATA_LISTED, Stratified
from epiwidgets.calc.tables.tabulated import Tabulated
from epiwidgets.calc.tables.two_by_two import PairedTable, RateTable, Table
from epiwidgets.calc.wording.results import Estimate, Summary, TestResult, method_title
from epiwidgets.plots.comparison import comparison_scene
from epiwidgets.plots.forest import forest_scene
from epiwidgets.plots.scene import Scene
from epiwidgets.widgets.calculator.form import NO_TABLE
from epiwidgets.widgets.calculator.python_line import summary_line
from epiwidgets.widgets.shared.base import script, styles
from epiwidgets.widgets.shared.plain_words import without_code
from epiwidgets.widgets.shared.take_away import TakeAway, parcel

_SECTIONS = {
    "association": "Association",
    "others": "Other measures",
    "strata": "Within each stratum",
    "impact": "Impact",
    "interaction": "Interaction",
    "tests": "Tests",
}
_IMPACT = {measure.key for measure in Table.measures if isinstance(measure, Derived)}
_INTERACTION = ("ratio_of_ratios", "reri", "interaction_contrast")
_FOLDED_WHEN_BRIEF = ("others", "strata", "impact", "interaction", "tests")


def _section(key: str, result: Estimate | TestResult) -> str:
    if isinstance(result, TestResult):
        return "tests"
    if key in _IMPACT or key in _INTERACTION:
        return "impact" if key in _IMPACT else "interaction"
    return "strata" if key.startswith(f"{result.key} in ") else "association"


class MeasureList(TakeAway):
    _esm = script(__file__, "columns", "take_away", "measures")
    _css = styles(__file__, "measures")
    withheld = "Results appear once the table is complete and every cell holds a valid number."

    table = traitlets.Any(None)
    level = traitlets.Any(0.95).tag(sync=True)
    method = traitlets.Any(None).tag(sync=True)
    share = traitlets.Unicode().tag(sync=True)
    # Only the working that is on show is typeset and sent, which keeps typing quick.
    opened = traitlets.List(traitlets.Unicode()).tag(sync=True)
    # The main measure's key and wording, which go to the page ahead of the `view` that repeats them.
    ahead = traitlets.Dict().tag(sync=True)
    view = traitlets.Dict().tag(sync=True)

    def __init__(self, *, brief: bool = False, **traits: Any) -> None:
        self._brief = brief
        super().__init__(**traits)
        self.observe(self._refresh, ["table", "level", "method", "share", "opened", "taking"])
        self._refresh()

    def usable_method(self) -> str | None:
        """The chosen method, unless no measure of this table has it."""
        return self.method if self.method and self.method in self._methods() else None

    def _methods(self) -> list[str]:
        tables = [self.table] if isinstance(self.table, Tabulated) else getattr(self.table, "tables", {}).values()
        return next(map(Tabulated.interval_methods, tables), [])

    def _asks_share(self) -> bool:
        return isinstance(self.table, Table | RateTable) and not self._brief

    def _options(self) -> dict[str, Any]:
        options: dict[str, Any] = {"level": self.level, "method": self.usable_method()}
        if self._asks_share() and self.share.strip():
            percent = read_number(self.share.replace("%", ""))
            if percent is None or not 0 < percent < 100:
                raise InputError(f"The population exposed must be above 0% and below 100%; got {self.share.strip()}.")
            options["exposed_share"] = float(exact(percent) / 100)
        return options

    def _summary(self) -> Summary:
        summary: Summary = self.table.summary(**self._options())
        return summary

    def scene(self) -> Scene | None:
        table, level, method = self.table, self.level, self.usable_method()
        if table is None:
            return None
        try:
            if isinstance(table, Table | RateTable | PairedTable):
                return comparison_scene(table, level=level, method=method)
            rows = table.compare(level=level, method=method)
            if isinstance(table, Stratified) and len(table.strata) > MAX_STRATA_LISTED:
                rows = {name: rows[name] for name in ("Crude", "Adjusted")}
            return forest_scene(rows) if rows else None
        except (UndefinedError, TooLargeError):
            return None  # the list of measures gives the reason

    def _send_ahead(self) -> None:
        ahead = {}
        if isinstance(self.table, Tabulated):
            with suppress(Exception):  # the summary meets the same error, and shows it
                key = self.table.allowed()[0].key
                ahead = {"key": key, **_wording(self.table._preferring(self.usable_method(), key, self.level))}
        self.ahead = ahead
        # A kernel sends from another thread, which would get no turn until the summary was done. A flush waits for it.
        if sys.stdout:
            sys.stdout.flush()

    def _refresh(self, _: Any = None) -> None:
        self._send_ahead()
        with self.hold_sync(), self._showing_errors():
            result = self._result() if self.table else None
            self.view = {"empty": self.withheld} if result is None else self._view(result)
            self.taken = self._parcel(result) if self.taking and result is not None else {}

    def _result(self) -> Any:
        summary = self._summary()
        return replace(summary, refused={name: without_code(reason) for name, reason in summary.refused.items()})

    def _parcel(self, summary: Any) -> dict[str, Any]:
        table, main = self.table, next(iter(summary.results.values()))
        named = (table.exposure, table.outcome) != ("exposure", "outcome")
        title = f"{table.exposure} and {table.outcome}" if named else main.name
        title += f", by {table.by}" if getattr(table, "by", "") else ""
        code = summary_line(table, self._options())
        return parcel(title[0].upper() + title[1:], main.interpret(), summary.html(), self.scene(), code)

    def _place(self, key: str, summary: Summary) -> str:
        """In brief, strata show only their main measure, crude and adjusted."""
        section, main = _section(key, summary[key]), next(iter(summary.results))
        aside = self._brief and isinstance(self.table, Stratified) and key not in (main, f"crude_{main}")
        return "others" if aside and section == "association" else section

    def _leading_notes(self, summary: Any) -> list[str]:
        """That a folded test is unreliable is said on its own card; that it found something is never folded."""
        folded = [each for each in summary.tests if not each.reliable] if self._brief else []
        cautions = {note for each in folded for note in modification(each)}
        return [note for note in summary.notes if note not in cautions]

    def _view(self, summary: Any) -> dict[str, Any]:
        sections: dict[str, dict[str, Any]] = {
            key: {"key": key, "title": title, "open": not (self._brief and key in _FOLDED_WHEN_BRIEF), "cards": []}
            for key, title in _SECTIONS.items()
        }
        told: set[str] = set()
        for key, result in summary.results.items():
            notes = [note for note in _notes(result) if note not in told and note != result.interpret()]
            told.update(notes)
            sections[self._place(key, summary)]["cards"].append(self._card(key, result, notes))
        refusals = [f"Not given: {names}. {reason}" for reason, names in summary.refused_by_reason().items()]
        shown = [{**section, "notes": []} for section in sections.values() if section["cards"]]
        shown[0]["notes"] = refusals
        return {
            "headline": next(iter(summary.results.values())).headline,
            "sections": shown,
            "notes": self._leading_notes(summary),
            "methods": [["", "Automatic"], *([each, method_title(each).capitalize()] for each in self._methods())],
            "method": self.usable_method() or "",
            "asksShare": self._asks_share(),
        }

    def _card(self, key: str, result: Estimate | TestResult, notes: list[str]) -> dict[str, Any]:
        texts, closing = _wording(result), [f"Method: {result.source}."] * bool(result.source)
        if isinstance(result, TestResult) and result.defined:
            # Five tests would say nearly the same, so their sentences go with the working.
            texts["sentence"], closing = "", [texts["sentence"], *closing]
        working = result.working().html() + html_paragraphs(closing) if key in self.opened else ""
        return {"key": key, **texts, "notes": notes, "working": working}

    def _static(self) -> Summary:
        summary = self._summary()
        if not self._brief:
            return summary
        kept = {
            key: each for key, each in summary.results.items() if self._place(key, summary) not in _FOLDED_WHEN_BRIEF
        }
        return replace(summary, results=kept, notes=tuple(self._leading_notes(summary)))

    def static_html(self) -> str:
        return self._static().html() if self.table and not self.error else html_paragraphs([self.error or NO_TABLE])

    def static_text(self) -> str:
        return self._static().text() if self.table and not self.error else self.error or NO_TABLE


def _wording(result: Estimate | TestResult) -> dict[str, str]:
    if isinstance(result, Estimate):
        detail = f"{result.level_text} CI {result.interval_text} ({method_title(result.method)})" * result.has_interval
    else:
        detail = result.statistic_text
    return {"name": result.name, "value": result.value_text, "interval": detail, "sentence": result.interpret()}


def _notes(result: Estimate | TestResult) -> list[str]:
    expected = [result.expected_text] if isinstance(result, TestResult) and result.expected else []
    return [*expected, *result.notes]
