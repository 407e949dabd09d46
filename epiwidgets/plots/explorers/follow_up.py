"""Drawings of a cohort over time, and of controls drawn from one."""

from epiwidgets.calc.formatting import number, percent
from epiwidgets.calc.models.follow_up import PEOPLE_SHOWN, REPEATS, ControlSampling, FollowUp
from epiwidgets.plots.axes import Axis, linear_axis, log_axis, percent_axis, ratio_axis
from epiwidgets.plots.explorers.layout import KEY_LINE, PLOT_HEIGHT, RIGHT, TOP, margin, mark_value, page, plot, trace
from epiwidgets.plots.intervals import draw_estimate, numbers_of
from epiwidgets.plots.scene import Dots, Label, Lines, Scene, Shapes, rectangle
from epiwidgets.plots.style import EXPOSED, UNEXPOSED

LONGEST_FOLLOW_UP = 40


def follow_up(model: FollowUp) -> Scene:
    years = model.years
    risk_ratio, odds_ratio = model.risk_ratio_at(years), model.odds_ratio_at(years)
    exposed, unexposed = (sum(case for _, case in group) for group in model.people())
    scene = page(
        f"Follow-up lines of {PEOPLE_SHOWN} exposed and {PEOPLE_SHOWN} unexposed people: by year {number(years)}, "
        f"{exposed} and {unexposed} are cases. Beside them three ratios against time: the rate ratio is level at "
        f"{number(model.rate_ratio)}, the risk ratio is {number(risk_ratio)} and the odds ratio {number(odds_ratio)}."
    )
    x = linear_axis(0, LONGEST_FOLLOW_UP, "Years of follow-up", steps=4)
    _draw_people(scene, model, x)

    furthest = min(max(model.odds_ratio_at(LONGEST_FOLLOW_UP), 0.01), 100)
    y = ratio_axis([model.rate_ratio, furthest], "Ratio (log scale)", PLOT_HEIGHT, upright=True)
    panel = plot(scene, RIGHT, "Three ratios in a large cohort", x, y)
    panel.level(1)
    panel.upright(years, dashed=False)
    key = []
    for name, function, colour, shape in (
        ("Odds ratio", model.odds_ratio_at, "purple", "circle"),
        ("Rate ratio", lambda _: model.rate_ratio, "ink", "diamond"),
        ("Risk ratio", model.risk_ratio_at, "green", "square"),
    ):
        panel.add(Lines([trace(panel, function, steps=40)], colour))
        mark_value(panel, years, function(years), colour, shape)
        key.append((name, Dots([], colour, shape=shape)))
    scene.key(margin(RIGHT), KEY_LINE, key)
    return scene


def _draw_people(scene: Scene, model: FollowUp, x: Axis) -> None:
    scene.heading(8, 4, f"{PEOPLE_SHOWN} typical people of each group")
    panel = scene.panel(86, TOP, 196, PLOT_HEIGHT, x, Axis(2 * PEOPLE_SHOWN + 2, 0))
    groups = zip(model.people(), ("Exposed", "Unexposed"), (EXPOSED, UNEXPOSED), (1, PEOPLE_SHOWN + 2), strict=True)
    for people, name, colour, first in groups:
        ends = [((time, row), case) for row, (time, case) in enumerate(people, start=first)]
        panel.add(
            Lines([[(0, end[1]), end] for end, _ in ends], colour, 1.6),
            Dots([end for end, case in ends if case], colour, 3.6, "diamond"),
            Dots([end for end, case in ends if not case], colour, 2.6, hollow=True),
            Label((0, first + (PEOPLE_SHOWN - 1) / 2), name, colour, align="right", shift=(-8, 0)),
        )
    scene.key(8, KEY_LINE, [("Became a case", Dots([], shape="diamond")), ("Still at risk", Dots([], hollow=True))])


_NAMES, _PLOT, _LENGTH, _NUMBERS = 8, 176, 250, 444


def control_sampling(model: ControlSampling) -> Scene:
    truths = ", ".join(f"{name} {number(value)}" for name, value in model.truths.items())
    scene = page(
        f"Smokers are {percent(model.case_share)} of the cases and {percent(model.control_share)} of the controls "
        f"drawn, against {percent(model.pool_share)} in a fair sample. The source population has {truths}. "
        f"This study's odds ratio is {model.estimate.value_text}, and {REPEATS} repeats scatter around "
        f"{number(model.long_run)}."
    )
    scene.height = 352
    _draw_shares(scene, model)
    _draw_ratios(scene, model)
    return scene


def _name_row(scene: Scene, y: float, name: str, figures: str, bold: bool = False) -> None:
    scene.add(Label((_NAMES, y), name, bold=bold), Label((_NUMBERS, y), figures, bold=bold))


def _draw_shares(scene: Scene, model: ControlSampling) -> None:
    scene.heading(_NAMES, 4, "Do the controls look like their source?")
    panel = scene.panel(_PLOT, 26, _LENGTH, 68, percent_axis(1, "Share who smoke"), Axis(94, 26))
    pool = "Person-time at risk" if model.sampling == "density" else "Still well at the end"
    for y, name, share, colour in (
        (37, "Cases", model.case_share, "edge"),
        (58, pool, model.pool_share, "blue"),
        (79, "Controls drawn", model.control_share, "orange"),
    ):
        panel.add(Shapes([rectangle(0, share, y + 7, y - 7)], colour))
        _name_row(scene, y, name, percent(share))
    panel.upright(model.pool_share, "ink")


def _draw_ratios(scene: Scene, model: ControlSampling) -> None:
    scene.heading(_NAMES, 146, "What does the study estimate?")
    target = model.truths[model.target]
    # The axis changes only when it must, so that the eye sees the dots move.
    lowest = 0.4 if model.long_run > 1.2 else 0.1
    highest = 10 if max(model.truths["odds ratio"], model.long_run) < 5 else 100
    x = log_axis(lowest, highest, "Ratio (log scale)", _LENGTH)
    panel = scene.panel(_PLOT, 168, _LENGTH, 138, x, Axis(306, 168))
    panel.upright(1)
    panel.upright(target, "blue", dashed=False)
    for y, (name, value) in zip((179, 200, 221), model.truths.items(), strict=True):
        aimed = name == model.target
        panel.add(Dots([(value, y)], "blue", 4.5, "diamond", hollow=not aimed))
        _name_row(scene, y, f"Source {name}", number(value), aimed)
    draw_estimate(panel, 250, model.estimate, "orange")
    _name_row(scene, 250, "This study's odds ratio", numbers_of(model.estimate))
    spots = [(x.clamp(value), 270 + 28 * (at * 0.618 % 1)) for at, value in enumerate(model.repeats)]
    panel.add(Dots([spot for spot in spots if x.low < spot[0] < x.high], "orange", 1.8))
    for edge, arrow in ((x.low, "left"), (x.high, "right")):
        panel.add(Dots([spot for spot in spots if spot[0] == edge], "orange", 2.5, arrow))
    _name_row(scene, 284, f"{REPEATS} repeats of it", f"around {number(model.long_run)}")
