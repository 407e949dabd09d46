"""Key press to painted page in JupyterLab: every explorer's every slider, against a bare slider that updates a label.

The two are pressed in turn, so that a busy machine slows both. Name explorers to run only those.
"""

import statistics
import sys
import tempfile

from epiwidgets.explorers import EXPLORERS
from tests.browser.lab import NOTEBOOK, command, jupyterlab

TARGET = 1.3
# With 20 presses a ratio scatters by about 0.1, and a few sliders miss the target by chance.
WARM_UP, PRESSES = 2, 50
BARE = """import epiwidgets as ew
import ipywidgets
slider, label = ipywidgets.IntSlider(50), ipywidgets.HTML("50")
slider.observe(lambda change: setattr(label, "value", str(change.new)), "value")
ipywidgets.VBox([slider, label])"""

# Resolves to the milliseconds from the next key press to the end of the frame that shows the label or the picture.
STOPWATCH = """shown => {
  let pressed;
  window.addEventListener("keydown", (event) => (pressed = event.timeStamp), { capture: true, once: true });
  window.lap = new Promise((resolve) => {
    const changes = new MutationObserver(async () => {
      changes.disconnect();
      if (shown.complete === false) await new Promise((loaded) => (shown.onload = loaded));
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
    });
    changes.observe(shown, { childList: true, attributeFilter: ["src"] });
    setTimeout(() => resolve(null), 5000);
  });
}"""


def lap(page, control, shown, key):
    control.focus()
    shown.evaluate(STOPWATCH)
    page.wait_for_timeout(120)
    page.keyboard.press(key)
    return page.evaluate("window.lap")


def measure(page, slider):
    """The median milliseconds of the slider and of the bare one."""
    sides = [
        (slider, page.locator(".ew-picture img")),
        (page.locator(".noUi-handle"), page.locator(".widget-html-content")),
    ]
    keys = ("ArrowRight", "ArrowLeft") if slider.input_value() == "0" else ("ArrowLeft", "ArrowRight")
    laps = [[lap(page, *side, keys[at % 2]) for side in sides] for at in range(WARM_UP + PRESSES)]
    return [statistics.median(times) for times in zip(*laps[WARM_UP:], strict=True)]


def sliders_of(page, name):
    page.evaluate(f"source => {NOTEBOOK}.model.cells.get(1).sharedModel.setSource(source)", f"ew.explore({name!r})")
    command(page, "notebook:run-all-cells")
    page.locator(".ew-picture img").wait_for()
    return page.locator(".ew input[type=range]:visible").all()


def main(names):
    print(f"{'Explorer':<20}{'Slider':<36}{'Ours, ms':>9}{'Bare, ms':>10}{'Ratio':>7}  (target {TARGET})")
    with tempfile.TemporaryDirectory() as folder, jupyterlab(folder) as lab:
        page = lab.run(BARE, "", run=False, height=1000)
        for name in names:
            for slider in sliders_of(page, name):
                label = slider.evaluate("input => input.labels[0].textContent")[:34]
                ours, bare = measure(page, slider)
                missed = "  above target" * (ours / bare > TARGET)
                print(f"{name:<20}{label:<36}{ours:>9.0f}{bare:>10.0f}{ours / bare:>7.2f}{missed}", flush=True)
        lab.close_pages()


if __name__ == "__main__":
    main(sys.argv[1:] or list(EXPLORERS))
