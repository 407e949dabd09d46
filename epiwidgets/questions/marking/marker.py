"""The one marking engine, for practice in a notebook and for grading a class.

A response is plain data: text, a number, a list of them, or None.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from epiwidgets.calc.errors import EpiError
from epiwidgets.calc.tables.levels import ExposureLevels
from epiwidgets.calc.tables.two_by_two import Table, TwoByTwo
from epiwidgets.questions.authoring import formulas, prose
from epiwidgets.questions.authoring.items import Item
from epiwidgets.questions.authoring.schema import Kind
from epiwidgets.questions.authoring.variants import Data
from epiwidgets.questions.marking.meaning import Meant, as_asked, unscaled
from epiwidgets.questions.marking.mistakes import rearranged, with_totals
from epiwidgets.questions.marking.numeric import Carried, is_tolerated, mark_number, mark_quantity
from epiwidgets.questions.marking.verdicts import Mark
from epiwidgets.questions.typed_answers import is_blank, read_answer, read_cells, read_choices, read_interval


def understood(kind: Kind, response: Any, choices: Sequence[str], table: Data | None) -> Any:
    """What a response means for its kind of question. An EpiError says why it cannot be read."""
    if kind in ("quantity", "number"):
        return read_answer(response)
    if kind == "interval":
        return read_interval(response)
    if kind == "table":
        assert isinstance(table, TwoByTwo)
        return read_cells(response, table.cell_names)
    if kind == "text":
        return " ".join(map(str, response)) if isinstance(response, list) else str(response).strip()
    return read_choices(response, choices, kind == "choices")


def meaning(item: Item, response: Any) -> Any:
    """As `understood`, with each number in the question's own terms."""
    kind = item.question.kind
    meant = understood(kind, response, [each.text for each in item.choices], item.table)
    if kind == "interval":
        return tuple(map(as_asked, item.numeric, meant))
    return as_asked(item, meant) if kind in ("quantity", "number") else meant


@dataclass
class _Earlier:
    """A student's answers so far in one part: each number with its mark, and each table filled in wrongly."""

    numbers: list[tuple[Item, float, Mark]] = field(default_factory=list)
    tables: dict[str | None, TwoByTwo] = field(default_factory=dict)

    def carried_to(self, item: Item) -> Carried:
        """A formula can rest on any of them. A measure rests only on those about its own table."""
        question, carried = item.question, Carried()
        carried.table = self.tables.get(question.of) if question.ask and item.table else None
        for each, value, mark in self.numbers:
            if question.formulas:
                carried.keep(each.term, value, mark)
            elif each.table and each.question.ask and (each.question.of == question.of or _is_of_the_reference(each)):
                carried.keep(each.step, value, mark)
        return carried

    def tolerated(self) -> "_Earlier":
        """The numbers that the author's own tolerance let in, and so are fit to work on from."""
        return _Earlier([each for each in self.numbers if each[0].question.tolerance and each[2].earned])


def _is_of_the_reference(item: Item) -> bool:
    return isinstance(item.scene.table, ExposureLevels) and item.step.key.endswith("_unexposed")


def mark_part(items: Sequence[Item], responses: Mapping[str, Any]) -> dict[str, Mark]:
    """The marks for one part, in order, so that each answer can follow through from those before it."""
    earlier = _Earlier()
    marks = {item.question.id: _mark(item, responses.get(item.question.id), earlier) for item in items}
    all_or_nothing = (each.question.id for each in items if not each.question.partial)
    return marks | {name: replace(marks[name], credit=0) for name in all_or_nothing if marks[name].credit}


def _mark(item: Item, response: Any, earlier: _Earlier) -> Mark:
    if is_blank(response):
        return Mark("blank")
    try:
        item.check()
        meant = meaning(item, response)
    except EpiError as error:
        return Mark("unclear", prose.literal(str(error)))
    match item.question.kind:
        case "quantity":
            return _mark_computed(item, meant, earlier)
        case "interval":
            return _mark_interval(item, meant, earlier)
        case "number":
            mark = mark_number(item.question, meant)
            earlier.numbers.append((item, item.key if mark.earned else meant.value, mark))
            return mark
        case "table":
            return _mark_table(item, meant, earlier)
        case "text":
            return Mark("written")
    return _mark_choices(item, meant)


