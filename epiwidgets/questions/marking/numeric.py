"""Marking a number: right, right after honest rounding, right from an earlier answer, or a named mistake."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations, islice

from epiwidgets.calc.errors import EpiError
from epiwidgets.calc.formula.formatting import number
from epiwidgets.calc.formula.steps import Step, steps_to
from epiwidgets.calc.measures import published
from epiwidgets.calc.tables.stratified import Stratified
from epiwidgets.calc.tables.tabulated import Tabulated
from epiwidgets.questions.authoring import prose
from epiwidgets.questions.authoring.items import Item, step_of
from epiwidgets.questions.authoring.schema import Question
from epiwidgets.questions.marking.diagnosis import diagnosed, scale_slips
from epiwidgets.questions.marking.meaning import Meant, unscaled as unscaled
from epiwidgets.questions.marking.mistakes import Mistake, mistakes_of
from epiwidgets.questions.marking.rounding import EXACT, RESULT_DRIFT, by_hand, gap, is_any_rounding, is_rounding, slack
from epiwidgets.questions.marking.verdicts import Mark

# Past this, a rounded answer that fits a mistake better than the right value is too coarse to credit.
DOUBTFUL = 0.02
SMALL_P = 0.001
MAX_CARRIED = 4
_CLOSE = "This is close, and may only be rounded too much on the way, but it is just what a mistake gives."


@dataclass
class Carried:
    """What a student has answered so far in one part: values by step, and the table if theirs is wrong."""

    values: dict[tuple[str, str], float] = field(default_factory=dict)
    wrong: set[str] = field(default_factory=set)
    table: Tabulated | None = None

    def keep(self, step: Step, value: float, mark: Mark) -> None:
        self.values[step.key, step.label] = value
        if mark.verdict not in ("right", "rounded"):
            self.wrong.add(step.key)

    def given(self, target: Step) -> dict[str, float]:
        """The student's own values for the steps that `target` rests on, where they are not the exact ones."""
        given, risks = {}, {key: value for (key, _), value in self.values.items() if 0 < value < 1}
        for step in steps_to(target):
            value = None if step is target else self.values.get((step.key, step.label))
            risk = step.key.replace("odds_", "risk_")
            if value is None and step.kind == "odds" and risk in risks:  # odds may be worked from the risk
                value = float(published.odds(risks[risk]))
                self.wrong |= {step.key} if risk in self.wrong else set()
            if value and gap(value, step.value) > 1e-12:
                given[step.key] = value
        return given


def mark_quantity(item: Item, reading: Meant, carried: Carried) -> Mark:
    mark = _mark_value(item, reading, carried)
    if reading.misnamed and mark.earned:
        asked = f"Your answer names another quantity than the {item.step.label}. Which do you mean?"
        return Mark("unclear", prose.literal(asked))
    return mark


def _mark_value(item: Item, reading: Meant, carried: Carried) -> Mark:
    step, typed = item.step, unscaled(reading, item.question)
    if reading.bound:
        if step.kind == "p" and step.value < typed <= SMALL_P:
            return Mark("right")
        return Mark("wrong", "Give the value itself. A bound will do only for a p-value below 0.001.")
    if gap(typed, step.value) <= EXACT or _is_whole_people(typed, step):
        return Mark("right")
    if is_rounding(typed, step.value, step.kind):
        if item.question.formulas and step.kind == "count" and gap(typed, step.value) > slack(step):
            return _followed(item, typed, carried) or Mark.mistaken("rounded too coarsely")
        if gap(typed, step.value) > DOUBTFUL and step.kind != "p" and _has_rival(item, typed):
            return _followed(item, typed, carried) or diagnosed(item, reading)
        return Mark("right")
    if followed := _followed(item, typed, carried):
        return followed
    if _is_honestly_rounded(item, typed):
        return _rounded(item)
    if gap(typed, step.value) > slack(step):
        return diagnosed(item, reading)
    for each in mistakes_of(item):
        if _fits(typed, each.value, step) and gap(typed, each.value) < gap(typed, step.value):
            return Mark("wrong", f"{_CLOSE} {each.advice}", each.name)
    return _rounded(item)


def is_tolerated(question: Question, typed: float, value: float) -> bool:
    """Whether `typed` is within the author's tolerance of `value`, or with none equals it. Both are unscaled."""
    typed, value = (each * (question.per or 1) for each in (typed, value))
    return math.isfinite(value) and abs(typed - value) <= (question.margin(value) or 0) + 1e-9 * abs(value)


def _likeliest(item: Item) -> Iterator[Mistake]:
    """The mistakes that a question is set to catch: the author's, the first usual one, and not pooling strata."""
    usual = mistakes_of(item)
    yield from islice(usual, len(item.own_mistakes) + bool(item.question.ask))
    if isinstance(item.table, Stratified):
        yield from islice((each for each in usual if each.name == "strata averaged"), 1)


def _has_rival(item: Item, typed: float) -> bool:
    """Whether `typed` is much nearer to what a likeliest mistake gives, as 13 is to 12.95 and not to 12.5."""
    right = item.step.value
    return any(
        gap(each.value, right) > DOUBTFUL and gap(typed, each.value) < gap(typed, right) / 4
        for each in _likeliest(item)
    )


