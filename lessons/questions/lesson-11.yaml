format: 1
title: Choosing a test
parts:
  - questions:
      - id: t
        prompt: >
          In an invented trial, mean blood pressure is 138 in one group and 132 in the other. The standard error of the
          difference is 2.4. What is the t statistic, taking the first minus the second?
        number: 2.5
        tolerance: 0.01
        mistakes:
          6: That is the effect size. Divide it by its standard error.
          0.4: You divided the wrong way round.
          -2.5: Take the first mean minus the second.
        explanation: (138 − 132) / 2.4 = 2.5.
      - id: paired
        prompt: Twenty dogs are weighed before and after a diet. The changes are roughly normal. Which test fits?
        choices:
          Welch's t test: That treats the weights as coming from 40 different dogs.
          McNemar's test: It is paired, but for a yes-or-no outcome.
          Paired t test: Yes. Test each dog's own change.
          Pearson's correlation: That would show that heavy dogs stay heavier, not whether they lost weight.
        correct: Paired t test
      - id: skewed
        prompt: Parasite egg counts, mostly low with a few huge values, are compared in two flocks of 12 sheep. Which test fits?
        choices:
          Mann-Whitney test: Yes. Two independent groups, small and skewed.
          Student's t test: With so few sheep, the huge values would dominate the means.
          Signed-rank test: That is for pairs, or for one group.
          Chi-square test: The outcome is a number for each sheep, not a category.
        correct: Mann-Whitney test
      - id: many
        prompt: An ANOVA of four diets gives p = 0.002. What does that show?
        choices:
          - {text: All four means differ from each other, feedback: One odd diet would be enough. Tukey's test says which pairs differ.}
          - {text: There is evidence that the means are not all equal, correct: true, feedback: Follow it with Tukey's test.}
          - {text: The differences between the diets are large, feedback: A p-value is not an effect size.}
      - id: bonferroni
        prompt: You test all 6 pairs of those four diets. One pair gives p = 0.02. What is its Bonferroni-corrected p-value?
        number: 0.12
        tolerance: 0.001
        mistakes:
          0.08: Multiply by the number of tests, not the number of groups.
          0.0033: Dividing is for the threshold. The p-value itself is multiplied.
        explanation: 6 × 0.02 = 0.12, which is no longer significant.
      - id: correlation
        prompt: A drug's effect always rises with its dose, steeply at first and then ever more slowly. What do you expect?
        choices:
          - {text: Pearson's r is 1 and Spearman's rho is less, feedback: Pearson's r is 1 only for a straight line.}
          - {text: Both are near 0, feedback: 'The effect rises throughout, so both are positive.'}
          - {text: Spearman's rho is 1 and Pearson's r is less, correct: true, feedback: The ranks agree perfectly.}
      - id: reflect
        prompt: >
          A colleague's t test gives p = 0.07, so they try Mann-Whitney, get p = 0.04, and report only that. What is
          wrong, and what should the report say?
        model_answer: >
          Picking the test by its result gives chance two tries, so false alarms happen more than 5% of the time. The
          test should be chosen beforehand from the design and the kind of data. The report should give the planned
          test, mention the other, and lead with the difference and its confidence interval.
