# yaml-language-server: $schema=../case.schema.json
title: The sawtooth in a magnetic field (Chen et al., section 4.4)
description: >-
  A field along the layers buckles them. The walls are at rest. Flat layers have no magnetic energy, so a negative
  energy shows a tilt. The density is least, -11.25, where dx(phi)^2 = 3.5, so the energy stays above -22.5.
  The paper has Crank-Nicolson as printed, on about 70 by 35 cells. This is BDF2 in advective form on a coarse mesh, and
  it buckles about ten times sooner than the paper's run.
scheme: smectic/ieq-bdf2-advective
parameters: { field_strength: 10 }
domain: { x: [-1, 1], y: [-0.5, 0.5], boundary: no-flux }
run:
  cells: [24, 12]
  dt: 0.01
  end: 1.5
  initial: &flat { phi: y, u: 0.4 * y, v: 0, p: 0 }
checks:
  - &buckling
    id: buckling
    kind: reference
    basis: derived
    claim: The layers buckle into a state of negative energy.
    cells: [16, 8]
    dt: 0.01
    end: 0.6
    initial: *flat
    measure: energy
    range: [-22.5, 0]
  - <<: *buckling
    id: buckling-as-printed
    basis: stated
    scheme: smectic/ieq-cn2
    source: &figure Chen, Yang and Zhang, Second order, linear and unconditionally energy stable schemes for a hydrodynamic model of smectic-A liquid crystals, section 4.4 and Fig. 6
    unreproduced: >-
      With the paper's scheme and step, U parts from |grad(phi)|^2 - 1, and the explicit magnetic term then has nothing
      to hold it. Tried on 16 by 8 and 24 by 12 cells, not on the paper's mesh. The advective Crank-Nicolson scheme
      fails alike at this step, and gives the sawtooth at 0.002.
  - { <<: *buckling, id: buckling-midpoint, scheme: smectic/midpoint-advective }
  - id: onset
    kind: reference
    basis: published
    claim: The sawtooth forms between t = 2.1 and 3. Here that is the time at which the energy first falls below -1.
    source: *figure
    cells: [16, 8]
    dt: 0.01
    end: 0.6
    initial: *flat
    measure: t
    unreproduced: >-
      The time depends on what disturbs the flat layers: here the walls, whose conditions the start breaks. Neither the
      paper's mesh nor another reading of its walls was tried.
    values: [{ id: time, when: energy < -1, range: [2.1, 3] }]
