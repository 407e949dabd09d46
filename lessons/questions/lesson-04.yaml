format: 1
title: Odds ratio against risk ratio
parts:
  - title: Seasickness (invented)
    story: >
      On a rough crossing, {exposed_cases} of {exposed_total} passengers below deck are seasick, and so are
      {unexposed_cases} of {unexposed_total} on deck.
    table: {counts: [90, 60, 50, 150], design: cohort, exposure: below deck, reference: on deck, outcome: seasickness}
    vary: 0.2
    questions:
      - {id: rr, ask: risk_ratio, prompt: 'What is the risk ratio for being below deck?'}
      - id: f
        ask: factor_f
        prompt: What is the factor *f*?
        hint: The share who escaped on deck, over the share who escaped below.
      - id: or
        ask: odds_ratio
        prompt: What is the odds ratio?
        hint: Multiply your two answers, then check with the cross product.
  - questions:
      - id: convert
        prompt: A paper reports an odds ratio of 4. The risk in the unexposed is 0.2. What is the risk ratio?
        number: 2.5
        tolerance: 0.01
        mistakes:
          5.8: The brackets went astray. All of (1 − R₀) + R₀ × OR goes underneath.
          4: That is the odds ratio. With a risk of 20% the outcome is not rare.
        explanation: 4 / (0.8 + 0.2 × 4) = 4 / 1.6 = 2.5.
      - id: further
        prompt: A common outcome has a risk ratio of 0.6. Which could be the odds ratio from the same table?
        choices:
          0.45: Yes. The odds ratio lies further from 1, on the same side.
          0.6: They are this close only when the outcome is rare.
          0.8: That is nearer 1. It is the odds ratio that lies further out.
          1.67: The two ratios are always on the same side of 1.
        correct: 0.45
      - id: rare
        prompt: In which cohort is the odds ratio closest to the risk ratio, in percentage terms?
        choices:
          - {text: Risks of 60% and 2%, feedback: The outcome must be rare in both groups. Here f is 2.45.}
          - {text: Risks of 40% and 20%, feedback: Here f is 1.33.}
          - {text: Risks of 3% and 0.3%, correct: true, feedback: 'Here f is 1.03, although the association is strong.'}
          - {text: Risks of 90% and 80%, feedback: 'The risks are alike, but the chances of escaping are not: f is 2.'}
      - id: reflect
        prompt: >
          A press release about the potato salad says that those who ate it were "36 times as likely" to fall ill.
          Write a short correction.
        model_answer: >
          The figure of 36 is the odds ratio. Because illness was common, it is much larger than the ratio of the
          risks. In fact 75% of those who ate the salad fell ill, against 8% of the others, so they were about 10
          times as likely to fall ill.
