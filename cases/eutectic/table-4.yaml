# yaml-language-server: $schema=../case.schema.json
title: The critical undercooling of stationary lamellae (Folch and Plapp, Table IV)
description: >-
  The symmetric alloy with the first line of Table II, in units of W and tau, at a spacing of 0.4. The undercooling is in
  units of m times the plateau. The option `critical` finds the stationary state directly; the last check takes the
  paper's way, through the velocities at two undercoolings.
model: eutectic
scheme: eutectic/antitrapping
parameters: { width: 1, capillary_length: 2 * sqrt(2) / 3 / 36.197, diffusivity: 10.633 }
options: { critical: true }
domain: { x: [0, 16], y: [0, 20], boundary: no-flux }
define:
  solid: (1 - tanh((y - 11) / sqrt(2))) / 2
  left: (1 - tanh((x - 8) / sqrt(2))) / 2
run:
  cells: [40, 50]
  dt: &step h^2 / (8 + saddle_liquid / 2)
  end: 300
  initial: &flat { p_alpha: solid * left, p_beta: solid * (1 - left), mu: 0 }
checks:
  - &row
    id: a=0
    kind: reference
    basis: published
    claim: The front stands still at the paper's simulated undercooling.
    source: &table Folch and Plapp, Quantitative phase-field modeling of two-phase solidification, Table IV
    cells: [40, 50]
    dt: *step
    end: 300
    initial: *flat
    measure: front_undercooling
    values:
      - { id: undercooling, claimed: 0.001624, tolerance: 0.5% }
  - &raised
    <<: *row
    id: a=3
    claim: The front stands still at the paper's simulated undercooling.
    parameters: { saddle_liquid: 3 }
    values: [{ id: undercooling, claimed: 0.002047, tolerance: 0.5% }]
  - <<: *raised
    id: a=6
    parameters: { saddle_liquid: 6 }
    values: [{ id: undercooling, claimed: 0.002390, tolerance: 0.5% }]
  - <<: *raised
    id: a=9
    parameters: { saddle_liquid: 9 }
    values: [{ id: undercooling, claimed: 0.002686, tolerance: 0.5% }]
  - <<: *raised
    id: a=12
    parameters: { saddle_liquid: 12 }
    values: [{ id: undercooling, claimed: 0.002946, tolerance: 0.5% }]
  - <<: *raised
    id: contact-angle
    basis: calibrated
    claim: >-
      With equal tensions the angle at the trijunction itself is 30 degrees, to 0.2, once its error of first order in W
      over the spacing is cancelled between two spacings.
    source: Folch and Plapp, section IV C
    parameters: {}
    cells: [32, 40]
    dt: h^2 / 4
    end: 200
    measure: contact_angle
    variants:
      wide:
        domain: { x: [-8, 24], y: [0, 20], boundary: no-flux }
        cells: [64, 40]
        end: 600
    values:
      - { id: narrow }
      - { id: wide, variant: wide }
      - { id: extrapolated, formula: 2 * wide - narrow, claimed: 30, tolerance: 0.2 }
  - id: young-angles
    kind: reference
    basis: published
    claim: >-
      The energies of flat interfaces, put into Young's law, give the expected contact angles to a degree, and through
      (4.11) the theoretical undercoolings to 0.5%.
    source: *table
    scheme: eutectic/variational
    parameters: { diffusivity: 1, capillary_length: 100, kinetic_alpha: 100, kinetic_beta: 100 }
    domain: { x: [0, 16], y: [0, 1], boundary: no-flux }
    cells: [160, 2]
    dt: 0.003
    end: 15
    initial: { p_alpha: left, p_beta: 1 - left, mu: 0 }
    # The solid-liquid tension is sqrt(2) / 3, by (3.36).
    measure: energy / (2 * sqrt(2) / 3)
    variants:
      a3: { parameters: { saddle_liquid: 3 } }
      a6: { parameters: { saddle_liquid: 6 } }
      a9: { parameters: { saddle_liquid: 9 } }
      a12: { parameters: { saddle_liquid: 12 } }
    values:
      - { id: sine_0, claimed: 0.001628 * 8 * 36.197 / (2 * sqrt(2) / 3), tolerance: 0.5% }
      - { id: angle_0, formula: asin(sine_0) * 180 / pi, claimed: 30, tolerance: 1 }
      - { id: sine_3, variant: a3, claimed: 0.002055 * 8 * 36.197 / (2 * sqrt(2) / 3), tolerance: 0.5% }
      - { id: angle_3, formula: asin(sine_3) * 180 / pi, claimed: 39, tolerance: 1 }
      - { id: sine_6, variant: a6, claimed: 0.002408 * 8 * 36.197 / (2 * sqrt(2) / 3), tolerance: 0.5% }
      - { id: angle_6, formula: asin(sine_6) * 180 / pi, claimed: 48, tolerance: 1 }
      - { id: sine_9, variant: a9, claimed: 0.002713 * 8 * 36.197 / (2 * sqrt(2) / 3), tolerance: 0.5% }
      - { id: angle_9, formula: asin(sine_9) * 180 / pi, claimed: 56, tolerance: 1 }
      - { id: sine_12, variant: a12, claimed: 0.002987 * 8 * 36.197 / (2 * sqrt(2) / 3), tolerance: 0.5% }
      - { id: angle_12, formula: asin(sine_12) * 180 / pi, claimed: 66, tolerance: 1 }
  - <<: *raised
    id: obstacle
    claim: >-
      Lowering b from 12 to 3 leaves the undercooling at a = 12 within 0.5%, but moves the angle at the trijunction
      itself by 20 degrees, taken as within 5.
    source: Folch and Plapp, section IV C
    tier: full
    cost: 2
    parameters: { saddle_liquid: 12 }
    variants: { low: { parameters: { obstacle: 3 } } }
    values:
      - { id: high }
      - { id: low, variant: low }
      - { id: high_angle, measure: contact_angle }
      - { id: low_angle, measure: contact_angle, variant: low }
      - { id: undercooling, formula: low / high, claimed: 1, tolerance: 0.5%, basis: stated }
      - id: angle
        formula: abs(high_angle - low_angle)
        claimed: 20
        tolerance: 5
        unreproduced: >-
          The tangents at the trijunction differ by 60 degrees. The paper interpolates through points on either side of
          it, at distances that it does not give; no other way of measuring was tried.
  - <<: *raised
    id: zero-of-velocity
    claim: With the solute diffusing, the velocity passes through zero at the first row's undercooling.
    tier: full
    cost: 50
    options: { critical: false }
    parameters: { undercooling: 0.0016 }
    dt: h^2 / (5 * diffusivity)
    end: 1200
    measure: front
    variants: { colder: { parameters: { undercooling: 0.00165 } } }
    values:
      - { id: melting, slope: [1000, 1200] }
      - { id: growing, slope: [1000, 1200], variant: colder }
      - { id: undercooling, formula: 0.0016 + 0.00005 * melting / (melting - growing), claimed: 0.001624, tolerance: 0.5% }
