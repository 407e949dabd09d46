"""Matplotlib figures that work in widgets and in plain scripts."""
