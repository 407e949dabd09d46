"""Measures of association for epidemiology: calculations, Jupyter widgets and a course."""

from importlib import import_module
from typing import Any

__version__ = "1.0.0"

# Names load on first use, so that a plain calculation never pays for pandas or matplotlib.
_HOMES = {
    "calc.errors": ["DesignError", "EpiError", "InputError", "TooLargeError", "UndefinedError"],
    "calc.tables": ["PairedTable", "RateTable", "Table"],
    "calc.stratified": ["Stratified"],
    "calc.levels": ["ExposureLevels"],
    "calc.significance": ["chi_square"],
    "calc.published": [
        "attributable_fraction",
        "case_based_fraction",
        "factor_f",
        "levin_fraction",
        "multilevel_fraction",
        "odds",
        "odds_ratio_to_risk_ratio",
        "prevented_fraction",
        "probability",
        "risk_ratio_to_odds_ratio",
    ],
    "data.catalogue": ["studies", "study"],
    "data.reading": ["read_data"],
    "data.datasets": ["dataset", "datasets"],
    "data.tabulation": ["tabulate"],
    "data.attack_rates": ["attack_rates"],
    "data.export": ["to_csv", "to_frame", "to_report"],
    "plots.comparison": ["comparison_plot"],
    "plots.forest": ["forest_plot"],
    "widgets.calculator": ["Calculator"],
    "widgets.entry": ["TableEntry"],
    "widgets.results": ["Results"],
    "widgets.strata": ["StrataCalculator"],
    "widgets.data_explorer": ["DataExplorer"],
    "widgets.explorers": ["explore"],
    "widgets.glossary": ["Glossary"],
    "widgets.practice": ["Practice", "Progress", "Question"],
}
_HOME_OF = {name: home for home, names in _HOMES.items() for name in names}
__all__ = sorted(_HOME_OF)


def __getattr__(name: str) -> Any:
    if name not in _HOME_OF:
        raise AttributeError(f"module 'epiwidgets' has no attribute {name!r}")
    globals()[name] = value = getattr(import_module(f"epiwidgets.{_HOME_OF[name]}"), name)
    return value


def __dir__() -> list[str]:
    return __all__
