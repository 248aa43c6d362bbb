# yaml-language-server: $schema=../case.schema.json
title: Every term of the sharp-interface equations, across a pinned front
description: >-
  Both phases have an eigenstrain, both species a supply, and the solutions are long waves, so that a term that is a few
  percent off stands far above the error of the mesh. The densities are linear in time.
model: sharp-interface-2
scheme: sharp-interface/level-set
parameters:
  tension: 0.04
  curvature1_b: 4
  curvature2_a: 3
  mobility11: 0.5
  mobility12: 0.3
  mobility22: 0.4
  supply1: 0.1 * (1 + x)
  supply2: 0.1 * (2 - x)
  lame: 2
  eigenstrain_a: [[0.02, 0.01], [0.01, -0.01]]
  eigenstrain_b: [[-0.01, 0.015], [0.015, 0.02]]
  load: [[0.01, 0.02], [0.02, 0.01]]
domain: { x: [0, 2], y: [0, 0.25], boundary: no-flux }
define:
  first: 0.2 * cos(pi*x/2) * (1 + t)
  second: 0.2 * cos(pi*x/2) * (1 - 2*t)
  # Without mean translation or rotation.
  across: 0.02 * (x - 1) + 0.01 * (y - 0.125) + 0.002 * cos(pi*x/2)
  up: 0.01 * (x - 1) + 0.03 * (y - 0.125)
checks:
  - &quadratic
    id: quadratic
    kind: order
    basis: derived
    claim: With the quadratic energy (1), densities and displacement converge at second order.
    refine: both
    claimed: { rho1: 2, rho2: 2, u: 2 }
    norms: [L2]
    exact:
      chi: x < 1
      rho1: 'chi ? first / 2 : 1 + first / 4'
      rho2: 'chi ? second / 3 : 1 + second / 2'
      u: across
      v: up
    cells: [[48, 6], [64, 8], [96, 12], [128, 16]]
    dt: 2 * h
    end: 0.25
    budget: 0
  - <<: *quadratic
    id: logarithmic
    claim: So do the densities with the logarithmic energy (2). They exceed 1 in phase b, which pins the front.
    claimed: { rho1: 2, rho2: 2 }
    parameters: { logarithmic: 1, alpha_a: 2 }
    exact:
      chi: x < 1
      rho1: 'exp((1.5 + 0.2 * cos(pi*x/2)) / (chi ? 2 : 1) - 1)'
      rho2: 'exp((1.5 - 0.3 * cos(pi*x/2)) / (chi ? 2 : 1) - 1)'
      u: across
      v: up
