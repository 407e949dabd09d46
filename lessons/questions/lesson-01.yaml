format: 1
title: Risk, odds and the 2×2 table
parts:
  - title: Kennel cough (invented)
    story: >
      A vet follows {exposed_total} dogs that stayed in kennels over the holidays, and {unexposed_total} that stayed
      at home. Within a month, {exposed_cases} of the kennel dogs and {unexposed_cases} of the others have a cough.
    table: {counts: [24, 56, 12, 108], design: cohort, exposure: staying in kennels, outcome: cough}
    vary: 0.25
    questions:
      - id: cells
        ask: table
        hint: The second column is the dogs without a cough. Subtract the cases from each group's total.
      - id: risk
        ask: risk_exposed
        prompt: What is the risk of a cough among the kennel dogs?
        hint: Dogs with a cough, over all the kennel dogs.
      - id: odds
        ask: odds_exposed
        prompt: What are the odds of a cough among the kennel dogs? Give one number.
        hint: Kennel dogs with a cough, over kennel dogs without one.
  - questions:
      - id: back
        prompt: The odds of rain tomorrow are 1.5 to 1. What is the probability of rain?
        number: 0.6
        tolerance: 0.005
        mistakes:
          0.4: That is the probability that it stays dry.
          1.5: Those are the odds. A probability cannot pass 1.
          0.667: That is 1 over the odds, the odds against rain. Divide the odds by 1 plus the odds.
        hint: Odds of 1.5 to 1 mean 1.5 wet days for each dry one. How many days is that in all?
        explanation: 1.5 / (1 + 1.5) = 0.6.
      - id: sideways
        prompt: |
          A book prints this invented table. What is the risk of illness among the exposed?

          | | Exposed | Unexposed |
          | --- | :-: | :-: |
          | Sick | 30 | 10 |
          | Well | 120 | 190 |
        number: 0.2
        tolerance: 0.005
        mistakes:
          0.75: You read along the top row, which gives the share of the sick who were exposed. Exposure is in the columns.
          0.25: Those are the odds. A risk has the whole group underneath.
          0.05: That is the risk in the unexposed.
        hint: Find all the exposed people first.
        explanation: The exposed are the first column, so the risk is 30 / (30 + 120) = 0.2.
      - id: compare
        prompt: A drug lowers a risk from 4% to 2%. Which statements are true?
        choices:
          - {text: The risk is halved, correct: true, feedback: 'The ratio is 2 / 4.'}
          - {text: Half of the patients are spared the outcome by the drug, feedback: Only 4 in 100 were going to have it at all.}
          - {text: The risk falls by 2 percentage points, correct: true, feedback: 'The difference is 4 − 2, or 2 in 100.'}
          - {text: The odds with the drug are exactly 0.02, feedback: 'The risk is 0.02. The odds are 2 to 98, a little more.'}
      - id: reflect
        prompt: >
          A headline says that a food "doubles your risk" of a disease. What else would you want to know before
          changing your diet?
        model_answer: >
          Above all, the risk that is being doubled, and over what time. Going from 1 to 2 in a million hardly matters;
          going from 10% to 20% does. I would also ask who was compared with whom, and whether those who ate the food
          differed in other ways.
