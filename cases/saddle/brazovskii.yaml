# yaml-language-server: $schema=../case.schema.json
title: From lamellae to cylinders (Gu and Zhou, Figure 7)
description: >-
  The published saddle lies only 0.04 above the lamellae, so the energies are held to their last digit.
  The start of the paper's search is not published. Ours lies near the border between the two basins.
model: saddle
scheme: saddle/convex-splitting
parameters:
  metric: -1
  xi: 1
  potential: -0.15 / 2 * phi^2 - 0.25 / 6 * phi^3 + phi^4 / 24
domain: { x: [0, 16 * pi / sqrt(3)], y: [0, 8 * pi], boundary: periodic }
define:
  stripes: cos(y)
  spots: cos(sqrt(3) / 2 * x) * cos(y / 2)
run:
  cells: 100
  dt: 10
  end: 6000
  snapshots: 3
  initial: &between { phi: stripes + 0.6 * spots }
checks:
  - id: minima
    kind: reference
    basis: published
    source: &figure Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Figure 7
    options: { cycles: 0 }
    cells: 100
    dt: 10
    end: 10000
    initial: { phi: stripes }
    variants: { cylinders: { initial: { phi: 0.6 * (stripes + 2 * spots) } } }
    measure: energy
    values:
      - id: lamellar
        claimed: -16.486
        tolerance: 0.0005
        unreproduced: &digits >-
          A separate implementation agrees with ours, with these differences and with a spectral Laplacian. The
          published values lie between those for 50 and for 100 cells, so they may come from a coarser stencil.
      - { id: cylindrical, variant: cylinders, claimed: -17.290, tolerance: 0.0005, unreproduced: *digits }
  - id: saddle
    kind: reference
    basis: derived
    tier: full
    source: *figure
    options: { iterations: 1000, eigenvalues: 4 }
    cells: 100
    dt: 10
    end: 30000
    initial: *between
    measure: energy
    values:
      - { id: force, measure: force, range: [null, 1e-6] }
      # Index 1: one falling direction, the two translations, and then a rising one.
      - { id: eigenvalue-1, measure: eigenvalue_1, range: [null, -1e-4] }
      - { id: eigenvalue-2, measure: eigenvalue_2, claimed: 0, tolerance: 1e-6 }
      - { id: eigenvalue-3, measure: eigenvalue_3, claimed: 0, tolerance: 1e-6 }
      - { id: eigenvalue-4, measure: eigenvalue_4, range: [1e-4, null] }
      - id: energy
        basis: published
        claimed: -16.447
        tolerance: 0.0005
        unreproduced: >-
          Our saddle is a pattern that fills the box, 0.21 above the lamellae, where the paper's is 0.04 above. Starts
          confined to a band along x or along y, bisected to the border of the basins, passed by this same saddle. The
          paper's may be another one: its lowest eigenvalue, -4e-6, is no larger than those it gives for translations.
  - id: saddle-joins-the-minima
    kind: reference
    basis: calibrated
    claim: Descent from either side of the saddle ends in the lamellar and in the cylindrical phase, with the energies of the check minima.
    source: *figure
    options: { iterations: 300, cycles: 2 }
    cells: 100
    dt: 10
    end: 25000
    initial: *between
    variants:
      ahead: { options: { push: 1 } }
      behind: { options: { push: -1 } }
      lamellae: { options: { cycles: 0 }, end: 10000, initial: { phi: stripes } }
      cylinders: { options: { cycles: 0 }, end: 10000, initial: { phi: 0.6 * (stripes + 2 * spots) } }
    measure: energy
    tolerance: 0.0005
    values:
      - { id: ahead, variant: ahead }
      - { id: behind, variant: behind }
      - { id: lamellae, variant: lamellae }
      - { id: cylinders, variant: cylinders }
      - { id: lamellar, formula: "max(ahead, behind) - lamellae", claimed: 0 }
      - { id: cylindrical, formula: "min(ahead, behind) - cylinders", claimed: 0 }
  - &descent
    id: descent-convex-splitting
    kind: energy
    basis: stated
    claim: Plain descent to the cylindrical phase is stable at a step of 50.
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, section 4.2
    options: { cycles: 0 }
    cells: 100
    dt: 50
    steps: 20
    initial: { phi: 0.6 * (stripes + 2 * spots) }
  - { <<: *descent, id: descent-linearised, scheme: saddle/linearised }