def _is_honestly_rounded(item: Item, typed: float) -> bool:
    """Whether rounding on the way gives `typed`, and no likeliest mistake gives it better."""
    step = item.step
    if gap(typed, step.value) > RESULT_DRIFT or (step.kind == "ratio" and typed == 1):
        return False
    fits = [gap(typed, value) for value in by_hand(step, {}) if _fits(typed, value, step)]
    if gap(typed, step.value) > 2 * DOUBTFUL:  # the result may not be coarsely rounded too
        fits = [each for each in fits if each <= DOUBTFUL / 2]
    return bool(fits) and not any(gap(typed, each.value) < min(fits) for each in _likeliest(item))


def _is_whole_people(typed: float, step: Step) -> bool:
    """A number needed is by custom rounded up."""
    return step.key.startswith("number_needed") and typed in (math.ceil(step.value - 1e-9), round(step.value))


def _fits(typed: float, value: float, step: Step) -> bool:
    return is_rounding(typed, value, step.kind)


def _rounded(item: Item) -> Mark:
    exact = number(item.key, 4, apart_from=1)
    return Mark("rounded", f"Rounding on the way moved your result. With every digit kept it is {exact}.")


def _routes(item: Item, carried: Carried) -> Iterator[tuple[Step, dict[str, float]]]:
    """The step on the right table and on the student's, with each choice of their earlier values."""
    steps = [item.step]
    if carried.table is not None and item.question.ask:
        try:
            steps.append(step_of(carried.table, item.question.ask, item.question.level))
        except EpiError:
            steps = [item.step]
    for step in steps:
        given = carried.given(step)
        if len(given) > MAX_CARRIED:
            yield step, given
        latest = list(given.items())[-MAX_CARRIED:]
        for size in range(len(latest), -1 if step is not item.step else 0, -1):
            yield from ((step, dict(chosen)) for chosen in combinations(latest, size))


def _follows_unrounded(typed: float, step: Step, given: dict[str, float], key: str) -> bool:
    """A slip may be written down to three figures, and yet carried on with every digit."""
    if float(f"{given[key]:.3g}") != given[key]:
        return False
    half = 10 ** math.floor(math.log10(abs(given[key]))) / 200
    ends = [step.evaluate(given | {key: given[key] + each}) or math.nan for each in (-half, half)]
    return ends[0] <= typed <= ends[1] or ends[1] <= typed <= ends[0]


def _followed(item: Item, typed: float, carried: Carried) -> Mark | None:
    routes = sorted(_routes(item, carried), key=lambda route: bool(carried.wrong & route[1].keys()))
    for step, given in routes:
        value = step.evaluate(given)
        if not value or not math.isfinite(value):
            continue
        near = gap(typed, value) <= RESULT_DRIFT and any(_fits(typed, each, step) for each in by_hand(step, given))
        near = near or any(_follows_unrounded(typed, step, given, key) for key in carried.wrong & given.keys())
        near = near or is_tolerated(item.question, typed, value)
        if _fits(typed, value, step) or near or (step.kind == "count" and typed == math.ceil(value)):
            slipped = [each.label for each in steps_to(step) if each.key in carried.wrong & given.keys()]
            if step is item.step and not slipped:
                return _rounded(item)
            source = " and ".join(slipped) if step is item.step else "table"
            source = "risk" if step.key in given else source
            return Mark("followed", f"This follows correctly from your {source}, where the slip is, so it counts.")
    return None


def mark_number(question: Question, reading: Meant) -> Mark:
    """Against the author's number: within their tolerance, or with none, sensibly rounded."""
    assert question.number is not None

    typed, per = reading.value, reading.per or (reading.over if reading.over in (1000, 10_000, 100_000) else None)
    # To "how many percent?" or "per 1,000?", 25% and 25 per 1,000 both say 25.
    if per and (abs(question.number) > 1 or per != 100) and re.search(r"%|\bper(cent|\b)", question.prompt):
        typed = min(typed, float(f"{typed * per:.15g}"), key=lambda each: gap(each, question.number or 0))

    def fits(typed: float, value: float) -> bool:
        if question.tolerance is None:
            # A whole number is a count, such as degrees of freedom, and is not to be rounded.
            return gap(typed, value) <= EXACT if value == int(value) else is_rounding(typed, value)
        return is_tolerated(question, typed, value)

    if reading.bound:
        return Mark("wrong", "Give the value itself, not a bound.")
    if fits(typed, question.number):
        return Mark("right")
    for value, feedback in sorted(question.mistakes.items(), key=lambda each: abs(typed - each[0])):
        if fits(typed, value) or is_rounding(typed, value):
            return Mark("wrong", feedback, f"answered {number(value, 6)}")
    if is_any_rounding(typed, question.number):
        return Mark.mistaken("rounded too coarsely")
    slips = [name for name, value in reading.but_for if fits(value, question.number)]
    misplaced = scale_slips(question.number, reading, share=abs(question.number) < 1)
    if slips := slips + [each.name for each in misplaced if is_rounding(typed, each.value)]:
        return Mark.mistaken(slips[0])
    return Mark("wrong", "Check what is asked, then each step of your arithmetic.")
