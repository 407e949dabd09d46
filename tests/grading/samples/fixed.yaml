format: 1
title: Bed-nets for everyone
parts:
  - study: bed-nets
    questions:
      - {id: r1, ask: risk_exposed}
      - {id: r0, ask: risk_unexposed}
      - {id: rr, ask: risk_ratio, points: 2, hint: Divide one risk by the other.}
      - id: design
        prompt: Which design is this?
        choices: [cohort, case-control]
        correct: cohort
      - id: why
        prompt: Does this show a cause?
        points: 3
        model_answer: Not alone, since the groups may differ in other ways.
