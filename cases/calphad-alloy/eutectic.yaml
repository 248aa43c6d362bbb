# yaml-language-server: $schema=../case.schema.json
title: The eutectic of Ag-40Cu-3Sn
description: >-
  Tables I and V of Morino, Ode and Hirosawa, with the NIST solder database. Solid 1 is the fcc rich in silver, and
  solid 2 that rich in copper. The run starts 3 K below the liquidus, since with this database the seeds melt at the
  paper's 1 K, and its step is 3.2e-6 s, since the paper's 8e-6 s is past the stability limit. The seeds repeat by
  reflection, so the strip between two of them stands for the paper's square, which has y up to 25.6e-6 and 128 cells.
scheme: calphad-alloy/noniterative
database: { files: ag-cu-sn.tdb, elements: [AG, CU, SN] }
define:
  spacing: 3.2e-6
  across: abs(mod(y + spacing, 2 * spacing) - spacing)
parameters:
  solids: 2
  solutes: 2
  gibbs_1: gibbs(FCC, T, [c1_1, c2_1])
  gibbs_2: gibbs(FCC, T, [c1_2, c2_2])
  gibbs_L: gibbs(LIQUID, T, [c1_L, c2_L])
  diffusivity_1: 1e-13
  diffusivity_2: 1e-13
  diffusivity_L: 1e-9
  molar_volume: 1e-5
  surface_energy: 1
  width: 8e-7
  solid_mobility: 1e-5
  temperature: liquidus(LIQUID, FCC, [0.4, 0.03]) - 3
  cooling: 5
domain: { x: [0, 25.6e-6], y: [0, spacing], boundary: no-flux }
run:
  cells: [128, 16]
  dt: 3.2e-6
  end: 1.6
  snapshots: 4
  initial: &seeds
    phi1: 0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, (hypot(across, x) - 1e-6) / width)))
    phi2: 0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, (hypot(across - spacing, x) - 1e-6) / width)))
    c1_1: 0.116
    c2_1: 0.007
    c1_2: 0.955
    c2_2: 0.006
    c1_L: 0.4
    c2_L: 0.03
checks:
  - id: agreement
    kind: reference
    basis: stated
    tier: full
    cost: 50
    cells: [128, 16]
    dt: 3.2e-6
    end: 0.4
    initial: *seeds
    claim: >-
      Over the first quarter of the run the noniterative and the iterative scheme agree in phase fraction to 1e-4, and
      to the paper's 1.2e-6. Both solids grow.
    source: Morino, Ode and Hirosawa, section IV C and Fig. 5
    measure: solid
    variants:
      iterative: { scheme: calphad-alloy/iterative, options: { cross_terms: true } }
    values:
      - { id: n1, at: 0.1 }
      - { id: i1, at: 0.1, variant: iterative }
      - { id: n2, at: 0.2 }
      - { id: i2, at: 0.2, variant: iterative }
      - { id: n3, at: 0.3 }
      - { id: i3, at: 0.3, variant: iterative }
      - { id: n4, at: 0.4 }
      - { id: i4, at: 0.4, variant: iterative }
      - { id: fraction, formula: "max(abs(n1 - i1), abs(n2 - i2), abs(n3 - i3), abs(n4 - i4))", range: [0, 1e-4] }
      - id: published
        formula: max(abs(n1 - i1), abs(n2 - i2), abs(n3 - i3), abs(n4 - i4))
        range: [0, 1.2e-6]
      - { id: coupled, measure: "min(solid1 / start(solid1), solid2 / start(solid2))", range: [1, null], basis: derived }
