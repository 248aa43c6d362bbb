# yaml-language-server: $schema=../case.schema.json
title: The tip velocity of a pure melt
description: >-
  With no solute and equal diffusivities the model is that of Karma and Rappel. Lengths are in d0 and times in
  d0^2 / D. The spacing is 0.4 W, at which 5% is allowed.
model: dilute-alloy
scheme: dilute-alloy/antitrapping
parameters: { solutes: 0, lambda: 6.383, anisotropy: 0.05 }
domain: { x: [0, 624 * 0.4 * W], y: [0, 252 * 0.4 * W], boundary: no-flux }
run:
  cells: [624, 252]
  dt: h^2 / 5
  end: 72000
  initial: &seed
    phi: -tanh((sqrt(x^2 + y^2) - 40) / (sqrt(2) * W))
    theta: -0.55 * (1 - phi) / 2
checks:
  - &velocity
    id: moving-box
    kind: reference
    basis: calibrated
    claim: At an undercooling of 0.55 the tip moves at 0.0170 D / d0.
    source: >-
      Karma and Rappel, Quantitative phase-field modeling of dendritic growth in two and three dimensions (1998), the
      Green's function value
    options: { heat_step: implicit, band: 1e-5, follow: 0.6 }
    domain: { x: [0, 200 * 0.4 * W], y: [0, 140 * 0.4 * W], boundary: no-flux }
    cells: [200, 140]
    dt: 0.8 * h^2
    end: 72000
    initial: *seed
    measure: tip_position
    values: [{ id: velocity, slope: [63000, 72000], claimed: 0.0170, tolerance: 5% }]
  - <<: *velocity
    id: explicit
    tier: full
    cost: 15
    options: { stencil: five-point, band: 1e-6 }
    domain: { x: [0, 624 * 0.4 * W], y: [0, 252 * 0.4 * W], boundary: no-flux }
    cells: [624, 252]
    dt: h^2 / 5
