"""A sketch of the kind of data that the chosen test is for."""

from statistics import mean, median

from epiwidgets.calc.models.chooser import Chooser
from epiwidgets.plots.axes import Axis, linear_axis
from epiwidgets.plots.explorers.layout import KEY_LINE, TOP, WHOLE, margin, page
from epiwidgets.plots.scene import Dots, Lines, Panel, Scene

_HEIGHT = 150


def sketch(model: Chooser) -> Scene:
    columns, binary = model.sketch(), model.outcome == "binary"
    continuous = model.groups == "continuous"
    groups = {"one": "in one group", "two": "in two groups", "many": "in three groups"}
    layout = "against a measured exposure" if continuous else groups[model.groups]
    kind = "yes-or-no" if binary else "roughly normal" if model.shape == "normal" else "skewed"
    joined = ", with lines joining each person's values" * model.paired
    scene = page(f"Invented data for the {model.advice.test}: a {kind} outcome {layout}{joined}.")
    scene.height = TOP + _HEIGHT + 46
    scene.heading(margin(WHOLE), 4, "Data of this kind look like this (invented)")
    highest = max(columns[1] if continuous else map(max, columns))
    y = Axis(-0.4, 1.4, "Outcome", {0: "No", 1: "Yes"}) if binary else linear_axis(0, 1.1 * highest, "Outcome", steps=4)
    names = {float(at): "ABC"[at] for at in range(len(columns))}
    x = (
        linear_axis(0, 10, "Exposure")
        if continuous
        else Axis(-0.6, len(columns) - 0.4, "Occasion" if model.paired else "Group", names)
    )
    panel = scene.panel(WHOLE[0], TOP, WHOLE[1], _HEIGHT, x, y)
    key: list[tuple[str, Dots | Lines]] = [("One measurement", Dots([], "blue"))]
    if continuous:
        panel.add(Dots(list(zip(*columns, strict=True)), "blue", 3.5))
    else:
        key += _draw_groups(panel, model, columns)
    scene.key(margin(WHOLE), KEY_LINE, key)
    return scene


def _draw_groups(panel: Panel, model: Chooser, columns: list[list[float]]) -> list[tuple[str, Lines]]:
    binary = model.outcome == "binary"

    def spot(group: int, person: int) -> tuple[float, float]:
        across, up = person * 0.618 % 1 - 0.5, person / len(columns[group]) - 0.5
        return group + across * (0.1 if model.paired else 0.35), columns[group][person] + 0.45 * up * binary

    people = [[spot(group, person) for group in range(len(columns))] for person in range(len(columns[0]))]
    key = []
    if model.paired:
        key.append(("The same person", Lines(people, "edge", 0.8)))
    if not binary:
        name, centre = ("Mean", mean) if model.shape == "normal" else ("Median", median)
        bars = [[(at - 0.25, centre(column)), (at + 0.25, centre(column))] for at, column in enumerate(columns)]
        key.append((name, Lines(bars, "orange", 2.5)))
    panel.add(*(lines for _, lines in key), Dots([each for person in people for each in person], "blue", 3.5))
    return key
