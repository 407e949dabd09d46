"""Jupyter widgets. They gather input and show results; the arithmetic is in `calc`."""
