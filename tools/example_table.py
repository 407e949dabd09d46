"""Write docs/examples.md: each worked example with its lessons, and its printed and exact figures."""

import json
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "examples.md"
INTRODUCTION = """# Worked examples

Every figure that the handouts print, beside the exact one. Where the two differ the printed figure is in bold, and the
lesson shows why. The exact figures and each example's source are in `tests/reference/worked-examples.json`. A lesson
cell that works an example has the tag `example:NAME`. `python tools/example_table.py` writes this page.

| Example | Lesson | Quantity | Printed | Exact |
| --- | --- | --- | --: | --: |
"""


def examples() -> list[dict[str, Any]]:
    stored = json.loads((ROOT / "tests" / "reference" / "worked-examples.json").read_text(encoding="utf-8"))
    return [*stored["studies"], *stored["sums"]]


def cells_by_example() -> dict[str, list[tuple[Path, dict[str, Any]]]]:
    found: dict[str, list[tuple[Path, dict[str, Any]]]] = {}
    for lesson in sorted((ROOT / "lessons").glob("*.ipynb")):
        for cell in json.loads(lesson.read_text(encoding="utf-8"))["cells"]:
            for tag in cell["metadata"].get("tags", []):
                found.setdefault(tag.removeprefix("example:"), []).append((lesson, cell))
    return found


def page() -> str:
    rows, cells = [], cells_by_example()
    for example in examples():
        lessons = dict.fromkeys(lesson.name for lesson, _ in cells[example["name"]])
        links = ", ".join(f"[{int(name[:2])}](../lessons/{name})" for name in lessons)
        for at, figure in enumerate(example["figures"]):
            printed = figure["printed"] if figure["agrees"] else f"**{figure['printed']}**"
            start = " | " if at else f"`{example['name']}` | {links}"
            rows.append(f"| {start} | {figure['quantity'].replace('_', ' ')} | {printed} | {figure['exact']:.5g} |\n")
    return INTRODUCTION + "".join(rows)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
