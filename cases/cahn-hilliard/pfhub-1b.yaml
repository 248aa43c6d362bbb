# yaml-language-server: $schema=../case.schema.json
title: PFHub 1b, spinodal decomposition in a square with walls
description: >-
  Each range is that of the free energy over the consistent uploads of three or four codes, to half a unit in the last digit
  to which it is quoted. It is a spread among codes, not an exact answer.
model: cahn-hilliard
scheme: cahn-hilliard/sbdf2
parameters: { kappa: 2, mobility: 5, potential: 5 * (u - 0.3)^2 * (0.7 - u)^2 }
domain: { x: [0, 200], y: [0, 200], boundary: no-flux }
run:
  cells: 200
  dt: 0.02
  end: 1000
  initial: &start
    u: >-
      0.5 + 0.01 * (cos(0.105*x) * cos(0.11*y) + (cos(0.13*x) * cos(0.087*y))^2
      + cos(0.025*x - 0.15*y) * cos(0.07*x - 0.02*y))
checks:
  - &energy
    id: early
    kind: reference
    basis: published
    source: NIST PFHub, benchmark 1b, community uploads
    cells: 200
    dt: 0.02
    end: 100
    initial: *start
    measure: energy
    values:
      - { at: 1, range: [318.825, 318.845] }
      - { at: 5, range: [316.55, 317.05], basis: calibrated }
      - { at: 10, range: [298.35, 304.15], basis: calibrated }
      - { at: 20, range: [205.95, 215.85] }
      - { at: 100, range: [128.05, 131.05] }
  - <<: *energy
    id: late
    tier: full
    end: 1000
    values:
      - at: 500
        range: [90.55, 91.35]
        unreproduced: >-
          Half the step, and 256 cells, each change our value by less than 0.001. The range is that of three or four
          codes, and is six times narrower than that of 1a at the same time.
      - { at: 1000, range: [72.75, 75.05] }
