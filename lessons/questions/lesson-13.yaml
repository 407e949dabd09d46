format: 1
title: An outbreak
parts:
  - title: A staff lunch (invented)
    story: >
      Everyone at a lunch is interviewed. Of {exposed_total} who ate the egg salad, {exposed_cases} fell ill. Of
      {unexposed_total} who did not, {unexposed_cases} fell ill.
    table: {counts: [39, 21, 6, 44], design: cohort, exposure: egg salad, outcome: illness}
    vary: 0.2
    questions:
      - {id: ar, ask: risk_exposed, prompt: 'What is the attack rate among those who ate the egg salad?'}
      - {id: rr, ask: risk_ratio, prompt: 'What is the risk ratio?'}
  - questions:
      - id: vehicle
        prompt: |
          In an invented outbreak, 40 of 100 guests fell ill. Which food is the most likely vehicle?

          | Food | Ate it: ill / total | Did not: ill / total |
          | --- | :-: | :-: |
          | Bread | 38 / 95 | 2 / 5 |
          | Chicken | 36 / 55 | 4 / 45 |
          | Oysters | 4 / 4 | 36 / 96 |
        choices:
          Bread: Nearly all the cases ate it, but so did nearly everybody. The attack rate is 40% either way.
          Chicken: Yes. The attack rates are 65% and 9%, and it accounts for 36 of the 40 cases.
          Oysters: All four who ate them fell ill, but that leaves 36 cases unexplained.
        correct: Chicken
      - id: blank
        prompt: Six guests cannot remember whether they had the soup. What should you do with them in the soup's table?
        choices:
          - {text: Count them as unexposed, feedback: 'Some probably had it, which would distort the comparison.'}
          - {text: Count the ill ones as exposed, feedback: That would manufacture an association.}
          - {text: Leave them out and say so, correct: true, feedback: They still count in the tables for foods that they do remember.}
      - id: crosstab
        prompt: |
          A pivot table sorts "no" first. What is the risk ratio for eating the fish?

          | Ate fish | Ill: no | Ill: yes |
          | --- | :-: | :-: |
          | no | 90 | 10 |
          | yes | 70 | 30 |
        number: 3
        tolerance: 0.01
        mistakes:
          1.286: You took the top-left cell as the exposed cases. Here it holds the unexposed who stayed well.
          3.857: That is the odds ratio.
          0.333: The exposed, who ate the fish, go on top.
        explanation: (30 / 100) / (10 / 100) = 3.
      - id: design
        prompt: >
          After a festival of 20,000 people, you interview 50 who fell ill and 100 of their well friends. Which measure
          should your table of foods show?
        choices:
          Attack rates and risk ratios: You chose how many well people to interview, so a third are ill by design.
          Odds ratios: Yes. This is a case-control study.
          Rate ratios: There is no person-time.
        correct: Odds ratios
      - id: reflect
        prompt: Write three sentences for the Oswego health officer, saying what you found, how sure you are, and what to do next.
        model_answer: >
          Of 75 people interviewed, 46 were ill, and the likely vehicle is the vanilla ice cream: 80% of those who ate
          it fell ill, against 14% of the rest (risk ratio 5.57, 95% CI 1.94 to 16). It accounts for 43 of the 46
          cases, and no other food comes close. Hold back and test any that is left, and find out how it was made and
          stored.
