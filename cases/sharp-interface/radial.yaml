# yaml-language-server: $schema=../case.schema.json
title: A stationary disc (after Blesgen and Weikard, Section 5)
description: >-
  With d = f_b - f_a, a disc of radius r is a local minimiser if d inside > sigma / r > d outside, and the global one if
  d inside > 2 sigma / r and d outside < 0. Here d is 0.5 and -1.5, and r = 0.25: local up to sigma = 0.125, global up to 0.0625.
model: sharp-interface-1
scheme: sharp-interface/level-set
options: { mesh: disc }
parameters: { tension: 0.04 }
domain: { x: [-1, 1], y: [-1, 1], boundary: no-flux }
run:
  cells: 64
  dt: 0.01
  end: 1
  initial: &disc { chi: 'hypot(x, y) < 0.25', rho1: 1.25 - chi, u: 0, v: 0 }
checks:
  - &stationary
    id: level-set
    kind: reference
    basis: derived
    claim: The disc and its densities stay for 100 steps.
    cells: 32
    dt: 0.01
    end: 1
    initial: *disc
    measure: sqrt(area_a / pi)
    values:
      - { id: radius, claimed: 0.25, tolerance: 2% }
      - { id: drift, at: 1, measure: sqrt(area_a / start(area_a)) - 1, claimed: 0, tolerance: 1e-3 }
      - { id: density, measure: maximum(abs(rho1 + chi - 1.25)), claimed: 0, tolerance: 1e-3 }
    every: 0.5
  - { <<: *stationary, id: isoperimetric, tier: full, cost: 2, scheme: sharp-interface/isoperimetric, options: { mesh: disc } }
  - <<: *stationary
    id: min-cut
    scheme: sharp-interface/min-cut
    cells: 44
    domain: &square { x: [-0.5, 0.5], y: [-0.5, 0.5], boundary: no-flux }
  - &threshold
    id: global-threshold
    kind: reference
    basis: derived
    claim: min-cut keeps the disc at sigma = 0.06, and drops it at 0.066.
    scheme: sharp-interface/min-cut
    parameters: { tension: 0.06 }
    domain: *square
    cells: 64
    dt: 0.01
    end: 0.01
    initial: *disc
    measure: sqrt(area_a / pi)
    variants:
      above: { parameters: { tension: 0.066 } }
    values:
      - { id: kept, claimed: 0.25, tolerance: 2% }
      - { id: dropped, variant: above, claimed: 0, tolerance: 1e-6 }
  - <<: *threshold
    id: local-threshold
    claim: Front propagation keeps the disc at sigma = 0.11, and drops it at 0.14.
    scheme: sharp-interface/level-set
    parameters: { tension: 0.11 }
    cells: 32
    variants:
      above: { parameters: { tension: 0.14 } }
