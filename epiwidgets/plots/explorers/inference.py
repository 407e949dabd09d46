"""Drawings of confidence intervals and p-values."""

import math

from epiwidgets.calc.formatting import number, p_value, percent
from epiwidgets.calc.models.inference import STUDIES, NullDistribution, PValueCurve, RepeatStudy
from epiwidgets.plots.axes import linear_axis, log_axis, ratio_axis
from epiwidgets.plots.explorers.layout import KEY_LINE, PLOT_HEIGHT, WHOLE, margin, mark_value, page, plot, trace
from epiwidgets.plots.scene import Dots, Label, Lines, Panel, Scene, Shapes, rectangle


def repeat_study(model: RepeatStudy) -> Scene:
    truth = model.risk_ratio
    scene = page(
        f"The {percent(model.level)} confidence intervals of {STUDIES} studies side by side. {model.covering} cross "
        f"the line at the true risk ratio of {number(truth)}, and {model.significant} stay clear of 1."
    )
    y = log_axis(truth / 8, truth * 8, "Risk ratio (log scale)", PLOT_HEIGHT, upright=True)
    heading = f"{STUDIES} studies, each with its {percent(model.level)} confidence interval"
    panel = plot(scene, WHOLE, heading, linear_axis(0, STUDIES + 1, "Study", steps=6), y)
    panel.level(1, "ink")
    studies = [(at, each) for at, each in enumerate(model.intervals, start=1) if not math.isnan(each.value)]
    key: list[tuple[str, Dots | Lines]] = []
    for holds, name, colour, width, radius, shape in (
        (True, "Holds the truth", "blue", 1.2, 1.8, "circle"),
        (False, "Misses it", "orange", 2.4, 3.4, "diamond"),
    ):
        chosen = [(at, each) for at, each in studies if each.holds(truth) == holds]
        dots = Dots([(at, each.value) for at, each in chosen if y.low <= each.value <= y.high], colour, radius, shape)
        panel.add(
            Lines([[(at, y.clamp(each.low)), (at, y.clamp(each.high))] for at, each in chosen], colour, width), dots
        )
        panel.add(Dots([(at, y.high) for at, each in chosen if each.high > y.high], colour, 2.2, "up"))
        panel.add(Dots([(at, y.low) for at, each in chosen if each.low < y.low], colour, 2.2, "down"))
        key.append((name, dots))
    panel.level(truth, "ink", dashed=False)
    key += [
        (f"Truth ({number(truth)})", Lines([], width=1.2)),
        ("No association (1)", Lines([], width=1.2, dashed=True)),
    ]
    scene.key(margin(WHOLE), KEY_LINE, key)
    return scene


def null_distribution(model: NullDistribution) -> Scene:
    observed = model.exposed_cases
    tails = "Both tails are" if model.alternative == "two-sided" else "One tail is"
    scene = page(
        f"The distribution of exposed cases under the null hypothesis, a bell centred on {number(model.expected)}, "
        f"with the observed {observed} marked. {tails} shaded: {model.result.value_text}."
    )
    x = linear_axis(-0.5, model.cases + 0.5, f"Cases in the exposed group, of {model.cases}", steps=9)
    y = linear_axis(0, 1.2 * max(model.chances), "Probability", steps=4)
    panel = plot(scene, WHOLE, "What chance alone would give", x, y)
    exact = model.test == "fisher"
    reach = 0.5 * exact
    stretches = [(x.clamp(low - reach), x.clamp(high + reach)) for low, high in model.tails]
    panel.add(Shapes([rectangle(*stretch, 0, y.high) for stretch in stretches], "orange", 0.1))
    if exact:
        _draw_chances(panel, model)
    else:
        _draw_normal(panel, model, stretches)
    panel.upright(observed, "ink", dashed=False)
    side = -1 if x.share(observed) > 0.75 else 1
    at = (observed, y.at(0.95))
    panel.add(Label(at, f"Observed: {observed}", align="left" if side > 0 else "right", shift=(6 * side, 0), bold=True))
    key = [(f"As extreme as observed, or more: {model.result.value_text}", Dots([], "orange", shape="square"))]
    scene.key(margin(WHOLE), KEY_LINE, key)
    return scene


def _draw_chances(panel: Panel, model: NullDistribution) -> None:
    for extreme, colour, opacity in ((False, "blue", 0.4), (True, "orange", 1)):
        counts = [count for count in range(model.cases + 1) if model.is_extreme(count) == extreme]
        panel.add(Shapes([rectangle(k - 0.42, k + 0.42, 0, model.chances[k]) for k in counts], colour, opacity))


def _draw_normal(panel: Panel, model: NullDistribution, tails: list[tuple[float, float]]) -> None:
    height = model.normal.pdf
    for low, high in tails:
        edge = [(place, height(place)) for place in (low + (high - low) * step / 60 for step in range(61))]
        panel.add(Shapes([[(low, 0), *edge, (high, 0)]], "orange"))
    panel.add(Lines([trace(panel, height, steps=120)], "blue"))


def p_value_curve(model: PValueCurve) -> Scene:
    value, low, high = model.interval
    alpha, level = model.alpha, percent(model.level)
    scene = page(
        f"The p-value of each possible odds ratio peaks at {number(value)} and falls to {number(alpha)} at "
        f"{number(low)} and {number(high)}. At {number(model.hypothesis)} it is marked: {p_value(model.p_value)}."
    )
    x = ratio_axis([*model.reach, model.hypothesis], "Hypothesis: the true odds ratio (log scale)", WHOLE[1])
    panel = plot(
        scene, WHOLE, "How well each hypothesis fits the data", x, linear_axis(0, 1.04, "Two-sided p-value", steps=6)
    )
    ratios = [x.low, *(x.clamp(model.ratio_at(step / 12)) for step in range(-48, 49)), x.high]
    curve = [(ratio, model.p_at(ratio)) for ratio in ratios]
    inside = [(low, alpha), *(point for point in curve if low < point[0] < high), (high, alpha)]
    interval = Lines([[(low, alpha), (high, alpha)]], "green", 4)
    panel.upright(1)
    panel.level(alpha)
    panel.add(Shapes([inside], "blue", 0.12), Lines([curve], "blue", 2.5), interval)
    panel.upright(model.hypothesis, "orange", dashed=False)
    mark_value(panel, model.hypothesis, model.p_value, "orange")
    side = 1 if model.hypothesis > value else -1
    at = (model.hypothesis, min(model.p_value + 0.12, 0.98))
    room = (1 - x.share(at[0]) if side > 0 else x.share(at[0])) > 0.17
    side = side if room else -side
    panel.add(
        Label(
            at, p_value(model.p_value), "orange", align="left" if side > 0 else "right", shift=(8 * side, 0), bold=True
        )
    )
    key: list[tuple[str, Dots | Lines]] = [
        ("Hypothesis tested", Dots([], "orange")),
        (f"{level} confidence interval: where p is above {number(alpha)}", interval),
    ]
    scene.key(margin(WHOLE), KEY_LINE, key)
    return scene
