# yaml-language-server: $schema=../case.schema.json
title: Orders and speed of the five-step iteration
description: >-
  Two species with cross diffusion, a misfit and a load. With a front, the potentials are smooth and the densities jump
  at x = 1, where the jump pins the front. min-cut spreads a jump over one cell, so its orders are taken in one phase.
model: sharp-interface-2
scheme: sharp-interface/level-set
parameters:
  tension: 0.04
  curvature1_b: 4
  curvature2_a: 3
  mobility12: 0.3
  mobility22: 0.5
  lame: 2
  eigenstrain_a: [[0.02, 0.01], [0.01, -0.01]]
  load: [[0.01, 0.02], [0.02, 0]]
domain: { x: [0, 2], y: [0, 1], boundary: no-flux }
define:
  first: 0.2 * cos(pi*x/2) * cos(pi*y) * (1 + t) + 0.1 * cos(pi*x)
  second: 0.1 * cos(pi*x) * cos(pi*y) * (1 - t)
  across: 0.02 * cos(pi*x) * cos(pi*y) * (1 + t)
  up: 0.03 * cos(pi*x) * (y^2 + t)
  seed: hypot(x - 1, y - 0.5) < 0.15
checks:
  - &space
    id: space-order
    kind: order
    basis: derived
    claim: Densities and displacement are of order 2 in space.
    refine: space
    claimed: { rho1: 2, rho2: 2, u: 2, v: 2 }
    norms: [L2]
    exact:
      chi: x < 1
      rho1: 'chi ? first / 2 : 1 + first / 4'
      rho2: 'chi ? second / 3 : 1 + second / 2'
      u: across
      v: up
    cells: [[16, 8], [24, 12], [32, 16], [48, 24]]
    dt: 0.1
    end: 0.1
    budget: 1e5
  - { <<: *space, id: isoperimetric-space-order, tier: full, cost: 4, scheme: sharp-interface/isoperimetric }
  - <<: *space
    id: min-cut-space-order
    scheme: sharp-interface/min-cut
    exact: { chi: 1, rho1: first / 2, rho2: second / 3, u: across, v: up }
  - <<: *space
    id: logarithmic-space-order
    tier: full
    cost: 4
    claimed: { rho1: 2, rho2: 2 }
    parameters: { logarithmic: 1, alpha_a: 2 }
    exact: { chi: 1, rho1: 0.4 + first / 2, rho2: 0.3 + second, u: across, v: up }
  - &time
    id: time-order
    kind: order
    basis: derived
    claim: The densities are of order 1 in time.
    refine: time
    claimed: { rho1: 1, rho2: 1 }
    norms: [L2]
    exact:
      chi: x < 1
      rho1: 'chi ? 0.1 * sin(3*t) : 1 + 0.05 * sin(3*t)'
      rho2: 'chi ? 0.1 * cos(2*t) / 3 : 1 + 0.05 * cos(2*t)'
      u: 0
      v: 0
    cells: [8, 4]
    dt: [0.04, 0.02, 0.01, 0.005]
    end: 0.4
    budget: 1e6
  - { <<: *time, id: isoperimetric-time-order, scheme: sharp-interface/isoperimetric }
  - <<: *time
    id: min-cut-logarithmic-time-order
    scheme: sharp-interface/min-cut
    parameters: { logarithmic: 1, alpha_a: 2 }
    exact: { chi: 1, rho1: 0.4 + 0.1 * sin(3*t), rho2: 0.3 + 0.1 * cos(2*t), u: 0, v: 0 }
  - &bench
    id: bench
    kind: bench
    claim: Steps of the five-step iteration around a shrinking or growing seed.
    parameters: { tension: 0.01 }
    cells: [32, 16]
    dt: 0.001
    steps: 10
    initial: { chi: seed, rho1: 'hypot(x - 1, y - 0.5)', rho2: 0.5, u: 0, v: 0 }
  - { <<: *bench, id: isoperimetric-bench, scheme: sharp-interface/isoperimetric }
  - { <<: *bench, id: min-cut-bench, scheme: sharp-interface/min-cut, steps: 20 }
