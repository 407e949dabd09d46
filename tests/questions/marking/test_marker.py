"""Format 2's marks: formulas, intervals, partial credit and shuffled choices."""

from string import ascii_uppercase

import pytest

from tests.questions.helpers import items, marked, written

SURVEY = "story: '{ill} of {people}'\nvalues: {people: 1130, ill: 287}"
PREVALENCE = "id: prev, prompt: P, formula: ill / people, mistakes: {ill / (people - ill): 'Odds of {ill}.'}"
STRATA = "table: {strata: {old: [120, 280, 20, 80], young: [10, 90, 40, 360]}, design: cohort}"
LEVELS = "table: {levels: {none: [40, 360], some: [60, 240], much: [70, 130]}, design: cohort}"
NETS = "study: bed-nets"


@pytest.mark.parametrize(
    ("prev", "logit", "verdicts"),
    [
        ("25.4%", -1.077, ["right", "right"]),
        (0.25, -1.099, ["right", "rounded"]),
        (0.34, -0.663, ["wrong", "followed"]),
        (None, -0.663, ["blank", "wrong"]),
    ],
)
def test_a_formula_rounds_and_follows_through(tmp_path, prev, logit, verdicts):
    path = written(tmp_path, SURVEY, PREVALENCE, "id: logit, prompt: P, formula: ln(prev / (1 - prev))")
    assert [each.verdict for each in marked(path, prev=prev, logit=logit).values()] == verdicts


@pytest.mark.parametrize(("gap", "verdict"), [(40, "followed"), (40.45, "followed"), (42.7, "wrong")])
def test_a_slip_follows_through_as_written_or_with_every_digit(tmp_path, gap, verdict):
    """The odds, 287 / 843, are 0.34045, which is written as 0.340."""
    path = written(tmp_path, SURVEY, PREVALENCE, "id: gap, prompt: P, formula: 1000 * (prev - 0.3)")
    assert marked(path, prev=0.340, gap=gap)["gap"].verdict == verdict


def test_the_authors_mistake_is_named(tmp_path):
    assert "Odds of 287." in marked(written(tmp_path, SURVEY, PREVALENCE), prev=0.3405)["prev"].message


@pytest.mark.parametrize(
    ("question", "typed", "earned"),
    [
        ("formula: people - ill", 843, True),
        ("formula: people - ill", 840, False),
        ("formula: 100 * ill / people", "25.4%", True),
        ("formula: 100 * ill / people", 25.4, True),
        ("formula: people / ill", "3.94%", False),
        ("formula: ill / people, per: 1000", 254, True),
        ("formula: ill / people, per: 1000", "25.4%", True),
        ("formula: ill / people, tolerance: 0.02", 0.27, True),
        ("formula: ill / people, tolerance: 0.001", 0.25, False),
    ],
)
def test_scales_and_tolerances(tmp_path, question, typed, earned):
    assert marked(written(tmp_path, SURVEY, f"id: q, prompt: P, {question}"), q=typed)["q"].earned is earned


@pytest.mark.parametrize(
    ("first", "size", "doubled", "verdict"),
    [
        ("tolerance: 5%", 2.95, 5.9, "right"),
        ("tolerance: 5%", 2.95, 5.74, "right"),
        ("tolerance: 5%", 2.95, 5.82, "wrong"),
        ("tolerance: 5%", 10, 20.09, "followed"),
        ("tolerance: 5%", 10, 20.4, "wrong"),
        ("name: size", 2.9, 5.8, "wrong"),
    ],
)
def test_a_tolerance_reaches_from_the_students_own_earlier_answer(tmp_path, first, size, doubled, verdict):
    """The keys are 2.87 and 5.74. A number that was merely rounded is no excuse for missing a tolerance."""
    questions = (
        f"id: size, prompt: P, formula: ill / 100, {first}",
        "id: doubled, prompt: P, formula: 2 * size, tolerance: 0.5%",
    )
    assert marked(written(tmp_path, SURVEY, *questions), size=size, doubled=doubled)["doubled"].verdict == verdict


