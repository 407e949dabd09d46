format: 1
title: Final assessment
parts:
  - title: Dust and asthma (invented)
    story: >
      A bakery firm follows all its {total} new workers for five years. Of {exposed_total} who handle flour,
      {exposed_cases} develop asthma. Of the {unexposed_total} who do not, {unexposed_cases} develop it.
    table: {counts: [48, 252, 28, 672], design: cohort, exposure: flour dust, outcome: asthma}
    vary: 0.25
    questions:
      - {id: cells, ask: table, hint: See lesson 1.}
      - {id: rr, ask: risk_ratio, prompt: 'How many times as likely were the flour handlers to develop asthma?', hint: See lesson 2.}
      - {id: rr-low, ask: risk_ratio_low, prompt: 'What is the lower 95% limit of that ratio?', hint: Lesson 9 has the standard error of its log.}
      - {id: nnh, ask: number_needed, prompt: 'There is one extra case for every how many flour handlers?', hint: See lesson 7.}
      - {id: af, ask: attributable_fraction, prompt: 'What share of the flour handlers'' asthma is attributable to the dust?', hint: See lesson 7.}
      - {id: paf, ask: population_attributable_fraction, prompt: 'What share of all the asthma in the firm is attributable to it?', hint: See lesson 8.}
  - title: Lilies and kidney failure in cats (invented)
    story: >
      A veterinary hospital finds {total_cases} cats with sudden kidney failure and picks {total_noncases} without it.
      There were lilies in the homes of {exposed_cases} of the first group and {exposed_noncases} of the second.
    table: {counts: [27, 18, 33, 162], design: case-control, exposure: lilies, outcome: kidney failure}
    show_table: false
    vary: 0.25
    questions:
      - id: measure
        hint: See lesson 6.
        prompt: Which measure can this study give?
        choices:
          A risk ratio: The hospital chose how many healthy cats to include.
          An odds ratio: Yes. The cats were chosen by their outcome.
          A rate ratio from person-time: No time at risk was recorded.
          A risk difference: That needs risks.
        correct: An odds ratio
      - {id: or, ask: odds_ratio, prompt: Work it out for lilies in the home., hint: See lesson 3.}
  - title: Falls in care homes (invented)
    story: >
      Residents on sedatives have {exposed_cases} falls in {exposed_time} person-months. The others have
      {unexposed_cases} in {unexposed_time} person-months.
    table: {rates: [63, 420, 96, 1600], unit: person-months, exposure: sedatives, outcome: falls}
    vary: 0.25
    questions:
      - {id: irr, ask: rate_ratio, hint: See lesson 5.}
      - {id: ird, ask: rate_difference, per: 100, hint: See lesson 5.}
  - title: Mixed questions
    questions:
      - id: odds
        hint: See lesson 1.
        prompt: A risk is 0.6. What are the odds?
        number: 1.5
        tolerance: 0.01
        mistakes: {0.667: Those are the odds against., 0.375: You went from odds to a probability. Go the other way.}
      - id: protective
        hint: See lesson 3.
        prompt: The odds ratio for exercise and heart attack is 0.26. Which sentence is right?
        choices:
          - {text: People who exercised had 0.26 times less risk, feedback: '"Times less" has no clear meaning, and these are odds.'}
          - {text: Lack of exercise is protective, feedback: A ratio below 1 makes the exposure itself look protective.}
          - {text: The odds were 74% lower with exercise, correct: true, feedback: 1 − 0.26 = 0.74.}
          - {text: The odds were 26% lower with exercise, feedback: The percentage is the distance from 1.}
      - id: convert
        hint: See lesson 4.
        prompt: An odds ratio is 3, and the risk in the unexposed is 0.5. What is the risk ratio?
        number: 1.5
        tolerance: 0.01
        mistakes: {7.5: All of (1 − R₀) + R₀ × OR goes underneath., 3: The outcome is far from rare.}
      - id: efficacy
        hint: See lesson 7.
        prompt: A disease strikes 8% of the unvaccinated and 1.2% of the vaccinated. What is the vaccine efficacy, as a proportion?
        number: 0.85
        tolerance: 0.005
        mistakes: {0.15: That is the risk ratio., 0.068: That is the risk difference., 0.988: That is the share of the vaccinated who stayed well.}
      - id: interval
        hint: See lesson 9.
        prompt: Which results are statistically significant at the 5% level?
        choices:
          - {text: Risk ratio 4.0 (95% CI 0.9 to 17.8), feedback: 'It is strong, but the interval includes 1.'}
          - {text: Odds ratio 0.8 (95% CI 0.7 to 0.91), correct: true, feedback: The interval excludes 1.}
          - {text: Risk difference 0.05 (95% CI 0.01 to 0.09), correct: true, feedback: For a difference the null value is 0.}
          - {text: Risk difference 0.2 (95% CI −0.02 to 0.42), feedback: The interval includes 0.}
      - id: test
        hint: See lesson 10.
        prompt: Eighty patients each try two inhalers and say, for each, whether it helped. Which test compares the inhalers?
        choices:
          Chi-square: That assumes two separate groups of people.
          Paired t: The outcome is yes or no, not a measurement.
          Fisher's exact: That assumes two separate groups of people.
          McNemar's: Yes. The outcome is yes or no, and the data are paired.
        correct: McNemar's
      - id: strata
        hint: See lesson 12.
        prompt: A crude risk ratio is 3.0. It is 1.5 in the young and 1.5 in the old. What is going on?
        choices:
          - {text: Age confounds the crude ratio, correct: true, feedback: Report the adjusted ratio of 1.5.}
          - {text: Age modifies the risk ratio, feedback: The two strata have the same ratio.}
          - {text: 'Nothing: 1.5 and 1.5 add up to 3', feedback: Ratios from different strata are averaged and never added.}
      - id: controls
        hint: See lesson 6.
        prompt: Which of these would a much larger sample help with?
        choices:
          Badly chosen controls: The answer would be more precise and just as wrong.
          A wide confidence interval: Yes. Size reduces only the play of chance.
          An unmeasured confounder: It would be just as unbalanced in a larger sample.
          Reverse causation: Size does not tell you which came first.
        correct: A wide confidence interval
      - id: reflect
        prompt: >
          Criticise this invented claim: "In a case-control study of 30 cases and 30 controls, the odds ratio for a
          food dye was 2.5 (95% CI 0.8 to 7.8, p = 0.11). The dye is therefore safe."
        model_answer: >
          Not significant is not the same as no effect. The estimate is that the odds are 2.5 times as high, and the
          interval runs from slightly lower to nearly 8 times as high, so the study is too small to show either safety
          or harm. I would also ask how the controls were chosen, how exposure was recalled, and what else differs
          between people who do and do not eat the dye.
