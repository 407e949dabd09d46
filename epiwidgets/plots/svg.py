"""A Scene as SVG: sharp on any screen, and written in a millisecond or two."""

from collections.abc import Iterator, Sequence
from html import escape

from epiwidgets.plots.scene import DASH, HOLLOW_EDGE, OUTLINES, Dots, Label, Lines, Mark, Panel, Point, Scene, Shapes
from epiwidgets.plots.style import LINE_HEIGHT, TEXT_SIZE, Theme, theme_named
from epiwidgets.plots.text import text_width

# None is wider than the font that labels are measured in.
_FONTS = "'Segoe UI', 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif"
_ANCHORS = {"left": "start", "center": "middle", "right": "end"}


def to_svg(scene: Scene, theme: str = "light") -> str:
    colours = theme_named(theme)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {scene.width:g} {scene.height:g}" '
        f'width="{scene.width:g}" height="{scene.height:g}" font-family="{_FONTS}" stroke-linejoin="round">'
    ]
    for at, panel in enumerate(scene.layers()):
        box = f'x="{panel.left:g}" y="{panel.top:g}" width="{panel.width:g}" height="{panel.height:g}"'
        parts += [f'<clipPath id="p{at}"><rect {box}/></clipPath>', *_frame(panel, colours)]
        parts += [_mark(mark, panel, colours, f'clip-path="url(#p{at})"') for mark in panel.marks]
    return "".join(parts) + "</svg>"


def _frame(panel: Panel, colours: Theme) -> Iterator[str]:
    x, y = panel.x, panel.y
    left, bottom = panel.left, panel.top + panel.height
    for value, name in y.ticks.items():
        level = panel.pixel((x.low, value))[1]
        yield f'<path d="M{left:g} {level:.1f}h{panel.width:g}" stroke="{colours["line"]}" stroke-width="0.7"/>'
        yield _text(Label((left - 6, level), name, "muted", align="right"), colours)
    if x.ticks:
        yield f'<path d="M{left:g} {bottom:g}h{panel.width:g}" stroke="{colours["edge"]}"/>'
    for value, name in x.ticks.items():
        place = panel.pixel((value, y.low))[0]
        yield f'<path d="M{place:.1f} {bottom:g}v4" stroke="{colours["edge"]}"/>'
        yield _text(Label((place, bottom + 14), name, "muted", align="center"), colours)
    if x.label:
        yield _text(Label((left + panel.width / 2, bottom + 33), x.label, align="center"), colours)
    if y.label:
        inset = max(map(text_width, y.ticks.values()), default=0) + 18
        label = _text(Label((0, 0), y.label, align="center"), colours)
        yield f'<g transform="translate({left - inset:.1f} {bottom - panel.height / 2:g}) rotate(-90)">{label}</g>'


def _mark(mark: Mark, panel: Panel, colours: Theme, clip: str) -> str:
    colour = colours[mark.colour]
    match mark:
        case Lines():
            dash = f' stroke-dasharray="{DASH[0] * mark.width:g} {DASH[1] * mark.width:g}"' * mark.dashed
            path = "".join(_path(each, panel) for each in mark.paths)
            return f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{mark.width:g}"{dash} {clip}/>'
        case Shapes():
            path = "".join(_path(each, panel) + "z" for each in mark.outlines)
            return f'<path d="{path}" fill="{colour}" fill-opacity="{mark.opacity:g}" {clip}/>'
        case Dots():
            outline = _outline(mark)
            path = "".join(_path([point], panel) + outline for point in mark.points)
            hollow = f'fill="{colours["paper"]}" stroke="{colour}" stroke-width="{HOLLOW_EDGE}"'
            return f'<path d="{path}" ' + (hollow if mark.hollow else f'fill="{colour}"') + "/>"
        case Label():
            return _text(mark, colours, panel.pixel(mark.at))


def _path(points: Sequence[Point], panel: Panel) -> str:
    return "M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in map(panel.pixel, points))


def _outline(dots: Dots) -> str:
    """One dot, drawn from its centre."""
    r = dots.radius
    if dots.shape == "circle":
        return f"m{-r:g} 0a{r:g} {r:g} 0 1 0 {2 * r:g} 0a{r:g} {r:g} 0 1 0 {-2 * r:g} 0"
    corners = OUTLINES[dots.shape]
    moves = zip([(0.0, 0.0), *corners], corners, strict=False)
    return "m" + " ".join(f"{(x - x0) * r:.2f} {(y - y0) * r:.2f}" for (x0, y0), (x, y) in moves) + "z"


def _text(label: Label, colours: Theme, at: Point | None = None) -> str:
    x, y = at or label.at
    lines = label.text.split("\n")
    step = label.size * LINE_HEIGHT
    first = y + label.shift[1] + 0.35 * label.size - step * (len(lines) - 1) / 2
    style = f'fill="{colours[label.colour]}" text-anchor="{_ANCHORS[label.align]}"'
    # The page's fonts are smaller for their size than matplotlib's.
    style += f' font-size="{label.size * 13 / TEXT_SIZE:.1f}"' + ' font-weight="600"' * label.bold
    return "".join(
        f'<text x="{x + label.shift[0]:.1f}" y="{first + row * step:.1f}" {style}>{escape(line)}</text>'
        for row, line in enumerate(lines)
    )
