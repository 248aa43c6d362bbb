# yaml-language-server: $schema=../case.schema.json
title: Eutectic schemes, orders
description: >-
  The model is stated as derivatives of the free energy, and the schemes use the paper's worked-out formulas, so these
  checks test those too. All three phases are present, with unequal tensions, kinetics, slopes and partitions.
model: eutectic
scheme: eutectic/antitrapping
parameters:
  width: 0.4
  capillary_length: 0.15
  diffusivity: 0.8
  composition_alpha: -0.4
  composition_beta: 0.6
  slope_alpha: -1
  slope_beta: 1.5
  partition_alpha: 0.7
  partition_beta: 1.3
  kinetic_alpha: 0.05
  kinetic_beta: 0.1
  undercooling: 0.6
  gradient: 0.4
  pulling_speed: 2
  saddle_alpha: 3
  saddle_beta: 2
  saddle_liquid: 4
  obstacle: 9
domain: { x: [0, 1], y: [0, 1], boundary: dirichlet }
checks:
  - &space
    id: antitrapping-space-order
    kind: order
    basis: derived
    claim: Every field converges at second order in space.
    source: Folch and Plapp, Quantitative phase-field modeling of two-phase solidification, section IV A
    refine: space
    claimed: 2
    norms: [L2]
    exact:
      p_alpha: 0.55 - 0.25 * x - 0.15 * y - 0.1 * y^2 + t * (1 + 0.6 * x * y)
      p_beta: 0.25 + 0.1 * x + 0.1 * x^2 - 0.2 * y + t * (1.2 - 0.8 * x^2)
      mu: 0.3 + 0.3 * sin(x + 4 * t) * cos(1.5 * y)
    cells: [10, 14, 20, 28]
    dt: 0.1 * h^2
    end: 0.08
  - { <<: *space, id: variational-space-order, scheme: eutectic/variational }
  - &time
    <<: *space
    id: antitrapping-time-order
    claim: The step is of first order in time.
    refine: time
    claimed: 1
    cells: 10
    dt: [0.002, 0.001, 0.0005, 0.00025]
  - { <<: *time, id: variational-time-order, scheme: eutectic/variational }
  - &plane
    <<: *time
    id: antitrapping-plane-order
    claim: On planes, which the differences take exactly, the step is all of the error. So the least wrong term would show.
    cells: 4
    exact:
      p_alpha: 0.5 - 0.25 * x - 0.1 * y + 0.1 * sin(15 * t)
      p_beta: 0.25 + 0.1 * x - 0.2 * y + 0.12 * sin(20 * t)
      mu: 0.3 + 0.3 * x - 0.4 * y + 0.2 * sin(10 * t)
    dt: [0.001, 0.0005, 0.00025, 0.000125]
  - { <<: *plane, id: variational-plane-order, scheme: eutectic/variational }
  - <<: *plane
    id: as-printed-order
    basis: stated
    claim: With (3.25) as transcribed, the scheme converges to the model.
    source: Folch and Plapp, equation (3.25)
    options: { tilt: printed }
    claimed: { p_alpha: 1 }
    expect: refuted
    because: >-
      The derivative of g_j in p_i begins with -1/2 dg_j/dp_j, as differentiating (3.17) shows. As transcribed, (3.25)
      has -1/2 dg_i/dp_i.
  - <<: *space
    id: multiscale-order
    claim: The order stays two across the joins between the four grids.
    scheme: eutectic/multiscale
    options: { behind: 1, ahead: 0.25, band: 0 }
    # The normals of the solids' flat tails would make the current singular.
    parameters: { antitrapping: 0, kinetic_alpha: 0.2, kinetic_beta: 0.2 }
    domain: { x: [0, 1], y: [0, 3.25], boundary: no-flux }
    exact:
      p_alpha: (0.35 + 0.1 * cos(pi * x) + t) * exp(-16 * y^2)
      p_beta: (0.3 - 0.1 * cos(pi * x) + t) * exp(-16 * y^2)
      mu: 0.5 * cos(2 * pi * y / 3.25) * cos(9 * t) + 0.3 * cos(pi * x) * exp(-(y / 1.7)^6)
    cells: [[16, 52], [32, 104], [48, 156], [64, 208]]
    dt: 0.25 * h^2
    end: 0.02
