"""What every widget shares: static output for viewers with no kernel, and errors that show."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import anywidget
import ipywidgets
import traitlets

from epiwidgets.calc.errors import EpiError
from epiwidgets.calc.formula.figure_columns import lined_up
from epiwidgets.widgets.shared.plain_words import without_code
from epiwidgets.widgets.shared.saving import STATIC_MARK, WIDGET_VIEW


def script(module: str, *names: str) -> str:
    """One ES module made of the shared files and the named ones, so no build step is needed."""
    return _joined(module, ("connection", *names), ".js")


def styles(module: str, *names: str) -> str:
    return _joined(module, names, ".css")


def _joined(module: str, names: tuple[str, ...], suffix: str) -> str:
    """Each file lies beside the `module`, or else beside this one."""
    places = ([Path(each).with_name(name + suffix) for each in (module, __file__)] for name in ("base", *names))
    return "\n".join((own if own.exists() else shared).read_text(encoding="utf-8") for own, shared in places)


class StaticOutput:
    """Puts HTML and plain text with the widget's numbers beside its live view."""

    model_id: str
    still_note = "This is a still view. It shows the starting values, not changes made since."

    def static_html(self) -> str:
        """Tables, text and data-URI images only: nothing else survives in an untrusted notebook."""
        raise NotImplementedError

    def static_text(self) -> str:
        raise NotImplementedError

    def __repr__(self) -> str:
        return self.static_text()

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return {
            "text/plain": self.static_text(),
            "text/html": (
                f'<div class="{STATIC_MARK} mathjax_ignore tex2jax_ignore">'
                f"<p><em>{self.still_note} To use it, choose Run ▸ Run All Cells.</em></p>"
                f"{lined_up(self.static_html())}</div>"
            ),
            WIDGET_VIEW: {"version_major": 2, "version_minor": 1, "model_id": self.model_id},
        }


class Widget(StaticOutput, anywidget.AnyWidget):  # type: ignore[misc]
    """A component whose failures appear on the page: JupyterLab shows none raised in a callback."""

    error = traitlets.Unicode().tag(sync=True)

    def on_request(self, content: dict[str, Any], buffers: list[bytes]) -> None:
        """Answer a `model.send(...)` from the page."""

    def close(self) -> None:
        super().close()
        self.layout.close()  # ipywidgets would keep it for good

    def set_state(self, sync_data: dict[str, Any]) -> None:
        with self._showing_errors():
            super().set_state(sync_data)

    def _handle_custom_msg(self, content: dict[str, Any], buffers: list[bytes]) -> None:
        if "ping" in content:
            self.send({"pong": True})
            return
        with self._showing_errors():
            self.on_request(content, buffers)

    @contextmanager
    def _showing_errors(self) -> Iterator[None]:
        self.error = ""
        try:
            yield
        except EpiError as error:
            self.error = without_code(str(error))
        except Exception as error:
            self.log.exception("A widget callback failed")
            self.error = f"Something went wrong ({type(error).__name__}: {error})."


class Panel(StaticOutput, ipywidgets.Box):
    """Widgets laid out together, and closed together."""

    def __init__(self, children: list[ipywidgets.Widget], css_class: str, **traits: Any) -> None:
        super().__init__(children=children, **traits)
        self.add_class(css_class)

    def close(self) -> None:
        for child in self.children:
            child.close()
        super().close()
        self.layout.close()
