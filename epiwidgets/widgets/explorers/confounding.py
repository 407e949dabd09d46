"""The explorer of confounding: lesson 12."""

from typing import ClassVar

from epiwidgets.calc.formatting import number
from epiwidgets.calc.models import confounding as models
from epiwidgets.plots.explorers import confounding as drawings
from epiwidgets.widgets.explorers.base import Explorer, Readout
from epiwidgets.widgets.explorers.controls import Slider, steps


class Confounding(Explorer):
    title = "Unbalance a confounder"
    about = "Invented figures, chosen to resemble the Whickham survey. Smoking has the same risk ratio at both ages."
    model, drawing = models.Confounding, drawings.confounding

    old_exposed = Slider("Smokers who are old", 0.09, steps(0, 1, 0.01), "%")
    old_unexposed = Slider("Non-smokers who are old", 0.26, steps(0, 1, 0.01), "%")
    # The highest risk times the highest ratio is 1.
    old_risk = Slider("Risk in old non-smokers", 0.77, steps(models.YOUNG_RISK, 0.8, 0.01), "%")
    risk_ratio = Slider("Risk ratio within each age", 1.15, steps(0.5, 1.25, 0.05))
    presets: ClassVar = {
        "Like Whickham": {"old_exposed": 0.09, "old_unexposed": 0.26, "old_risk": 0.77, "risk_ratio": 1.15},
        "Balanced ages": {"old_exposed": 0.09, "old_unexposed": 0.09},
    }

    def describe(self, model: models.Confounding) -> Readout:
        if model.reversed:
            verdict = "Age has **reversed** the association."
        elif model.confounded:
            age = "older" if model.old_exposed > model.old_unexposed else "younger"
            verdict = f"The smokers are {age}, so age confounds."
        elif model.old_exposed == model.old_unexposed:
            verdict = "The groups are alike in age, so age cannot confound."
        else:
            verdict = "Age makes no difference to the risk, so it cannot confound."
        return Readout(
            f"The crude risk ratio is **{number(model.crude, apart_from=1)}**; adjusted for age it is "
            f"**{number(model.risk_ratio, apart_from=1)}**. {verdict}"
        )
