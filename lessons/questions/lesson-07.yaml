format: 1
title: Impact in the exposed
parts:
  - title: A vaccine trial (invented)
    story: >
      In one winter, {exposed_cases} of {exposed_total} vaccinated people catch influenza, and so do {unexposed_cases}
      of {unexposed_total} given a placebo.
    table: {counts: [30, 1470, 120, 1380], design: trial, exposure: the vaccine, reference: placebo, outcome: influenza}
    vary: 0.2
    questions:
      - id: rd
        ask: risk_difference
        prompt: What is the risk difference, vaccinated minus placebo? Give it as a proportion, with its sign.
      - id: nnt
        ask: number_needed
        prompt: How many people must be vaccinated to prevent one case that winter?
        hint: One over the size of the risk difference.
      - {id: ve, ask: vaccine_efficacy, prompt: 'What is the vaccine efficacy?', hint: Find the risk ratio first.}
  - questions:
      - id: af
        prompt: An exposure has a risk ratio of 5. What proportion of the cases among the exposed is attributable to it?
        number: 0.8
        tolerance: 0.005
        mistakes:
          0.2: That is the share that would have happened anyway.
          4: That is RR − 1. Now divide by the risk ratio.
        explanation: (5 − 1) / 5 = 0.8, or 80%.
      - id: meaning
        prompt: A drug's number needed to treat is 50, over five years. What does that mean?
        choices:
          - {text: It works in 50% of patients, feedback: 'It is a number of people, not a percentage.'}
          - {text: One patient in 50 on the drug has the outcome, feedback: That would be the risk on the drug. This is about the gap between two risks.}
          - {text: Treating 50 patients for five years prevents one outcome, correct: true, feedback: On average. The risk difference is 2 in 100.}
      - id: baseline
        prompt: >
          A drug has a risk ratio of 0.75 in everybody. For whom is the number needed to treat smallest?
        choices:
          - {text: People at high risk, correct: true, feedback: A quarter off a large risk is a large difference.}
          - {text: People at low risk, feedback: 'A quarter off a small risk is a small difference, so many must be treated.'}
          - {text: It is the same for everybody, feedback: The prevented fraction is the same. The difference is not.}
      - id: reflect
        prompt: >
          In the trial, the risk of heart disease was 1.04% on aspirin and 2.36% on placebo. One leaflet says "more
          than halves your risk". Another says "75 of every 76 people gain nothing". What would you tell a patient?
        model_answer: >
          Both come from the same figures, and each alone is slanted. I would give the two risks: of 1,000 people like
          those in the trial, about 24 developed heart disease without aspirin and about 10 with it. The patient's own
          gain depends on their baseline risk, and has to be weighed against the drug's harms, which this table does
          not show.
