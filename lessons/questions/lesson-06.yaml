format: 1
title: The design picks the measure
parts:
  - title: Damp homes and wheeze (invented)
    story: >
      In one week, researchers question a random sample of {total} children. Of the {exposed_total} who live in a damp
      home, {exposed_cases} currently wheeze. Of the other {unexposed_total}, {unexposed_cases} do.
    table: {counts: [75, 175, 90, 660], design: cross-sectional, exposure: a damp home, reference: a dry home, outcome: wheeze}
    show_table: false
    vary: 0.2
    questions:
      - id: design
        prompt: Which design is this?
        choices:
          Cohort: Nobody was followed over time.
          Case-control: The children were not chosen by whether they wheeze.
          Cross-sectional: Yes. It is one sample at one time.
          Trial: Nobody was assigned a home.
        correct: Cross-sectional
      - {id: pr, ask: prevalence_ratio, prompt: 'How many times as common is wheeze in damp homes as in dry ones?'}
  - questions:
      - id: allowed
        prompt: Which of these can a case-control table give on its own?
        choices:
          - {text: The share of cases who were exposed, correct: true, feedback: It reads down a column.}
          - {text: The risk difference, feedback: That needs risks.}
          - {text: The odds ratio, correct: true, feedback: The sampling cancels out of it.}
          - {text: The prevalence of the disease, feedback: The investigators chose how many cases to include.}
      - id: bias
        prompt: >
          A study of alcohol and a cancer takes its controls from a fracture clinic, where drinkers are
          over-represented. What does that do to the odds ratio?
        choices:
          - {text: It comes out too low, correct: true, feedback: 'The controls'' exposure odds, which go underneath, are too high.'}
          - {text: It comes out too high, feedback: Do the controls' odds go on top or underneath?}
          - {text: 'Nothing, if there are enough controls', feedback: A bigger biased sample is still biased.}
      - id: density
        prompt: Controls are picked by density sampling, and the disease is common. What does the odds ratio estimate?
        choices:
          The risk ratio: That needs a rare disease.
          The prevalence ratio: The cases here are new ones.
          Nothing useful: Density sampling does not need the disease to be rare.
          The rate ratio: Yes. The controls mirror the person-time.
        correct: The rate ratio
      - id: conditions
        prompt: >
          With cumulative sampling, what is needed for the odds ratio to estimate the risk ratio?
        choices:
          - {text: As many controls as cases, feedback: 'The number of controls affects precision, not what is estimated.'}
          - {text: A rare outcome in both groups, correct: true, feedback: Then f is near 1.}
          - {text: A rare exposure, feedback: It is the outcome that must be rare.}
          - {text: Controls who represent the source population, correct: true, feedback: That is their whole job.}
          - {text: Newly diagnosed cases, correct: true, feedback: Existing cases over-represent long survivors.}
      - id: reflect
        prompt: >
          You want to know whether a pesticide raises the risk of a rare cancer in farm workers. Which design would you
          choose, and who would be in your comparison group?
        model_answer: >
          A case-control study, because a cohort would need to be huge and wait for years. I would take newly diagnosed
          cases among farm workers in one region, and controls at random from the farm workers of that same region:
          people who would have been my cases had they fallen ill. I would pick them without regard to pesticide use
          and report an odds ratio.
