format: 1
title: Rates
parts:
  - questions:
      - id: time
        prompt: >
          An invented study follows 10 cows for up to 12 months. Two fall lame, after 3 and 5 months. One is sold,
          sound, after 6 months. The other seven stay sound to the end. How many cow-months at risk are there?
        number: 98
        tolerance: 0
        mistakes:
          120: Not every cow was at risk for all 12 months.
          84: The three who left early were at risk until they left. Add their time.
          90: The two lame cows were at risk until they fell lame. Add their time.
          92: The cow that was sold counts until the sale.
        explanation: 3 + 5 + 6 + 7 × 12 = 98.
  - title: Injuries at work (invented)
    story: >
      A factory records {exposed_cases} injuries in {exposed_time} person-years among untrained staff, and
      {unexposed_cases} in {unexposed_time} person-years among trained staff.
    table: {rates: [45, 1500, 32, 4000], unit: person-years, exposure: no training, outcome: injury}
    vary: 0.25
    questions:
      - {id: rate, ask: rate_exposed, per: 1000, prompt: 'What is the injury rate among untrained staff, per 1,000 person-years?'}
      - {id: irr, ask: rate_ratio, prompt: 'What is the rate ratio, with trained staff as the reference?'}
      - {id: ird, ask: rate_difference, per: 1000, prompt: 'What is the rate difference, per 1,000 person-years?'}
  - questions:
      - id: words
        prompt: A 30-year study reports a hazard ratio of 2 for death. Which reading is right?
        choices:
          - {text: Twice as many of the exposed had died by the end, feedback: 'That would be a risk ratio. Over a long time it is nearer 1.'}
          - {text: 'At any time, the exposed who were still alive were dying at twice the rate', correct: true, feedback: It compares speeds.}
          - {text: The exposed lived half as long, feedback: 'Death rates rise steeply with age, so doubling them takes off far less than half a life.'}
      - id: order
        prompt: >
          One cohort with steady rates gives three ratios: 1.6, 2 and 2.7. They are a risk ratio, a rate ratio and an
          odds ratio, in some order. Which is 2?
        choices:
          The risk ratio: That is the one nearest 1.
          The rate ratio: Yes. It lies between the other two.
          The odds ratio: That is the one furthest from 1.
        correct: The rate ratio
      - id: reflect
        prompt: >
          One study follows 1,000 people for a year. Another follows 100 for ten years. Both have about 1,000
          person-years. When might it mislead to treat them as the same?
        model_answer: >
          Person-time treats every year as alike. If the exposure takes years to do harm, or the rate climbs as people
          age, the short study will miss what the long one sees. It is then better to work out rates separately for
          each period of follow-up or each age band.
