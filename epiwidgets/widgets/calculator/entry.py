"""The 2×2 table that users type into."""

from dataclasses import replace
from functools import cache
from typing import Any

import traitlets

from epiwidgets.calc import validate
from epiwidgets.calc.errors import EpiError
from epiwidgets.calc.tables.two_by_two import PAIRED, PairedTable, RateTable, Table, TwoByTwo, with_totals
from epiwidgets.calc.wording.labels import PERSON_TIME
from epiwidgets.catalogue.studies import Study, studies, study
from epiwidgets.data.files.pasted import read_block
from epiwidgets.widgets.calculator.form import DESIGN_TITLES, Form, as_typed, read_cells, renamed, sums_worked
from epiwidgets.widgets.shared.base import script, styles

STARTING_TABLE = Table(40, 60, 20, 80, design="cohort")
_MATCHED = "matched "
_DESIGNS = {
    **DESIGN_TITLES,
    PAIRED: "Matched pairs",
    "matched case-control": "Matched pairs: case-control",
    "matched cohort": "Matched pairs: cohort",
}
# Distinct stand-ins for the cells, so that a swap of the blank form shows where each cell goes.
_PLACES = (1, 2, 3, 4)


def as_table(source: TwoByTwo | Study | str | None) -> TwoByTwo | None:
    """A table, or the table of a study or a study's name."""
    source = study(source) if isinstance(source, str) else source
    source = source.table if isinstance(source, Study) else source
    if source is not None and not isinstance(source, TwoByTwo):
        rule = "a Table, RateTable or PairedTable, or a study's name (for strata use StrataCalculator)"
        raise validate.refusal("The table", rule, type(source).__name__ + " object")
    return source


def _blank(design: str, labels: dict[str, Any]) -> TwoByTwo:
    """A table that carries the form's design and labels, whatever is in its cells."""
    kind: Any = RateTable if design == PERSON_TIME else Table if design in DESIGN_TITLES else PairedTable
    labels = {name: value for name, value in labels.items() if name != "unit" or kind is RateTable}
    blank: TwoByTwo = kind(*_PLACES, **{**labels, "design": design.removeprefix(_MATCHED)})
    return blank


def _design_of(table: TwoByTwo) -> str:
    return _MATCHED + table.design if isinstance(table, PairedTable) and table.design != PAIRED else table.design


def _headings(form: TwoByTwo) -> tuple[list[str], list[str]]:
    if isinstance(form, PairedTable) and form.outcome == "outcome":  # "Exposed: no" would read as not exposed
        form = replace(form, outcome="Outcome", non_outcome="No outcome")
    return form.headings()


@cache
def _studies_by_table() -> dict[Any, Study]:
    return {each.table: each for each in map(study, reversed(studies()))}


class TableEntry(Form):
    """A labelled 2×2 table with live totals. `.table` is observable, and None while a cell is wrong."""

    _esm = script(__file__, "form", "entry")
    _css = styles(__file__, "form")
    exposure_in = traitlets.Enum(["rows", "columns"], "rows").tag(sync=True)
    studies = traitlets.Any().tag(sync=True)

    def __init__(self, table: TwoByTwo | Study | str | None = None, **traits: Any) -> None:
        super().__init__(STARTING_TABLE if table is None else table, **traits)

    @traitlets.default("studies")
    def _study_options(self) -> list[list[str]]:
        return [[name, study(name).title] for name in studies()]

    @traitlets.validate("table")
    def _checked(self, proposal: dict[str, Any]) -> TwoByTwo | None:
        return as_table(proposal["value"])

    def _load(self, table: TwoByTwo | None) -> None:
        self._texts: list[str | None] = [None] * 4 if table is None else [as_typed(cell) for cell in table.counts]
        self._loaded = table
        if table is not None:
            self._form = _blank(_design_of(table), table.labels)

    def _relabel(self, design: str = "", **labels: Any) -> None:
        self._form = _blank(design or _design_of(self._form), {**self._form.labels, **labels})

    def _typed(self) -> dict[str, Any]:
        return {"cells": list(self._texts), "design": _design_of(self._form), "labels": self._form.labels}

    def _on_restore(self, cells: list[str | None], design: str, labels: dict[str, Any]) -> None:
        self._form, self._texts = _blank(design, labels), cells

    def _on_clear(self) -> None:
        self._on_restore([None] * 4, _design_of(self._form), {})

    def _on_cell(self, at: int, text: str) -> None:
        self._texts[at] = text

    def _on_label(self, name: str, text: str) -> None:
        self._relabel(**renamed(name, text))

    def _on_good(self, good: bool) -> None:
        self._relabel(good_outcome=good)

    def _on_design(self, design: str) -> None:
        kind = type(self._form)
        self._relabel(validate.choice("design", design, {*_DESIGNS, _design_of(self._form)}))
        if not isinstance(self._form, kind):
            self._notice = "The cells now mean something else. Check the numbers against the new headings."

    def _on_study(self, name: str) -> None:
        self._load(study(name).table)

    def _on_swap(self) -> None:
        swapped = self._form.swap_reference()
        self._texts = [self._texts[place - 1] for place in swapped.counts]
        self._form = _blank(_design_of(swapped), swapped.labels)

    def _on_paste(self, text: str) -> None:
        block = read_block(text, exposure_in_columns=self.exposure_in == "columns", kind=self._form.family)
        self._texts = list(block.cells)
        for name, label in block.labels.items():
            self._on_label(name, label)
        self._notice = " ".join(["Pasted a 2×2 block.", *block.notes, "Check it against the headings."])

    def _read(self) -> tuple[TwoByTwo | None, dict[str, Any]]:
        form, table, problem = self._form, None, ""
        values, problems = read_cells(form.cell_names, self._texts)
        if None not in values:
            try:
                table = replace(form, **dict(zip(form.cell_fields, values, strict=True)))
            except EpiError as error:
                problem = str(error)
        if table == self._loaded:
            table = self._loaded  # with its notes on who was excluded
        shown = _studies_by_table().get(table)
        design = _design_of(form)
        return table, {
            "cells": [text or "" for text in self._texts],
            "remarks": sums_worked(self._texts, values),
            "names": form.cell_names,
            "problems": problems,
            "problem": problem,
            "headings": _headings(form),
            "totals": with_totals(values),
            "family": form.family,
            "design": design,
            "designs": list({**_DESIGNS, design: _DESIGNS.get(design, design.capitalize())}.items()),
            "labels": {name: form.labels.get(name, "") for name in ("exposure", "outcome", "unit")},
            "good": form.good_outcome,
            "study": shown.name if shown else "",
            "about": [shown.about, shown.credit] if shown else table.footnotes() if table else [],
        }
