"""The reference answers in tests/reference."""

import json
from pathlib import Path

ROOT = Path(__file__).parent.parent


def _load(name):
    return json.loads((ROOT / "tests" / "reference" / name).read_text(encoding="utf-8"))


WORKED = _load("worked-examples.json")
INTERVALS = _load("intervals.json")
