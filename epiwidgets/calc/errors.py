"""The errors that bad input raises. All are ValueErrors."""

from collections.abc import Iterable


class EpiError(ValueError):
    """Base of every error whose message is written for the user."""

    def _render_traceback_(self) -> list[str]:
        # IPython shows this in place of a traceback, which would bury the message for a beginner.
        return [f"{type(self).__name__}: {self}"]


class InputError(EpiError):
    """A value, name or file cannot be used as given."""


class DesignError(EpiError):
    """The study's design does not allow the measure."""


class UndefinedError(EpiError):
    """The measure or method has no meaning for these counts."""


class TooLargeError(EpiError):
    """The input is past a stated size limit."""


def suggestion(name: object, known: Iterable[str]) -> str:
    """' Did you mean ...?' with the nearest known name, or '' if none is close."""
    from difflib import get_close_matches

    typed = str(name).strip().casefold()
    by_folded = {option.casefold(): option for option in known}
    # difflib rates two swapped characters, the commonest slip, below a missing one.
    close = [each for each in by_folded if sorted(each) == sorted(typed)]
    close = close or get_close_matches(typed, by_folded, n=1) or [each for each in by_folded if typed and typed in each]
    return f" Did you mean {by_folded[close[0]]!r}?" if close else ""
