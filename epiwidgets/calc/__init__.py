"""The plain calculation module: tables, measures, tests, their working and their wording."""
