format: 1
title: Confidence intervals
parts:
  - title: Well water and giardiasis (invented)
    story: A case-control study asks people with giardiasis, and controls, whether they drink from a private well.
    table: {counts: [42, 28, 38, 92], design: case-control, exposure: well water, outcome: giardiasis}
    vary: 0.25
    questions:
      - id: ln
        ask: ln_odds_ratio
        prompt: What is the natural log of the odds ratio?
        hint: In a new cell, run `log(...)` with the cross product inside the brackets.
      - id: se
        ask: se_ln_odds_ratio
        prompt: What is the standard error of that log?
        hint: Add up one over each of the four counts, then take the square root.
      - id: low
        ask: odds_ratio_low
        prompt: What is the lower 95% limit of the odds ratio?
        hint: Subtract 1.96 standard errors from the log, then use `exp`.
      - {id: high, ask: odds_ratio_high, prompt: 'And the upper 95% limit?'}
  - questions:
      - id: meaning
        prompt: A risk ratio is 1.8, with a 95% confidence interval of 1.2 to 2.7. What does the "95%" refer to?
        choices:
          - {text: The share of exposed people whose risk is raised 1.2 to 2.7 times, feedback: 'The interval is about one ratio for the whole population, not about individuals.'}
          - {text: How often intervals made this way hold the true ratio, correct: true, feedback: Provided that chance is the only source of error.}
          - {text: The share of future studies whose estimates will fall from 1.2 to 2.7, feedback: 'This interval is centred on our estimate, not on the truth, so it tends to catch fewer than that.'}
          - {text: The probability that the study is free of bias, feedback: An interval allows for chance only.}
      - id: "null"
        prompt: A small trial finds a risk ratio for death of 0.6 (95% CI 0.3 to 1.2). Which summary is fair?
        choices:
          - {text: The treatment has no effect, feedback: 'The interval includes 1, but it includes 0.3 too.'}
          - {text: The treatment cuts deaths by 40%, feedback: 'That is the estimate, but the data also fit no benefit.'}
          - {text: The data fit anything from a large benefit to slight harm, correct: true, feedback: A larger trial is needed.}
      - id: reflect
        prompt: >
          The tuberculosis study's risk ratio is 10.75, with an interval of 1.36 to 85.3. What can you conclude, and
          what can you not? How would you get a narrower interval?
        model_answer: >
          The data point to a higher risk with HIV, but say little about how much higher: anything from about a third
          higher to 85 times as high fits. I would not lean on the figure of 10.75. The width comes mostly from the one
          case among the unexposed, so I would follow more unexposed people, or follow them for longer. With a count
          of 1, I would also prefer the score interval to Wald's.
