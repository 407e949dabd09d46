"""Users' labels in pictures: how wide they are, where they break, and which fonts can draw them."""

import unicodedata
from functools import cache, lru_cache

from matplotlib import font_manager

from epiwidgets.plots.style import TEXT_SIZE

FONT = "DejaVu Sans"
_NO_GLYPH = "□"
_BOLD_WIDENING = 1.15


def _font(path: str) -> "font_manager.ft2font.FT2Font":  # type: ignore[name-defined]
    return font_manager.get_font(path)


@cache
def _main_font_path() -> str:
    return font_manager.findfont(font_manager.FontProperties(family=[FONT], weight="normal", style="normal"))


@lru_cache(maxsize=4096)
def _advance(character: str) -> float:
    """In ems. A character of another font is taken to be square, as those of East Asian scripts are."""
    font = _font(_main_font_path())
    if not font.get_char_index(ord(character)):
        return 1.0
    font.set_size(100, 72)
    return float(font.load_char(ord(character)).linearHoriAdvance) / 65536 / 100


@lru_cache(maxsize=4096)
def text_width(text: str, size: float = TEXT_SIZE, bold: bool = False) -> float:
    """The width of the longest line, in pixels."""
    return max(sum(map(_advance, line)) for line in text.split("\n")) * size * (_BOLD_WIDENING if bold else 1)


def wrap(text: object, width: float, size: float = TEXT_SIZE, bold: bool = False, most_lines: int = 4) -> str:
    """The text broken to fit `width` pixels, at spaces where it has them. What is left over becomes "…"."""
    shown = "".join(" " if unicodedata.category(each) in ("Cc", "Cs", "Cn") else each for each in str(text))
    lines = [""]
    for character in " ".join(shown.split()):
        line = lines[-1] + character
        if text_width(line, size, bold) <= width or len(line) == 1:
            lines[-1] = line
        elif len(lines) == most_lines:
            lines[-1] = line[:-2].rstrip() + "…"
            break
        else:
            head, space, tail = line.rpartition(" ")
            lines[-1:] = [head, tail] if space else [line[:-1], character]
    return "\n".join(filter(None, lines))


@lru_cache(maxsize=4096)
def _family_with(character: str) -> str | None:
    if character == "\n" or _font(_main_font_path()).get_char_index(ord(character)):
        return FONT
    for name, path in _other_fonts():
        try:
            if _font(path).get_char_index(ord(character)):
                return name
        except (OSError, RuntimeError):  # matplotlib's list may name a font that has since been removed
            continue
    return None


@cache
def _other_fonts() -> list[tuple[str, str]]:
    """One upright, regular face of each installed family, the sans-serif ones first."""
    faces = {
        face.name: face.fname
        for face in font_manager.fontManager.ttflist
        if face.style == "normal" and face.weight in (400, "normal", "regular")
        if not face.name.lstrip(".").startswith(("Last", "cm"))  # placeholder boxes, and TeX's own encodings
    }
    return sorted(faces.items(), key=lambda face: ("Sans" not in face[0], "Mono" in face[0], face[0]))


def drawable(text: str) -> tuple[str, list[str]]:
    """The text, with a box for any character that no installed font has, and the font families it needs."""
    families = {character: _family_with(character) for character in text}
    shown = "".join(character if families[character] else _NO_GLYPH for character in text)
    return shown, list(dict.fromkeys([FONT, *filter(None, families.values())]))
