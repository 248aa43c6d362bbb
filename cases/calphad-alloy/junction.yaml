# yaml-language-server: $schema=../case.schema.json
title: CALPHAD alloy, a lens between two phases
description: >-
  A grain of solid 1 on the boundary between solid 2 and the liquid. Each solid holds one of the solutes, which keeps its
  volume. Half of the lens is computed.
scheme: calphad-alloy/noniterative
define:
  grain: 0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, (hypot(x, y) - 13) / width)))
parameters:
  solids: 2
  solutes: 2
  gibbs_1: 10 * ((c1_1 - 0.5)^2 + (c2_1 - 0.2)^2)
  gibbs_2: 10 * ((c1_2 - 0.2)^2 + (c2_2 - 0.5)^2)
  gibbs_L: 10 * ((c1_L - 0.2)^2 + (c2_L - 0.2)^2)
  diffusivity_1: 1
  diffusivity_2: 1
  diffusivity_L: 1
  surface_energy: 1
  width: 6
  kinetic: 1.5
  thin_interface: 0
  antitrapping: 0
  solid_mobility: pi^2 / (8 * width * kinetic)
domain: { x: [0, 30], y: [-20, 20], boundary: no-flux }
run: &run
  cells: [30, 40]
  dt: 0.15
  end: 6000
  initial:
    phi1: grain
    phi2: (1 - grain) * (0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, y / width))))
    c1_1: 0.5
    c2_1: 0.2
    c1_2: 0.2
    c2_2: 0.5
    c1_L: 0.2
    c2_L: 0.2
checks:
  - <<: *run
    id: angles
    kind: reference
    basis: calibrated
    tier: full
    cost: 5
    claim: >-
      Three equal interface energies meet at 120 degrees: the area of the lens over the square of its thickness is that
      of two such arcs, to 5%. A circle has 0.785.
    source: Young's law
    measure: 2 * integral(phi1) / integral(phi1 * (x < 1))^2
    claimed: 2 * pi / 3 - sqrt(3) / 2
    tolerance: 5%
