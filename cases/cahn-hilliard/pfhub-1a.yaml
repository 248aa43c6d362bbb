# yaml-language-server: $schema=../case.schema.json
title: PFHub 1a, spinodal decomposition in a periodic square
description: >-
  Each range is that of the free energy over the consistent uploads of five codes, to half a unit in the last digit
  to which it is quoted. It is a spread among codes, not an exact answer.
model: cahn-hilliard
scheme: cahn-hilliard/sbdf2
parameters: { kappa: 2, mobility: 5, potential: 5 * (u - 0.3)^2 * (0.7 - u)^2 }
domain: { x: [0, 200], y: [0, 200], boundary: periodic }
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
    source: NIST PFHub, benchmark 1a, community uploads
    cells: 200
    dt: 0.02
    end: 100
    initial: *start
    measure: energy
    values:
      - { at: 1, range: [318.825, 318.865] }
      - { at: 5, range: [315.65, 316.45], basis: calibrated }
      - { at: 10, range: [292.55, 309.35] }
      - { at: 20, range: [209.15, 228.65] }
      - { at: 100, range: [135.15, 143.05] }
  - <<: *energy
    id: late
    tier: full
    end: 1000
    values:
      - { at: 500, range: [97.85, 102.35] }
      - { at: 1000, range: [79.15, 85.35] }