def _mark_computed(item: Item, reading: Meant, earlier: _Earlier) -> Mark:
    if item.question.formulas:
        reading = _on_the_formulas_scale(item, reading)
        mark = _mark_formula(item, reading, earlier)
    else:
        mark = mark_quantity(item, reading, earlier.carried_to(item))
    earlier.numbers.append((item, unscaled(reading, item.question), mark))
    return mark


def _on_the_formulas_scale(item: Item, reading: Meant) -> Meant:
    """Where the formula itself multiplies by 100, "30%" says 30."""
    if reading.per and not item.question.per and formulas.is_scaled_by(item.step, reading.per):
        return replace(reading, value=float(f"{reading.value * reading.per:.15g}"), per=None)
    return reading


def _mark_formula(item: Item, reading: Meant, earlier: _Earlier) -> Mark:
    question = item.question
    strict = question.tolerance or formulas.is_tally(item.step)
    if strict and not reading.bound:
        keys = item.step.value, item.step.evaluate(earlier.tolerated().carried_to(item).given(item.step))
        if any(is_tolerated(question, unscaled(reading, question), key) for key in keys):
            return Mark("right")
    mark = mark_quantity(item, reading, earlier.carried_to(item))
    if strict and mark.verdict in ("right", "rounded"):
        return Mark("wrong", "That is close, but not close enough. Keep every digit until the end.", "too far out")
    if mark.verdict == "wrong" and (table := earlier.tables.get(None)):
        with suppress(EpiError):
            theirs = item.on(table)
            theirs.check()
            if mark_quantity(theirs, reading, earlier.carried_to(item)).earned:
                return Mark("followed", "This follows correctly from your table, where the slip is, so it counts.")
    return mark


def _mark_interval(item: Item, limits: tuple[Meant, Meant], earlier: _Earlier) -> Mark:
    marks = [_mark_computed(each, reading, earlier) for each, reading in zip(item.numeric, limits, strict=True)]
    worst = min(
        marks,
        key=lambda mark: (
            mark.earned,
            mark.verdict != "unclear",
            mark.verdict != "followed",
            mark.verdict == "right",
            not mark.mistake,
        ),
    )
    if marks[0].earned == marks[1].earned or worst.verdict == "unclear":
        return worst
    good, bad = ("lower", "upper") if marks[0].earned else ("upper", "lower")
    return replace(worst, message=f"The {good} limit is right, and the {bad} is not. {worst.message}", credit=0.5)


def _mark_table(item: Item, cells: tuple[float, ...], earlier: _Earlier) -> Mark:
    table = item.cells
    if cells == table.counts:
        return Mark("right")
    with suppress(EpiError):  # a table with an empty group leads nowhere
        earlier.tables[item.question.of] = type(table)(*cells, **table.labels)
    wrong = [name.lower() for name, x, y in zip(table.cell_names, cells, table.counts, strict=True) if x != y]
    slips = [name for name, order in rearranged(table) if cells == tuple(table.counts[at] for at in order)]
    if isinstance(table, Table) and cells == with_totals(table)[0]:
        slips.append("total in place of a cell")
    misread = Mark("wrong", f"Read the story again for: {', '.join(wrong)}.", "cells misread")
    return replace(Mark.mistaken(slips[0]) if slips else misread, credit=1 - len(wrong) / len(cells))


def _mark_choices(item: Item, picked: frozenset[int]) -> Mark:
    right, choices = item.right_choices, item.choices
    shown = sorted(picked if picked == right else picked - right, key=item.order.__getitem__)
    notes = [choices[at].feedback for at in shown if choices[at].feedback]
    if picked == right:
        return Mark("right", "\n\n".join(notes))
    credit = 0.0
    if item.question.kind == "choices":
        extra = ["At least one of your picks does not belong."] * bool(picked - right)
        notes = [" ".join(extra + ["At least one right choice is missing."] * bool(right - picked)), *notes]
        # Ticking everything earns nothing, and so on average does ticking at random.
        credit = len(picked & right) / len(right) - len(picked - right) / max(len(choices) - len(right), 1)
    mistake = f"chose “{item.question.choices[item.order[shown[0]]].text}”" if shown else "missed a right choice"
    return Mark("wrong", "\n\n".join(notes), mistake, credit=max(credit, 0))
