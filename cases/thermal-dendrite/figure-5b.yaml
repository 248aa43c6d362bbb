# yaml-language-server: $schema=../case.schema.json
title: A dendrite at a supercooling of 0.9 (Wang and Sekerka, Fig. 5b)
description: >-
  The paper's scheme, with its band. It gives no step or seed, and L / (c T_M) is calibrated on its Table I.
model: thermal-dendrite
scheme: thermal-dendrite/adi-narrow-band
parameters: { supercooling: 0.9, mobility: 0.1, thickness: 1 / 400, alpha: 50 }
domain: { x: [0, 3.5], y: [0, 1.75], boundary: no-flux }
run:
  cells: [1400, 700]
  dt: 2 * h^2
  end: 0.36
  snapshots: 9
  initial:
    phi: (1 + tanh((sqrt(x^2 + y^2) - 0.1) / (2 * sqrt(2) * thickness))) / 2
    u: -phi
