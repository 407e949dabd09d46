"""The test chooser: lesson 11."""

from epiwidgets.calc.models import chooser as models
from epiwidgets.plots.explorers import chooser as drawings
from epiwidgets.widgets.explorers.base import Explorer, Readout
from epiwidgets.widgets.explorers.controls import Choice


class Chooser(Explorer):
    title = "Choose a test"
    about = "Describe your data. The call needs “from scipy import stats” first."
    model, drawing = models.Chooser, drawings.sketch

    outcome = Choice("Outcome", {"numeric": "A measurement", "binary": "Yes or no"})
    groups = Choice(
        "Groups",
        {"one": "One", "two": "Two", "many": "Three or more", "continuous": "None: a measured exposure"},
        "two",
    )
    pairing = Choice("Pairing", {"independent": "Independent", "paired": "Paired or repeated"})
    shape = Choice("Shape", {"normal": "Roughly normal", "skewed": "Skewed, or ranks"})
    expected = Choice("Expected counts", {"large": "All 5 or more", "small": "Some below 5"})

    def describe(self, model: models.Chooser) -> Readout:
        advice = model.advice
        sentence = f"**{advice.test}.** Effect size to report beside it: {advice.effect_size}. {advice.remark}"
        return Readout(sentence.strip(), code=advice.call, disabled=model.irrelevant)
