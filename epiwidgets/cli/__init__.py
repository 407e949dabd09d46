"""The `epiwidgets` command."""
