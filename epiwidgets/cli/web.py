"""`epiwidgets calculator`: the Calculator as a web page, served by Voilà."""

from importlib.util import find_spec
from pathlib import Path

import click

from epiwidgets.cli.start import put_first, use_this_python

_PAGE = Path(__file__).with_name("page")


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("flags", nargs=-1, type=click.UNPROCESSED, metavar="[VOILA FLAGS]...")
def calculator(flags: tuple[str, ...]) -> None:
    """Open the Calculator as a web page, with no notebook."""
    if not find_spec("voila"):
        raise click.ClickException("The web page needs Voilà. Install it with: pip install voila")
    from voila.app import Voila

    use_this_python()
    put_first("JUPYTER_PATH", _PAGE)
    Voila.launch_instance([str(_PAGE / "calculator.ipynb"), "--template=offline", "--token", *flags])
