"""Pictures in widgets: sharp, in the page's theme, with alt text. The page's half is static/picture.js."""

from base64 import b64encode
from html import escape
from io import BytesIO
from threading import RLock
from typing import TYPE_CHECKING, Any

import traitlets

from epiwidgets.widgets.base import Widget

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from epiwidgets.plots.scene import Scene

_MAX_DENSITY = 3
_STATIC_BYTES = 30_000  # 40 KB once in base64


class PictureWidget(Widget):
    """A widget with one picture. Define `draw`, and call `redraw` whenever the picture would change.

    With `defer_picture`, `redraw` only marks the picture as out of date. The page dims it and asks for a new
    one once input has paused, so the widget's numbers never wait for it.
    """

    defer_picture = False

    _picture = traitlets.Dict().tag(sync=True)
    _picture_version = traitlets.Int().tag(sync=True)

    def __init__(self, **traits: Any) -> None:
        # JupyterLab may deliver the page's messages on another thread than the one that runs cells.
        self._drawing = RLock()
        self._screen: dict[str, Any] = {"theme": "light", "density": 1}
        super().__init__(**traits)

    def draw(self, theme: str) -> "Scene | Figure | None":
        """The picture as things stand, or None for none. A Scene is much the quicker; a Figure needs `.alt`."""
        raise NotImplementedError

    def redraw(self) -> None:
        with self._drawing, self.hold_sync():
            self._picture_version += 1
            if not self.defer_picture:
                self._send_picture()

    def _send_picture(self) -> None:
        stamp = {**self._screen, "version": self._picture_version}
        shown: dict[str, Any] = {}
        try:
            if (drawn := self.draw(stamp["theme"])) is not None:
                shown = _encoded(drawn, **self._screen)
        finally:
            self._picture = {**stamp, **shown}

    def _handle_custom_msg(self, content: dict[str, Any], buffers: list[bytes]) -> None:
        if "picture_for" not in content:
            super()._handle_custom_msg(content, buffers)
            return
        # Drawing is no edit, so it must not clear the message about a bad one.
        with self._drawing, self.hold_sync():
            standing = self.error
            with self._showing_errors():
                self._screen = {key: content["picture_for"][key] for key in ("theme", "density")}
                self._send_picture()
            self.error = standing or self.error


def _encoded(drawn: "Scene | Figure", theme: str, density: float) -> dict[str, Any]:
    # matplotlib takes half a second to import, which a widget with a deferred picture must not wait for.
    from epiwidgets.plots import figure, scene, svg

    if isinstance(drawn, scene.Scene):
        source = _data_uri("svg+xml", svg.to_svg(drawn, theme).encode())
        return {"src": source, "alt": drawn.alt, "width": drawn.width, "vector": True}
    source = _data_uri("png", figure.png(drawn, min(max(density, 1), _MAX_DENSITY)))
    return {"src": source, "alt": getattr(drawn, "alt", ""), "width": figure.css_size(drawn)[0]}


def _data_uri(kind: str, image: bytes) -> str:
    return f"data:image/{kind};base64,{b64encode(image).decode()}"


def static_image(drawn: "Scene | Figure") -> str:
    """A small <img> for a widget's static HTML. Only its data URI differs from one machine to another."""
    from PIL import Image

    from epiwidgets.plots import figure, scene

    still = figure.to_figure(drawn) if isinstance(drawn, scene.Scene) else drawn
    for density, colours in ((1.5, 64), (1, 32), (1, 12)):
        image, stored = Image.open(BytesIO(figure.png(still, density))).convert("RGB"), BytesIO()
        image.quantize(colours, Image.Quantize.MAXCOVERAGE).save(stored, "png")
        if stored.tell() <= _STATIC_BYTES:
            break
    alt, width = escape(getattr(still, "alt", "")), figure.css_size(still)[0]
    return f'<img src="{_data_uri("png", stored.getvalue())}" alt="{alt}" width="{width}">'
