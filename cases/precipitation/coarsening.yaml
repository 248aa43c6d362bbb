# yaml-language-server: $schema=../case.schema.json
title: The coarsening limit of Lifshitz, Slyozov and Wagner
description: >-
  At the rate (1 / mean - 1 / x) / x, the cube of the mean radius rises at 4/9 and the distribution keeps a shape whose
  deviation is 0.2151 of its mean. Each run starts with that shape.
scheme: precipitation/kampmann-wagner
domain: { x: [0.1, 3.6], boundary: dirichlet }
define:
  room: max(1.5 - x, 1e-3)
  shape: 4 / 9 * x^2 * (3 / (3 + x))^(7/3) * (1.5 / room)^(11/3) * exp(-x / room)
  # An ideal ternary, in units with R T = 1, that is in equilibrium at this composition.
  solvus: [0.05, 0.08]
  lever: precipitate - solvus
  curvature: [[1/0.05 + 1/0.87, 1/0.87], [1/0.87, 1/0.08 + 1/0.87]]
  # Darken's equations for it, with the tracer diffusivities 1, 2 and 0.5.
  darken: [[2 - 0.05 * (2 - 1), -0.05 * (0.5 - 1)], [-0.08 * (2 - 1), 0.5 - 0.08 * (0.5 - 1)]]
  rate: 2 * tension / dot(lever, curvature * solve(darken, lever))
checks:
  - &limit
    id: superbee
    kind: reference
    basis: derived
    claim: The mean radius and the width of the distribution are those of the limit.
    parameters: { growth: (number / radii - 1 / x) / x }
    cells: 200
    dt: 0.25
    end: 15
    every: 0.25
    initial: { f: shape }
    measure: mean_radius^3
    tolerance: 2%
    values:
      - { id: rate, slope: [5, 15], claimed: 4 / 9 }
      - &width { id: width, measure: sqrt(integral(x^2 * f) / number / mean_radius^2 - 1), claimed: 0.2151 }
  - { <<: *limit, id: minmod, options: { limiter: minmod } }
  - <<: *limit
    id: ternary
    claim: >-
      With the nonlinear growth law of a ternary alloy, the cube rises at 8 sigma Omega / (9 dx . Phi D^-1 dx), where
      dx is the difference in composition between the phases.
    parameters:
      alloy: solvus + 0.1 * lever
      precipitate: [0.4, 0.3]
      matrix_gibbs: c1 * log(c1) + c2 * log(c2) + (1 - c1 - c2) * log(1 - c1 - c2)
      precipitate_gibbs: 0.4 * log(0.05) + 0.3 * log(0.08) + 0.3 * log(0.87)
      tracers: [1, 2, 0.5]
      temperature: 1
      gas_constant: 1
      molar_volume: 1
      tension: 0.002
      sites: 0
    domain: { x: [0.2, 3.6], boundary: dirichlet }
    dt: 250
    end: 15000
    every: 250
    initial: { f: 0.021 * shape }
    values:
      - { id: rate, slope: [5000, 15000], claimed: 4 / 9 * rate }
      - *width
