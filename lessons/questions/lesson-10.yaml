format: 1
title: Tests for tables
parts:
  - title: Two kinds of suture (invented)
    story: A trial counts wound infections with a new suture and with the usual one.
    table: {counts: [18, 132, 32, 68], design: trial, exposure: the new suture, reference: the usual suture, outcome: infection}
    vary: 0.2
    questions:
      - id: expected
        ask: expected_exposed_cases
        prompt: If the suture made no difference, how many infections would you expect with the new one?
        hint: Row total × column total / grand total.
      - id: chi
        ask: chi_square
        prompt: What is the chi-square statistic, without Yates's correction?
        hint: Find all four expected counts. The gap between observed and expected is the same size in every cell.
  - questions:
      - id: p
        prompt: A test gives p = 0.03. What does that mean?
        choices:
          - {text: There is a 3% probability that the null hypothesis is true, feedback: 'A p-value assumes the null hypothesis, so it cannot give its probability.'}
          - {text: 'With no association, 3% of such studies would be at least this extreme', correct: true, feedback: It is a probability of data given the null hypothesis.}
          - {text: The exposure changes the risk by 3%, feedback: A p-value is not an effect size.}
          - {text: There is a 97% probability that the exposure causes the outcome, feedback: A test cannot rule out bias or confounding.}
      - id: small
        prompt: Two separate groups give expected counts of 2.5, 17.5, 2.5 and 17.5. Which test should you use?
        choices:
          Chi-square: It needs every expected count to be about 5 or more.
          McNemar's: That is for pairs.
          Wald: It does worst of all with small counts.
          Fisher's exact: Yes. It needs no large-sample approximation.
        correct: Fisher's exact
  - title: Matched pairs (invented)
    story: Each person with a hip fracture is matched to a control of the same age and sex, and both are asked about sleeping pills.
    table: {pairs: [14, 32, 12, 62], design: case-control, exposure: sleeping pills, reference: no sleeping pills, outcome: hip fracture}
    vary: 0.2
    questions:
      - {id: mcnemar, ask: mcnemar, prompt: 'What is McNemar''s statistic?', hint: Use only the two kinds of discordant pair.}
  - questions:
      - id: line
        prompt: >
          Two similar studies both find a risk ratio of 1.5. One has p = 0.049 and the other p = 0.051. What should
          you conclude?
        choices:
          - {text: They agree almost perfectly, correct: true, feedback: The same estimate and nearly the same precision.}
          - {text: They contradict each other, feedback: Only their labels differ. Compare the estimates.}
          - {text: The first found a stronger association, feedback: The two ratios are equal.}
      - id: reflect
        prompt: >
          A study of two million people finds a risk ratio of 1.02 with p < 0.001. A study of 40 finds a risk ratio of
          3 with p = 0.2. What does each tell you?
        model_answer: >
          The first association is unlikely to be chance, but it is so weak that a little bias or confounding could
          explain it, and it may not matter. The second could be large and important, or nothing: the study is too
          small to say. The p-values mostly reflect the sample sizes, so I would look at the intervals.
