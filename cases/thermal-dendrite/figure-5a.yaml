# yaml-language-server: $schema=../case.schema.json
title: A dendrite at a supercooling of 0.8 (Wang and Sekerka, Fig. 5a and Fig. 6)
description: >-
  The paper's scheme, with its band. It gives no step or seed, and L / (c T_M) is calibrated on its Table I.
model: thermal-dendrite
scheme: thermal-dendrite/adi-narrow-band
parameters: { supercooling: 0.8, mobility: 0.1, thickness: 1 / 400, alpha: 50 }
domain: { x: [0, 3.5], y: [0, 1.75], boundary: no-flux }
run:
  cells: [1400, 700]
  dt: 2 * h^2
  end: 0.4
  snapshots: 10
  initial: &seed
    phi: (1 + tanh((sqrt(x^2 + y^2) - 0.1) / (2 * sqrt(2) * thickness))) / 2
    u: -phi
checks:
  - id: steady-and-faster-when-colder
    kind: reference
    basis: stated
    tier: full
    cost: 450
    claim: >-
      At a supercooling of 0.8 the velocity settles, to 5% between the last two quarters of the run, and it rises with
      the supercooling.
    source: >-
      Wang and Sekerka, Algorithms for phase field computation of the dendritic operating state at large supercoolings,
      Figs. 5 to 7
    cells: [1400, 700]
    dt: 2 * h^2
    end: 0.4
    initial: *seed
    measure: tip_position * d0
    variants:
      b: { parameters: { supercooling: 0.9 }, end: 0.36 }
      c: { parameters: { supercooling: 1 }, end: 0.28 }
    values:
      - { id: earlier, slope: [0.2, 0.3] }
      - { id: v_a, slope: [0.3, 0.4] }
      - { id: v_b, slope: [0.27, 0.36], variant: b }
      - { id: v_c, slope: [0.21, 0.28], variant: c }
      - { id: steady, formula: v_a / earlier, claimed: 1, tolerance: 5% }
      - { id: rising, formula: "min(v_b / v_a, v_c / v_b)", range: [1, null] }
