"""Which test suits which data, with its scipy.stats call and the effect size to report beside it."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

SKETCH_SIZE = 14


class Advice(NamedTuple):
    test: str
    call: str
    effect_size: str
    remark: str = ""


_PAIRWISE = "To find which groups differ, "
_BONFERRONI = "and multiply each p-value by the number of pairs (Bonferroni)."

# By groups, pairing ('' where there is none to ask about) and shape.
_NUMERIC = {
    ("one", "", "normal"): Advice(
        "One-sample t test", "stats.ttest_1samp(x, popmean=value)", "the mean minus the value it is tested against"
    ),
    ("one", "", "skewed"): Advice(
        "Wilcoxon signed-rank test",
        "stats.wilcoxon(x - value)",
        "the median minus the value it is tested against",
        "It assumes a roughly symmetric spread. With strong skew use the sign test, stats.quantile_test(x, q=value).",
    ),
    ("two", "independent", "normal"): Advice(
        "Welch's t test",
        "stats.ttest_ind(x, y, equal_var=False)",
        "the difference in means",
        "Student's t test (equal_var=True) also assumes that the two groups have the same spread.",
    ),
    ("two", "independent", "skewed"): Advice(
        "Mann-Whitney test", "stats.mannwhitneyu(x, y)", "the chance that an x exceeds a y: U / (nx × ny)"
    ),
    ("two", "paired", "normal"): Advice(
        "Paired t test",
        "stats.ttest_rel(x, y)",
        "the mean of the differences within pairs",
        "It is the differences that should be roughly normal.",
    ),
    ("two", "paired", "skewed"): Advice(
        "Wilcoxon signed-rank test",
        "stats.wilcoxon(x, y)",
        "the median of the differences within pairs",
        "It assumes that the differences are spread roughly symmetrically.",
    ),
    ("many", "independent", "normal"): Advice(
        "One-way ANOVA",
        "stats.f_oneway(x, y, z)",
        "the differences in means",
        _PAIRWISE + "use Tukey's test, stats.tukey_hsd(x, y, z). Both assume similar spreads.",
    ),
    ("many", "independent", "skewed"): Advice(
        "Kruskal-Wallis test",
        "stats.kruskal(x, y, z)",
        "the differences in medians",
        f"{_PAIRWISE}run Mann-Whitney tests {_BONFERRONI}",
    ),
    ("many", "paired", "normal"): Advice(
        "Paired t tests with Bonferroni's correction",
        "stats.ttest_rel(x, y)",
        "the mean differences within people",
        f"Test each pair of occasions {_BONFERRONI} SciPy has no repeated-measures ANOVA, which tests all at once.",
    ),
    ("many", "paired", "skewed"): Advice(
        "Friedman test",
        "stats.friedmanchisquare(x, y, z)",
        "the median differences within people",
        f"{_PAIRWISE}run signed-rank tests {_BONFERRONI}",
    ),
    ("continuous", "", "normal"): Advice(
        "Pearson correlation", "stats.pearsonr(x, y)", "r, or the slope", "It measures only a straight-line relation."
    ),
    ("continuous", "", "skewed"): Advice(
        "Spearman correlation", "stats.spearmanr(x, y)", "rho", "It measures any steady rise or fall, straight or not."
    ),
}

# By groups, pairing and expected counts.
_BINARY = {
    ("one", "", ""): Advice("Exact binomial test", "stats.binomtest(cases, n, p=value)", "the proportion"),
    ("two", "independent", "large"): Advice(
        "Chi-square test",
        "stats.chi2_contingency(table, correction=False)",
        "the risk ratio or difference; in a case-control study, the odds ratio",
    ),
    ("two", "independent", "small"): Advice(
        "Fisher's exact test",
        "stats.fisher_exact(table)",
        "the risk ratio or difference; in a case-control study, the odds ratio",
    ),
    ("two", "paired", ""): Advice(
        "McNemar's exact test",
        "stats.binomtest(b, b + c)",
        "the matched odds ratio, b / c",
        "b and c count the two kinds of discordant pair.",
    ),
    ("many", "independent", "large"): Advice(
        "Chi-square test", "stats.chi2_contingency(table)", "each group's ratio against a reference group"
    ),
    ("many", "independent", "small"): Advice(
        "Fisher's exact test",
        "stats.fisher_exact(table)",
        "each group's ratio against a reference group",
        "A table larger than 2×2 needs SciPy 1.15 or later.",
    ),
    ("many", "paired", ""): Advice(
        "Cochran's Q test",
        "stats.friedmanchisquare(x, y, z)",
        "the differences in proportions",
        "With the outcome coded 0 and 1, Friedman's test is Cochran's Q.",
    ),
    ("continuous", "", ""): Advice(
        "Point-biserial correlation",
        "stats.pointbiserialr(y, x)",
        "r, or an odds ratio per unit of exposure",
        "That odds ratio needs logistic regression, which scipy.stats does not have.",
    ),
}


@dataclass(frozen=True)
class Chooser:
    outcome: str
    groups: str
    pairing: str
    shape: str
    expected: str

    @property
    def _has_pairing(self) -> bool:
        return self.groups in ("two", "many")

    @property
    def paired(self) -> bool:
        return self._has_pairing and self.pairing == "paired"

    @property
    def irrelevant(self) -> list[str]:
        """The settings that make no difference, given the others."""
        numeric = self.outcome == "numeric"
        asked = {
            "pairing": self._has_pairing,
            "shape": numeric,
            "expected": not numeric and self._has_pairing and not self.paired,
        }
        return [name for name, matters in asked.items() if not matters]

    @property
    def advice(self) -> Advice:
        pairing, shape, expected = (
            "" if name in self.irrelevant else getattr(self, name) for name in ("pairing", "shape", "expected")
        )
        if self.outcome == "numeric":
            return _NUMERIC[self.groups, pairing, shape]
        return _BINARY[self.groups, pairing, expected]

    def sketch(self) -> list[list[float]]:
        """Invented data of this kind: the outcome in each group, or the exposure and then the outcome."""
        small = "expected" not in self.irrelevant and self.expected == "small"
        size = SKETCH_SIZE if self.outcome == "numeric" or self.paired else 7 if small else 30
        random = np.random.RandomState(11)
        person, noise = random.normal(size=size), random.normal(size=(3, size))
        if self.groups == "continuous":
            return [(5 + 1.5 * person).tolist(), self._measured(0.8 * person + 0.5 * noise[0])]
        shared = 0.9 * person + 0.4 * noise if self.paired else noise
        count = {"one": 1, "two": 2, "many": 3}[self.groups]
        return [self._measured(shared[group] + 0.6 * group - 0.4) for group in range(count)]

    def _measured(self, scores: "np.typing.NDArray[np.float64]") -> list[float]:
        if self.outcome == "binary":
            return [float(score > 0) for score in scores]
        return [float(each) for each in (10 + 2 * scores if self.shape == "normal" else 3 * np.exp(scores))]
