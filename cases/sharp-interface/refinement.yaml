# yaml-language-server: $schema=../case.schema.json
title: Nucleation by local refinement, and its undoing (Blesgen and Weikard, Section 4 and Table 1)
description: >-
  With h = 1/16, (21) leaves a patch in doubt if f_b - f_a > 2.05 sigma / h, and a front around it pays above
  2.28 sigma / h. A plateau between the two is refined in vain. A spike at one vertex pays only for a front well inside
  the patch, which refinement finds.
model: sharp-interface-1
scheme: sharp-interface/isoperimetric
parameters: { tension: 0.01 }
domain: { x: [0, 2], y: [0, 1], boundary: no-flux }
define:
  distance: hypot(x - 1, y - 0.5)
run:
  cells: [32, 16]
  dt: 1e-5
  end: 1e-3
  initial: &spike { rho1: 'distance < 0.01 ? -2 : 6', chi: 0, u: 0, v: 0 }
checks:
  - id: undone
    kind: reference
    basis: derived
    claim: A refinement that finds no front leaves the mesh of Table 1 as it was, unless it is kept on purpose.
    source: Blesgen and Weikard, Numerical simulations of phase transitions in crystals, Table 1
    cells: [32, 16]
    dt: 1e-6
    end: 1e-6
    initial: { rho1: 'distance < 0.25 ? (1 - 2.1 * 16 * tension) / 2 : 0.6', chi: 0, u: 0, v: 0 }
    measure: triangles
    variants:
      waste: { options: { undo: false } }
    values:
      - { id: regular, claimed: 1024, tolerance: 0.5 }
      - { id: waste, variant: waste, range: [1025, null] }
      - { id: no-front, variant: waste, measure: area_a, claimed: 0, tolerance: 1e-12 }
  - id: kept
    kind: reference
    basis: derived
    claim: Refinement finds a nucleus that the first mesh misses, and stays only around it.
    cells: [32, 16]
    dt: 1e-6
    end: 1e-6
    initial: *spike
    measure: start(area_a)
    variants:
      unrefined: { options: { refinements: 0 } }
    values:
      - { id: nucleus, range: [1e-6, null] }
      - { id: triangles, measure: start(triangles), range: [1025, 1300] }
      - { id: unrefined, variant: unrefined, claimed: 0, tolerance: 1e-12 }
