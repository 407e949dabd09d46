"""The drawing of confounding by age."""

from epiwidgets.calc.formatting import number, percent
from epiwidgets.calc.models.confounding import Confounding
from epiwidgets.plots.axes import Axis, percent_axis, ratio_axis
from epiwidgets.plots.explorers.layout import KEY_LINE, LEFT, PLOT_HEIGHT, RIGHT, margin, mark_value, page, plot, trace
from epiwidgets.plots.scene import Dots, Label, Lines, Scene, Shapes, rectangle
from epiwidgets.plots.style import EXPOSED, UNEXPOSED


def confounding(model: Confounding) -> Scene:
    risks = "; ".join(f"{age.lower()} {percent(r1)} and {percent(r0)}" for age, (r1, r0) in model.risks.items())
    scene = page(
        f"Risk of death in smokers and non-smokers: {risks}. Beside them the crude risk ratio, now "
        f"{number(model.crude)}, against the share of non-smokers who are old. The adjusted one is level at "
        f"{number(model.risk_ratio)}."
    )
    _draw_risks(scene, model)
    ends = [model.crude_at(0), model.crude_at(1), model.risk_ratio]
    y = ratio_axis(ends, "Risk ratio (log scale)", PLOT_HEIGHT, upright=True)
    panel = plot(scene, RIGHT, "Crude against adjusted", percent_axis(1, "Non-smokers who are old", steps=2), y)
    crude = Lines([trace(panel, model.crude_at, steps=20)], "purple", 2.5)
    adjusted = Lines([[(0, model.risk_ratio), (1, model.risk_ratio)]], "green", 2, dashed=True)
    panel.level(1, "ink", dashed=False)
    panel.upright(model.old_unexposed, dashed=False)
    panel.add(adjusted, crude)
    mark_value(panel, model.old_unexposed, model.risk_ratio, "green", "diamond")
    mark_value(panel, model.old_unexposed, model.crude, "purple")
    key = [(f"Crude {number(model.crude)}", crude), (f"Adjusted {number(model.risk_ratio)}", adjusted)]
    scene.key(margin(RIGHT), KEY_LINE, key)
    return scene


def _draw_risks(scene: Scene, model: Confounding) -> None:
    ages = Axis(-0.55, 2.55, "Age group", dict(enumerate(model.risks)))
    panel = plot(scene, LEFT, "Within each age, and overall", ages, percent_axis(1.08, "Risk of death", steps=6))
    for at, pair in enumerate(model.risks.values()):
        for risk, middle, colour, opacity in zip(
            pair, (at - 0.23, at + 0.23), (EXPOSED, UNEXPOSED), (1, 0.25), strict=True
        ):
            bar = rectangle(middle - 0.2, middle + 0.2, 0, risk)
            panel.add(Shapes([bar], colour, opacity), Lines([[*bar, bar[0]]], colour, 1.2))
            panel.add(Label((middle, risk), percent(risk, 2), align="center", shift=(0, -8), size=10.5))
    key = [
        ("Smokers", Dots([], EXPOSED, shape="square")),
        ("Non-smokers", Dots([], UNEXPOSED, 5, "square", hollow=True)),
    ]
    scene.key(margin(LEFT), KEY_LINE, key)
