# yaml-language-server: $schema=../case.schema.json
title: A binary dendrite at a Lewis number of 40 (Ohno, Fig. 1)
description: >-
  The paper's box, seed and averaging window, in units of d0 and d0^2 / D. Its tip velocity is in units of Le D / d0.
  Its own spacings differ by 1.7% and those of the work it compares with by 12%; 5% is allowed here, which does not tell
  its three values apart.
  The paper's scheme is explicit. Here the stencil is isotropic, heat is implicit, phi takes four substeps in a band, and
  the steps are far longer. Against five-point explicit steps that makes the tip 4 to 10% faster at W = 4 d0, mostly by
  the stencil: see docs/families/dilute-alloy.md.
model: dilute-alloy
scheme: dilute-alloy/antitrapping
parameters: { lambda: 2, liquid_diffusivity_T: 40, partition_1: 0.15, capillary_ratio_1: 0.07 }
options: { heat_step: implicit, substeps: 4, band: 1e-5, follow: 0.55 }
domain: { x: [0, 1920], y: [0, 960], boundary: no-flux }
run:
  cells: [1060, 530]
  dt: 0.1 * h^2
  end: 6000
  initial: &seed
    phi: -tanh((sqrt(x^2 + y^2) - 20) / (sqrt(2) * W))
    theta: -0.55
    u_1: 0
checks:
  - &spacing
    id: dx=0.8
    kind: reference
    basis: calibrated
    tier: full
    cost: 1300
    claim: The steady tip velocity is the paper's.
    source: >-
      Ohno, Quantitative phase-field modeling of nonisothermal solidification in dilute multicomponent alloys with
      arbitrary diffusivities, Fig. 1
    cells: [1060, 530]
    dt: 0.1 * h^2
    end: 60000
    initial: *seed
    measure: tip_position / liquid_diffusivity_T
    values: [{ id: velocity, slope: [55000, 60000], claimed: 4.07e-3, tolerance: 5% }]
  - <<: *spacing
    id: dx=0.6
    cost: 4300
    cells: [1414, 707]
    values: [{ id: velocity, slope: [55000, 60000], claimed: 4.10e-3, tolerance: 5% }]
  - <<: *spacing
    id: dx=0.4
    cost: 22000
    cells: [2120, 1060]
    values: [{ id: velocity, slope: [55000, 60000], claimed: 4.14e-3, tolerance: 5% }]
  - &speed
    id: speed
    kind: bench
    claim: The first steps of Fig. 1 by the paper's explicit scheme, on a part of its box.
    options: { heat_step: explicit, substeps: 1, band: 0 }
    domain: { x: [0, 360], y: [0, 180], boundary: no-flux }
    cells: [200, 100]
    dt: 0.016
    steps: 100
    initial: *seed
  - { <<: *speed, id: no-antitrapping-speed, scheme: dilute-alloy/no-antitrapping }
  - { <<: *speed, id: band-speed, options: {}, dt: 0.3 }
