format: 1
title: Confounding and effect modification
parts:
  - title: Coffee and heart disease (invented)
    story: A cohort of coffee drinkers and others is split by smoking. In the table, the exposed are the coffee drinkers.
    table:
      strata: {smokers: [120, 280, 20, 80], non-smokers: [7, 93, 20, 380]}
      design: cohort
      by: smoking
      exposure: coffee
      outcome: heart disease
    questions:
      - id: crude
        prompt: What is the crude risk ratio for coffee?
        number: 3.175
        tolerance: 0.03
        mistakes:
          1.48: That is the adjusted ratio. The crude ratio uses the row of totals.
          3.916: That is the crude odds ratio. Divide risks, not odds.
        explanation: (127 / 500) / (40 / 500) = 3.175.
      - id: mh
        ask: risk_ratio
        prompt: What is the Mantel-Haenszel risk ratio?
        hint: Add up a × (c + d) / n over the two strata, then c × (a + b) / n, and divide.
      - id: verdict
        prompt: What does smoking do to the *risk ratio* for coffee?
        choices:
          - {text: It confounds it, correct: true, feedback: 'The strata nearly agree, at 1.5 and 1.4, and both are far from the crude ratio.'}
          - {text: It modifies it, feedback: Work out the risk ratio in each stratum. Do they differ much?}
          - {text: Neither, feedback: Compare the crude ratio with the adjusted one.}
  - questions:
      - id: confounder
        prompt: You want the whole effect of a salty diet on stroke. Which of these should you *not* adjust for?
        choices:
          Age: Age affects stroke and may differ by diet, so it could confound.
          Smoking: Smoking affects stroke and may go with diet, so it could confound.
          Blood pressure raised by the salt: Yes. It lies on the path from the exposure to the outcome.
        correct: Blood pressure raised by the salt
      - id: modify
        prompt: >
          A drug's risk ratio is 0.5 in women and 1.4 in men, both with narrow intervals. The Mantel-Haenszel ratio is
          0.95. What should you report?
        choices:
          - {text: 'The adjusted ratio, 0.95', feedback: 'It suggests no effect, which is true of neither group.'}
          - {text: The ratio for each sex, correct: true, feedback: This is effect modification.}
          - {text: The crude ratio, feedback: That hides the same difference.}
      - id: scale
        prompt: >
          An exposure raises the risk from 1% to 2% in the young, and from 10% to 20% in the old. On which scale does
          age modify its effect?
        choices:
          Multiplicative only: The ratio is 2 in both groups.
          Both: Work out the two ratios.
          Neither: Work out the two differences.
          Additive only: Yes. The ratios are equal, but the differences are 1 and 10 percentage points.
        correct: Additive only
      - id: reflect
        prompt: >
          People who take vitamin pills live longer than people who do not. Name a likely confounder, say why it
          qualifies, and say how you would deal with it.
        model_answer: >
          Income is one. Richer people live longer for many reasons, they are more likely to buy vitamins, and the
          vitamins did not make them rich. I could compare users and non-users within income bands. Other habits that
          go with taking vitamins would still confound the result, so a randomised trial would be the better answer.
