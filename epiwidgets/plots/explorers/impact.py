"""Drawings of the cases that an exposure accounts for."""

from epiwidgets.calc.formatting import number, percent
from epiwidgets.calc.models.impact import PEOPLE, ExtraCases, TwoRiskFactors
from epiwidgets.plots.axes import Axis, linear_axis, percent_axis
from epiwidgets.plots.explorers.layout import KEY_LINE, LEFT, RIGHT, TOP, margin, page, plot
from epiwidgets.plots.scene import Dots, Label, Scene, Shapes, rectangle

_ROWS, _PITCH = 20, 11.2
_PLACES = [((at // _ROWS + 0.5) * _ROWS / PEOPLE, at % _ROWS) for at in range(PEOPLE)]
_KINDS = {
    "baseline": ("cases anyway", "blue", 4.4, "circle", False),
    "extra": ("extra cases", "orange", 4.2, "diamond", False),
    "prevented": ("cases prevented", "green", 4, "square", True),
    "well": ("stay well", "edge", 1.6, "circle", False),
}


def extra_cases(model: ExtraCases) -> Scene:
    places, key = _PLACES, []
    for kind, count in model.people.items():
        name, colour, radius, shape, hollow = _KINDS[kind]
        if count or kind in ("baseline", "well"):
            words = name.replace("cases", "case").replace("stay", "stays") if count == 1 else name
            key.append((f"{count} {words}", Dots(places[:count], colour, radius, shape, hollow)))
        places = places[count:]
    scene = page(f"An array of {PEOPLE:,} exposed people: {', '.join(name for name, _ in key)}.")
    scene.height = 326
    scene.heading(8, 4, f"{PEOPLE:,} exposed people")
    scene.key(8, KEY_LINE, key)
    x, y = percent_axis(1, f"Share of them ({_ROWS} people to a column)", steps=10), Axis(_ROWS - 0.2, -0.5)
    scene.panel(16, TOP, _PITCH * PEOPLE / _ROWS, _PITCH * (_ROWS + 0.3), x, y).add(*(dots for _, dots in key))
    return scene


def two_risk_factors(model: TwoRiskFactors) -> Scene:
    blocks = (
        f"Factor {each.name} adds a block {percent(each.share)} wide that reaches {number(each.ratio)} times the "
        f"baseline risk: {percent(each.in_population)} of all cases."
        for each in model.factors
    )
    scene = page(" ".join(["Two charts in which area stands for cases.", *blocks]))
    highest = 6 if max(model.ratio_a, model.ratio_b) <= 5.5 else 11
    x, y = (
        percent_axis(1, "Share of the population", steps=2),
        linear_axis(0, highest, "Risk (baseline = 1)", steps=6),
    )
    for factor, place in zip(model.factors, (LEFT, RIGHT), strict=True):
        panel = plot(scene, place, f"Factor {factor.name}: {percent(factor.in_population)} of all cases", x, y)
        panel.add(
            Shapes([rectangle(0, 1, 0, 1)], "blue", 0.3),
            Shapes([rectangle(0, factor.share, 1, factor.ratio)], "orange"),
            Label((0.5, 0.5), "Cases that occur anyway", align="center", size=11),
        )
        if factor.share and factor.ratio > 1:
            panel.add(Label((0, factor.ratio), "Extra cases", "orange", shift=(1, -9), bold=True))
        exposed = f"{percent(factor.share)} exposed, risk ratio {number(factor.ratio)}"
        scene.add(Label((margin(place), KEY_LINE - 2), exposed, "muted"))
    return scene
