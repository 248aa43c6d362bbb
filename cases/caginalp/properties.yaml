# yaml-language-server: $schema=../case.schema.json
title: Caginalp fractional steps, orders in space, balances and speed
description: >-
  The enthalpy is integrated from the fields by the harness; the inflow is the Robin flux of the model, summed by the
  scheme's own time formula. The paper claims no energy law and the schemes have none: they follow the model's energy
  downhill at small steps, but step out of its minimum.
model: caginalp
scheme: caginalp/imbdf1
parameters:
  capacity: 1.2
  latent: 1
  conductivity: 0.5
  tau: 2
  xi: 0.3
  a: 0.5
  transfer: 2
  ambient: 0.6 - 1.2 * x
domain: { x: [0, 1], boundary: robin }
checks:
  - &space
    id: imbdf1-space-order
    kind: order
    basis: derived
    refine: space
    claimed: 2
    exact:
      u: 0.2 + 0.4 * sin(2*x + 3*t + 0.5)
      phi: 0.5 + 0.6 * cos(2.5*x + 0.4) * cos(2*t)
    cells: [16, 32, 64, 128]
    dt: 0.002
    end: 0.25
  - { <<: *space, id: imbdf2-space-order, scheme: caginalp/imbdf2 }
  - { <<: *space, id: sbdf2-space-order, scheme: caginalp/sbdf2 }
  - &balance
    id: imbdf1-enthalpy
    kind: conserved
    basis: derived
    claim: The enthalpy changes by exactly the heat that flows in through the walls.
    source: The integral of the heat equation (1.1) with the condition (1.2)
    quantity: enthalpy - inflow
    cells: 40
    dt: { min: 1e-5, max: 0.3 }
    steps: 20
    runs: 30
    # The round-off of a solve grows with k dt / dx^2, which reaches 1000 here.
    tolerance: 1e-12
    initial: { u: { min: -1, max: 1 }, phi: { min: -1.2, max: 1.2 } }
    vary: { transfer: { min: 0, max: 30 }, conductivity: { min: 0.02, max: 2 }, latent: { min: 0.1, max: 10 } }
  - { <<: *balance, id: imbdf2-enthalpy, scheme: caginalp/imbdf2 }
  - { <<: *balance, id: sbdf2-enthalpy, scheme: caginalp/sbdf2 }
  - &leak
    <<: *balance
    id: imbdf1-as-printed-enthalpy
    scheme: caginalp/imbdf1-as-printed
    expect: refuted
    because: >-
      Overwriting phi by the cubic step changes the enthalpy by l (z - phi) / 2 with no heat to match, and the wall rows
      let in a flux other than that of (1.2).
    dt: { min: 1e-5, max: 0.01 }
  - { <<: *leak, id: imbdf2-as-printed-enthalpy, scheme: caginalp/imbdf2-as-printed }
  - { <<: *leak, id: sbdf2-as-printed-enthalpy, scheme: caginalp/sbdf2-as-printed }
  - &descent
    id: imbdf1-energy
    kind: energy
    basis: derived
    claim: With no heating from outside, small steps lower the energy of states that lie between the wells.
    parameters: { ambient: 0 }
    cells: 40
    dt: { min: 1e-5, max: 0.01 }
    steps: 20
    runs: 30
    initial: { u: { min: -1, max: 1 }, phi: { min: -0.8, max: 0.8 } }
  - &ringing
    <<: *descent
    id: imbdf2-energy
    scheme: caginalp/imbdf2
    expect: refuted
    because: >-
      Our claim, not the paper's. For a mode that decays at the rate r, BDF2 has the roots (2 ± sqrt(1 - 2 r dt)) / (3 + 2 r dt),
      which are complex once r dt > 1/2. A checkerboard then passes through zero and grows again, and the energy with it.
  - { <<: *ringing, id: sbdf2-energy, scheme: caginalp/sbdf2 }
  - &well
    id: imbdf1-energy-at-rest
    kind: energy
    basis: derived
    claim: The energy does not rise from its minimum.
    expect: refuted
    because: >-
      The well phi = 1, u = 0 is not a fixed point of the split step. With s = dt / (2 a tau) the cubic step gives
      1 / sqrt(1 + 2s) and the first linear step divides that by about 1 - s, which leaves phi = 1 + 1.5 s^2 + ...
    parameters: { ambient: 0 }
    cells: 40
    dt: 0.1
    steps: 5
    initial: { u: 0, phi: 1 }
  - { <<: *well, id: imbdf2-energy-at-rest, scheme: caginalp/imbdf2 }
  - { <<: *well, id: sbdf2-energy-at-rest, scheme: caginalp/sbdf2 }
  - &speed
    id: imbdf1-speed
    kind: bench
    cells: 1000
    dt: 1e-4
    steps: 500
    initial: { u: 0.3 * cos(pi*x), phi: 0.2 + 0.8 * cos(pi*x) }
  - { <<: *speed, id: imbdf2-speed, scheme: caginalp/imbdf2 }
  - { <<: *speed, id: sbdf2-speed, scheme: caginalp/sbdf2 }
  - { <<: *speed, id: imbdf1-as-printed-speed, scheme: caginalp/imbdf1-as-printed }
  - { <<: *speed, id: imbdf2-as-printed-speed, scheme: caginalp/imbdf2-as-printed }
  - { <<: *speed, id: sbdf2-as-printed-speed, scheme: caginalp/sbdf2-as-printed }
