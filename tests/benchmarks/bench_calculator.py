"""Typing in the Calculator beside a bare text box and label, from input event to painted page.

The two are typed into in turn, a few keys at a time, so that a busy machine slows both.
"""

import statistics
import tempfile
from itertools import count

from tests.browser.lab import jupyterlab

TARGET = 1.3
BARE = """import ipywidgets
box, label = ipywidgets.Text(), ipywidgets.HTML("0")
box.observe(lambda change: setattr(label, "value", change.new), "value")
ipywidgets.VBox([box, label])"""
CALCULATOR = "import epiwidgets as ew\new.Calculator('bed-nets')"
# A box, and the parts of the page that a key in it changes: the answer first.
SIDES = {
    "bare": (".widget-text input", [".widget-html-content"]),
    "ours": (".ew-entry input", [".ew-card .ew-value", ".ew-total", "[data-key=likelihood_ratio] .ew-interval"]),
}
KEYSTROKE = """([boxSelector, shownSelectors, text]) => {
  const laps = shownSelectors.map((selector) => new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    observer.observe(document.querySelector(selector), { childList: true, characterData: true, subtree: true });
  }));
  const box = document.querySelector(boxSelector);
  box.value = text;
  const start = performance.now();
  box.dispatchEvent(new Event("input", { bubbles: true }));
  return Promise.all(laps);
}"""
# Quick typing, and slow typing in which a picture is drawn between one key and the next.
PAUSES_MS = (100, 700)
TURNS, KEYS_A_TURN = 20, 5


def measure(page, pause):
    """The median milliseconds to the bare label, to our answer, and to the last of our numbers."""
    laps, numbers = {side: [] for side in SIDES}, count()
    for _ in range(TURNS):
        for side, (box, shown) in SIDES.items():
            for _ in range(KEYS_A_TURN):
                laps[side].append(page.evaluate(KEYSTROKE, [box, shown, str(31 + next(numbers) % 47)]))
                page.wait_for_timeout(pause)
            page.wait_for_timeout(500)
    firsts = [statistics.median(lap[0] for lap in laps[side]) for side in SIDES]
    return *firsts, statistics.median(map(max, laps["ours"]))


def main():
    with tempfile.TemporaryDirectory() as folder, jupyterlab(folder) as lab:
        page = lab.run(BARE, CALCULATOR)
        page.wait_for_selector(".ew-picture img:visible")
        for pause in PAUSES_MS:
            bare, answer, whole = measure(page, pause)
            print(
                f"A key every {pause} ms: {answer:.0f} ms against {bare:.0f} ms, {answer / bare:.2f}× "
                f"(target {TARGET}). The last number is painted by {whole:.0f} ms, {whole / bare:.2f}×"
            )
        lab.close_pages()


if __name__ == "__main__":
    main()
