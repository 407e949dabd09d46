"""Writing files so that a crash leaves the old one whole, under names that every system accepts."""

import os
import re
import secrets
from pathlib import Path

_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def safe_name(text: str) -> str:
    name = re.sub(r"[^\w@+. -]", "_", text).strip(". ").encode()[:120].decode(errors="ignore").strip(". ") or "_"
    return f"_{name}" if _RESERVED_ON_WINDOWS.match(name) else name


def write_atomically(path: Path, content: bytes) -> None:
    partial = path.with_name(f".{secrets.token_hex(6)}.partial")
    try:
        with partial.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
