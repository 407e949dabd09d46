format: 1
title: The odds ratio
parts:
  - title: Helmets and head injury (invented)
    story: >
      An emergency department recruits {total_cases} cyclists with a head injury and {total_noncases} cyclists with
      other injuries as controls. Of the cases, {exposed_cases} wore no helmet. Of the controls, {exposed_noncases}
      wore no helmet.
    table:
      counts: [72, 90, 48, 210]
      design: case-control
      exposure: no helmet
      outcome: head injury
    vary: 0.25
    questions:
      - {id: cells, ask: table, hint: The totals in the story belong to the columns.}
      - id: cases
        ask: exposure_odds_cases
        prompt: What are the odds of wearing no helmet among the cases?
        hint: Cases without a helmet, over cases with one.
      - id: or
        ask: odds_ratio
        prompt: What is the odds ratio for wearing no helmet?
        hint: Divide the cases' exposure odds by the controls', or use the cross product.
  - questions:
      - id: no-risk
        prompt: Why can a case-control study not give the risk of disease in the exposed?
        choices:
          - {text: The disease is too rare, feedback: Rarity is why the design is chosen. A big enough cohort could still measure the risk.}
          - {text: The investigators set the number of controls per case, correct: true, feedback: So the share with the disease in any row is of their making.}
          - {text: People cannot remember their exposures accurately enough, feedback: 'That can bias a study, but perfect memory would not give you risks.'}
          - {text: The sample is too small, feedback: A million cases and a million controls would have the same problem.}
      - id: words
        prompt: A case-control study of asbestos and mesothelioma finds an odds ratio of 16. Which sentence is right?
        choices:
          - {text: Cases had 16 times more exposure, feedback: 'The study counts who was exposed, not how much.'}
          - {text: Cases were 16 times as likely to have been exposed, feedback: '"As likely" compares shares. In that study the shares were 80% and 20%, a ratio of 4.'}
          - {text: 16% of the exposed developed mesothelioma, feedback: 'An odds ratio is not a percentage, and this design has no risks.'}
          - {text: The odds of exposure were 16 times as high among cases, correct: true, feedback: Odds are odds.}
      - id: swap
        prompt: The odds ratio for eating breakfast is 0.4. What is the odds ratio for *skipping* breakfast?
        number: 2.5
        tolerance: 0.01
        mistakes:
          0.6: You subtracted from 1. Swapping the groups turns a ratio upside down.
          1.6: Ratios are symmetric by dividing, not by adding.
        explanation: 1 / 0.4 = 2.5.
      - id: reflect
        prompt: >
          A friend looks at the larynx table and says, "64% of drinkers get this cancer!" How would you show them that
          this cannot be concluded?
        model_answer: >
          The investigators went looking for 200 people with the cancer and chose to add 200 without it. With 2,000
          controls of the same kind there would be 900 drinking controls, and the figure would drop to 160 / 1,060, or
          15%, although nothing about alcohol had changed. Only the odds ratio stays the same.
