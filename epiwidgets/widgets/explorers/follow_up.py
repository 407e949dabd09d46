"""Explorers of time at risk and of sampling controls: lessons 5 and 6."""

from epiwidgets.calc.formatting import number, percent
from epiwidgets.calc.models import follow_up as models
from epiwidgets.plots.explorers import follow_up as drawings
from epiwidgets.widgets.explorers.base import Explorer, Readout, grid_of
from epiwidgets.widgets.explorers.controls import Choice, Seed, Slider, steps


class FollowUp(Explorer):
    title = "Follow a cohort for longer"
    about = (
        "An invented cohort in which nobody is lost. Its rates are constant, are per 1,000 person-years, "
        "and start at those of the diabetes study."
    )
    model, drawing = models.FollowUp, drawings.follow_up

    years = Slider("Years of follow-up", 10, [0.5, *range(1, drawings.LONGEST_FOLLOW_UP + 1)])
    rate = Slider("Rate in the unexposed", 14, [0.5, 1, 2, 3, 5, 7, 10, 20, 30, 40, 50, 70, 100])
    rate_ratio = Slider("Rate ratio", 2.76, [0.2, 0.25, 0.33, 0.4, 0.5, 0.67, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5])

    def describe(self, model: models.FollowUp) -> Readout:
        years = model.years
        exposed, unexposed = map(percent, model.risks_at(years))
        risk_ratio, rate_ratio, odds_ratio = (
            number(ratio, apart_from=1)
            for ratio in (model.risk_ratio_at(years), model.rate_ratio, model.odds_ratio_at(years))
        )
        return Readout(
            f"By year {number(years)} the risk is {exposed} in the exposed and {unexposed} in the unexposed: risk "
            f"ratio **{risk_ratio}**, rate ratio **{rate_ratio}**, odds ratio **{odds_ratio}**."
        )


class ControlSampling(Explorer):
    title = "Draw the controls"
    about = (
        "An invented source population: 2,000 smokers and 2,000 non-smokers, followed for seven years. "
        "Smoking doubles the risk. The study takes every case and draws its controls, "
        "giving each smoker a fair chance of being drawn, or not."
    )
    model, drawing = models.ControlSampling, drawings.control_sampling

    sampling = Choice(
        "Draw controls from those",
        {"cumulative": "Well at the end (cumulative)", "density": "At risk on the way (density)"},
    )
    bias = Slider("Smokers' chance", 1, [0.25, 0.33, 0.5, 0.67, 0.8, 1.25, 1.5, 2, 3, 4], " × fair")
    # Doubled, the highest risk is still below 1.
    risk = Slider("Risk in non-smokers", 0.01, [0.02, 0.03, *steps(0.05, 0.45, 0.05)], "%")
    controls = Slider("Controls", 60, [30, 120, 240, 500, 1000])
    seed = Seed("Draw again")

    def describe(self, model: models.ControlSampling) -> Readout:
        estimate, target = model.estimate, f"the source's {model.target}"
        if model.bias == 1:
            verdict = f"Fair controls: repeats centre on {target}, **{number(model.long_run)}**."
        else:
            verdict = (
                f"Too {'many' if model.bias > 1 else 'few'} smokers among the controls: repeats centre on "
                f"**{number(model.long_run)}**, not on {target} of {number(model.truths[model.target])}."
            )
        return Readout(
            f"This draw gives an odds ratio of **{estimate.value_text}** (95% CI {estimate.interval_text}). {verdict}",
            grid=grid_of(model.table, "Smokers", "Non-smokers"),
        )
