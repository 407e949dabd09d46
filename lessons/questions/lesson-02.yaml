format: 1
title: The risk ratio
parts:
  - title: Night shifts and back pain (invented)
    story: >
      A hospital follows {exposed_total} nurses who work nights and {unexposed_total} who work days, none of whom has
      back pain at the start. Within a year, {exposed_cases} night nurses and {unexposed_cases} day nurses develop it.
    table: {counts: [54, 186, 36, 364], design: cohort, exposure: night work, reference: day work, outcome: back pain}
    vary: 0.25
    questions:
      - {id: r1, ask: risk_exposed, prompt: 'What is the risk of back pain among the night nurses?'}
      - {id: r0, ask: risk_unexposed, prompt: 'What is the risk among the day nurses?'}
      - id: rr
        ask: risk_ratio
        prompt: What is the risk ratio, with day nurses as the reference group?
        hint: The reference group's risk goes underneath.
  - questions:
      - id: lower
        prompt: In a trial, the risk ratio for stroke is 0.35. By what percentage is the risk lower in the treated group?
        number: 65
        tolerance: 0.5
        mistakes:
          35: The treated group's risk is 35% *of* the other's. How far below 100% is that?
          0.65: Right idea. Now give it as a percentage.
        explanation: (1 − 0.35) × 100 = 65.
      - id: strongest
        prompt: Which of these risk ratios shows the strongest association?
        choices:
          3: Turn the ratios below 1 upside down before you compare.
          0.25: Yes. With the groups swapped it would be 4.
          1: That is the null value, which means no association at all.
          0.8: With the groups swapped this is only 1.25.
        correct: 0.25
      - id: good
        prompt: >
          A trial counts wounds that have *healed* by four weeks. The risk ratio for a new dressing against the usual
          one is 0.7. What does that suggest?
        choices:
          - {text: The new dressing is protective, feedback: Below 1 is good news only when the outcome is bad. Here it is healing.}
          - {text: Wounds were 70% less likely to heal with the new dressing, feedback: 'The percentage is the distance from 1.'}
          - {text: Wounds were 30% less likely to heal with the new dressing, correct: true, feedback: 'The outcome is a good one, so this is bad news.'}
          - {text: Wounds took 30% less time to heal with the new dressing, feedback: 'A risk ratio compares how many healed, not how fast.'}
      - id: reflect
        prompt: >
          Explain the bed-net result (30 of 800 without a net, 3 of 1,000 with one) in two sentences to a parent who
          has never heard of a risk ratio.
        model_answer: >
          Of every 1,000 people who slept without a net, about 38 caught malaria, compared with 3 of every 1,000 who
          slept under one. So people without a net were about 12 times as likely to catch it.