@pytest.mark.parametrize(
    ("part", "first", "second", "typed", "verdict"),
    [
        (STRATA, "ask: risk_exposed, of: old", "ask: risk_ratio, of: old", 3.5, "followed"),
        (STRATA, "ask: risk_exposed, of: young", "ask: risk_ratio, of: old", 3.5, "wrong"),
        (STRATA, "ask: crude_risk_ratio", "formula: 2 * a", 1.4, "followed"),
        (LEVELS, "ask: risk_unexposed", "ask: risk_ratio, of: much", 0.5, "followed"),
        (NETS, "number: 3", "formula: a * total", 1260, "followed"),
        (SURVEY, "formula: people / ill", "ask: smr, given: {observed: 14, expected: a}", 20, "followed"),
    ],
)
def test_an_answer_follows_only_from_what_it_rests_on(tmp_path, part, first, second, typed, verdict):
    path = written(tmp_path, part, f"id: a, prompt: P, {first}", f"id: b, prompt: P, {second}")
    assert marked(path, a=0.7, b=typed)["b"].verdict == verdict


def test_a_formula_follows_from_the_students_table(tmp_path):
    path = written(tmp_path, NETS, "id: t, ask: table", "id: q, prompt: P, formula: total_cases / total")
    assert marked(path, t=[60, 740, 3, 997], q=0.035)["q"].verdict == "followed"


@pytest.mark.parametrize(
    ("question", "typed", "share"),
    [
        ("ask: risk_ratio_interval", [3.83, 40.8], 1),
        ("ask: risk_ratio_interval", "12.5 (95% CI 3.83–40.8)", 1),
        ("ask: risk_ratio_interval", "3.83 to 61", 0.5),
        ("ask: risk_ratio_interval, partial: false", "3.83 to 61", 0),
        ("ask: risk_ratio_interval", [1.34, 3.71], 0),
        ("ask: risk_difference_interval", "2.09 to 4.81%", 1),
        ("formula: [total / 7, total / 3]", "(257, 600)", 1),
        ("ask: table", [30, 800, 3, 997], 0.75),
        ("choices: [w1, r1, r2, w2, w3, w4], correct: [r1, r2]", ["r1"], 0.5),
        ("choices: [w1, r1, r2, w2, w3, w4], correct: [r1, r2]", ["r1", "r2", "w3"], 0.75),
        ("choices: [w1, r1, r2], correct: [r1, r2]", ["r1", "r2", "w1"], 0),
        ("choices: [w1, r1, r2], correct: [r1, r2]", ["w1"], 0),
    ],
)
def test_partial_credit(tmp_path, question, typed, share):
    mark = marked(written(tmp_path, NETS, f"id: q, prompt: P, {question}"), q=typed)["q"]
    assert (mark.share, mark.earned) == (share, share == 1)


def test_one_limit_is_asked_about(tmp_path):
    assert marked(written(tmp_path, NETS, "id: q, ask: rr_ci"), q=3.83)["q"].verdict == "unclear"


def test_format_1_gives_all_or_nothing_and_keeps_its_order(tmp_path):
    path = written(
        tmp_path, NETS, "id: t, ask: table", "id: c, prompt: P, choices: [x, y, z], correct: [x, y]", format=1
    )
    assert [each.share for each in marked(path, t=[30, 800, 3, 997], c=["x"]).values()] == [0, 0]
    assert all(items(path, f"s{n}")["c"].order == [0, 1, 2] for n in range(3))


def test_a_letter_means_the_students_own_order(tmp_path):
    choices = "prompt: P, choices: [right, None of the above, x1, x2], correct: right"
    path, places = written(tmp_path, "", f"id: q, {choices}", f"id: fixed, {choices}, shuffle: false"), set()
    for student in (f"s{n}" for n in range(8)):
        shown = [each.text for each in items(path, student)["q"].choices]
        places.add(at := shown.index("right"))
        assert shown[-1] == "None of the above"
        marks = marked(path, student, q=ascii_uppercase[at], fixed="A")
        assert marks["q"].earned and marks["fixed"].earned
        assert not marked(path, student, q=ascii_uppercase[at + 1])["q"].earned
    assert places == {0, 1, 2}
