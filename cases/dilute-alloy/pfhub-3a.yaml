# yaml-language-server: $schema=../case.schema.json
title: PFHub 3a, a dendrite in a pure melt
description: >-
  In units of W and tau, with D = 10. The uploaded results put the tip at 216.8, 264 and 285.3 at t = 1500, so there is
  no consensus to hold ours to. The check is that ours does not depend on the grid. The finer and the coarser run use
  a box of 600, whose wall the heat has hardly reached.
model: dilute-alloy
scheme: dilute-alloy/antitrapping
parameters: { solutes: 0, liquid_diffusivity_T: 10, lambda: 10 / a2, capillary_length: a1 / lambda, anisotropy: 0.05 }
options: { heat_step: implicit, band: 1e-5 }
domain: { x: [0, 960], y: [0, 960], boundary: no-flux }
run:
  cells: 1200
  dt: 0.15 * h^2
  end: 1500
  initial: &seed
    phi: -tanh((sqrt(x^2 + y^2) - 8) / sqrt(2))
    theta: -0.3
checks:
  - id: grid-study
    kind: reference
    basis: derived
    tier: full
    cost: 340
    claim: The final tip position changes by less than 3% from a spacing of 0.8 to 0.6, and by less than from 1 to 0.8.
    source: NIST PFHub, benchmark 3a
    cells: 1200
    dt: 0.15 * h^2
    end: 1500
    initial: *seed
    measure: tip_position
    variants:
      coarse: { domain: &smaller { x: [0, 600], y: [0, 600], boundary: no-flux }, cells: 600 }
      fine: { domain: *smaller, cells: 1000 }
    values:
      - { id: coarse, variant: coarse }
      - { id: middle }
      - { id: fine, variant: fine }
      - { id: settled, formula: middle / fine, claimed: 1, tolerance: 3% }
      - { id: converging, formula: abs((fine - middle) / (middle - coarse)), range: [null, 1] }
