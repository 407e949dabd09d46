"""Drawings of odds and odds ratios."""

from epiwidgets.calc.formatting import in_full, number, percent
from epiwidgets.calc.models.odds import MoreControls, Odds, OddsAgainstRisk
from epiwidgets.plots.axes import linear_axis, log_axis, percent_axis, ratio_axis
from epiwidgets.plots.explorers.layout import (
    KEY_LINE,
    LEFT,
    PLOT_HEIGHT,
    RIGHT,
    TOP,
    WHOLE,
    margin,
    mark_value,
    page,
    plot,
    trace,
)
from epiwidgets.plots.scene import Dots, Label, Lines, Scene, Shapes, rectangle


def odds(model: Odds) -> Scene:
    ill = model.in_hundred
    scene = page(
        f"Of 100 dots, {ill} are filled and {100 - ill} are hollow. Beside them the curve of odds against "
        f"probability bends upwards, marked at probability {number(model.probability)} and odds {number(model.odds)}."
    )
    scene.heading(8, 4, "100 people")
    people = [(20 + 24.5 * (at % 10), TOP + 14 + 24.5 * (at // 10)) for at in range(100)]
    filled, hollow = Dots(people[:ill], "orange", 9), Dots(people[ill:], "edge", 8.3, hollow=True)
    scene.add(filled, hollow)
    scene.key(8, KEY_LINE, [(f"{ill} with the outcome", filled), (f"{100 - ill} without", hollow)])

    highest = next((top for top in (5, 10, 25) if model.odds <= top), 100)
    x, y = linear_axis(0, 1, "Probability"), linear_axis(0, highest, "Odds")
    panel = plot(scene, RIGHT, "Odds against probability", x, y)
    curve, equal = Lines([model.curve(highest)], "blue", 2.5), Lines([[(0, 0), (1, 1)]], "edge", 1.5, dashed=True)
    panel.add(equal, curve)
    panel.upright(model.probability, "line", dashed=False)
    mark_value(panel, model.probability, model.odds, "orange")
    scene.key(margin(RIGHT), KEY_LINE, [("Odds", curve), ("If odds equalled probability", equal)])
    return scene


def more_controls(model: MoreControls) -> Scene:
    odds_ratio, would_be = model.odds_ratio, model.would_be_risk_ratio
    scene = page(
        f"As controls are added the odds ratio stays level at {number(odds_ratio)}, while the would-be risk ratio "
        f"climbs towards it. With {in_full(model.controls)} controls it is {number(would_be)}."
    )
    x = log_axis(16, 25_000, "Controls recruited (log scale)", WHOLE[1])
    panel = plot(scene, WHOLE, "The same cases, with more and more controls", x, linear_axis(0, 6, "Ratio", steps=6))
    level = Lines([trace(panel, lambda _: odds_ratio, steps=1)], "blue", 2.5)
    drifting = Lines([trace(panel, model.would_be_at)], "orange", 2, dashed=True)
    panel.upright(model.controls, dashed=False)
    panel.add(level, drifting)
    side = -1 if x.share(model.controls) > 0.85 else 1
    for value, colour, shape, lift in ((odds_ratio, "blue", "circle", -13), (would_be, "orange", "square", 15)):
        at = (model.controls, value)
        mark_value(panel, *at, colour, shape)
        panel.add(
            Label(at, number(value), colour, align="left" if side > 0 else "right", shift=(8 * side, lift), bold=True)
        )
    scene.key(margin(WHOLE), KEY_LINE, [("Odds ratio", level), ("Would-be risk ratio (not valid here)", drifting)])
    return scene


def odds_against_risk(model: OddsAgainstRisk) -> Scene:
    here, ratio = model.shown_prevalence, model.risk_ratio
    scene = page(
        f"Against prevalence, the risk ratio is level at {number(ratio)}. At a prevalence of {percent(here)} the "
        f"odds ratio is {number(model.odds_ratio)}, and OR / RR is {number(model.factor)}."
    )
    x = percent_axis(1, "Prevalence of the outcome", steps=2)
    furthest = model.factor_at(0.93 * model.limit)
    y = ratio_axis([ratio, ratio * furthest], "Ratio (log scale)", PLOT_HEIGHT, upright=True)
    both = plot(scene, LEFT, "Odds ratio and risk ratio", x, y)
    y = ratio_axis([furthest], "OR / RR (log scale)", PLOT_HEIGHT, upright=True)
    apart = plot(scene, RIGHT, "How far apart they are", x, y)
    for panel in (both, apart):
        panel.add(Shapes([rectangle(model.limit, 1, panel.y.low, panel.y.high)], "edge", 0.18))
        if model.limit < 0.8:
            panel.add(
                Label(
                    ((1 + model.limit) / 2, panel.y.at(0.5)), "A risk\nwould\npass 1", "muted", align="center", size=11
                )
            )
        panel.level(1)
        panel.upright(here, dashed=False)
    odds_line = Lines([trace(both, lambda p: ratio * model.factor_at(p), model.limit)], "blue", 2.5)
    risk_line = Lines([[(0, ratio), (model.limit, ratio)]], "orange", 2, dashed=True)
    factor_line = Lines([trace(apart, model.factor_at, model.limit)], "green", 2.5)
    both.add(risk_line, odds_line)
    apart.add(factor_line)
    mark_value(both, here, ratio, "orange", "square")
    mark_value(both, here, model.odds_ratio, "blue")
    mark_value(apart, here, model.factor, "green", "diamond")
    scene.key(margin(LEFT), KEY_LINE, [("Odds ratio", odds_line), ("Risk ratio", risk_line)])
    scene.key(margin(RIGHT), KEY_LINE, [("f = OR / RR", factor_line)])
    return scene
