format: 1
title: Bed-nets and malaria
parts:
  - study: bed-nets        # or a table of the author's own, with a story
    vary: 0.25             # optional: each student's counts differ by up to 25%
    questions:
      - {id: r1, ask: risk_exposed}
      - {id: r0, ask: risk_unexposed}
      - {id: rr, ask: risk_ratio, points: 2}
      - id: design
        prompt: Which design is this?
        choices: [cohort, case-control]
        correct: cohort
