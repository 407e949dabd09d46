format: 1
title: Impact in the population
parts:
  - title: Wood smoke and pneumonia (invented)
    story: >
      All {total} infants in a district are followed for a year. Of {exposed_total} in homes that cook over wood,
      {exposed_cases} get pneumonia. Of the other {unexposed_total}, {unexposed_cases} do.
    table: {counts: [180, 1020, 140, 2660], design: cohort, exposure: wood smoke, outcome: pneumonia}
    vary: 0.2
    questions:
      - id: par
        ask: population_attributable_risk
        per: 1000
        prompt: What is the population attributable risk, per 1,000 infants?
        hint: The risk among all the infants, minus the risk among the unexposed.
      - id: paf
        ask: population_attributable_fraction
        prompt: What is the population attributable fraction?
        hint: Divide the population attributable risk by the overall risk, with both in the same units.
  - questions:
      - id: levin
        prompt: A quarter of a population has an exposure whose risk ratio is 3. What is the population attributable fraction?
        number: 0.333
        tolerance: 0.005
        mistakes:
          0.667: That is the fraction among the exposed. Bring in how many are exposed.
          0.5: That is p × (RR − 1). Divide it by 1 plus itself.
          0.167: You used the case-based formula, which needs the share of *cases* exposed.
        explanation: 0.25 × 2 = 0.5, and 0.5 / 1.5 = 0.333.
      - id: case-based
        prompt: An adjusted risk ratio is 4, and 60% of the cases were exposed. What is the population attributable fraction?
        number: 0.45
        tolerance: 0.005
        mistakes:
          0.643: That is Levin's formula, which needs the population's exposed share and a ratio that needed no adjusting.
          0.75: That is the fraction among the exposed cases. What share of all cases are they?
        explanation: 0.6 × (4 − 1) / 4 = 0.45.
      - id: which
        prompt: >
          Smoking becomes less common in a country, while its risk ratio stays the same. Which of these falls?
        choices:
          - {text: The attributable fraction in the exposed, feedback: That depends only on the risk ratio.}
          - {text: The population attributable fraction, correct: true, feedback: It depends on the exposed share too.}
          - {text: Both, feedback: One of them depends only on the risk ratio.}
      - id: sum
        prompt: For one disease, the population attributable fractions of two causes are 70% and 55%. What follows?
        choices:
          - {text: One of them must be miscalculated, feedback: They need not add up to 100% or less.}
          - {text: Removing both would prevent 125% of cases, feedback: No case can be prevented twice.}
          - {text: Some cases need both causes, correct: true, feedback: 'Removing either would prevent those, so they count twice.'}
      - id: reflect
        prompt: >
          A minister asks you to put all the prevention budget into the risk factor with the largest population
          attributable fraction. What would you want to check first?
        model_answer: >
          Whether the association is really causal; whether the exposed share used is true of our population; how much
          of the exposure a campaign could remove, at what cost; and how soon the risk would fall. The fraction
          describes removing the exposure entirely, which rarely happens. I would also ask who bears the risk, since
          a small group at very high risk has a claim too.
