"""The catalogue of studies, and reading and tabulating the files that users bring."""
