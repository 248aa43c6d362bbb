# yaml-language-server: $schema=../case.schema.json
title: How near the global minimum each method comes (Blesgen and Weikard, Section 4)
description: >-
  One minimisation, at a density with f_b - f_a = 1 - 8 r^2 about the middle. The best phase a is the disc on whose rim
  1 - 8 r^2 = sigma / r: r = 0.3 for sigma = 0.084, and it gains pi r^2 (1 - 4 r^2) - 2 pi sigma r. The paper's methods start
  from a smaller, square seed. Their energy is held against that of min-cut, and against the analytic minimum.
model: sharp-interface-1
scheme: sharp-interface/min-cut
parameters: { tension: 0.084 }
domain: { x: [-0.5, 0.5], y: [-0.5, 0.5], boundary: no-flux }
define:
  best: pi * 0.09 * 0.64 - 0.6 * pi * tension
  bowl: 4 * (x^2 + y^2)
run:
  cells: 64
  dt: 1e-4
  end: 0.01
  initial: &bare { rho1: bowl, chi: 0, u: 0, v: 0 }
checks:
  - id: first-order
    kind: reference
    basis: stated
    claim: From a seed, the computed phases minimise the energy up to O(h).
    source: Blesgen and Weikard, Numerical simulations of phase transitions in crystals, Section 4, Remarks
    options: { reach: 3 }
    cells: 16
    dt: 1e-6
    end: 1e-6
    initial: { rho1: bowl, chi: 'max(abs(x), abs(y)) < 0.17', u: 0, v: 0 }
    measure: start(energy)
    variants:
      cut-32: { cells: 32 }
      cut-64: { cells: 64 }
      front-16: { scheme: sharp-interface/level-set }
      front-64: { scheme: sharp-interface/level-set, cells: 64 }
      nuclei-16: { scheme: sharp-interface/isoperimetric }
      nuclei-32: { scheme: sharp-interface/isoperimetric, cells: 32 }
    values:
      - { id: cut16 }
      - { id: cut32, variant: cut-32 }
      - { id: cut64, variant: cut-64 }
      - { id: front16, variant: front-16 }
      - { id: front64, variant: front-64 }
      - { id: nuclei16, variant: nuclei-16 }
      - { id: nuclei32, variant: nuclei-32 }
      - { id: gap-order, formula: log(abs((front16 - cut16) / (front64 - cut64))) / log(4), claimed: 1, range: [0.8, null] }
      - { id: isoperimetric-gap-order, formula: log(abs((nuclei16 - cut16) / (nuclei32 - cut32))) / log(2), claimed: 1, range: [0.8, null] }
      # Phase b alone has the energy 13/45.
      - { id: analytic-order, formula: log(abs((front16 - 13/45 + best) / (front64 - 13/45 + best))) / log(4), claimed: 1, range: [0.8, null] }
      - { id: radius, variant: front-64, measure: start(sqrt(area_a / pi)), claimed: 0.3, tolerance: 0.016, basis: derived }
  - &unseeded
    id: min-cut-unseeded
    kind: reference
    basis: derived
    claim: Without a seed, the energy comes within sigma h of the analytic minimum.
    cells: 64
    dt: 1e-6
    end: 1e-6
    initial: *bare
    measure: initial_drop
    claimed: best
    tolerance: 0.0013
  - <<: *unseeded
    id: isoperimetric-unseeded
    basis: stated
    scheme: sharp-interface/isoperimetric
    expect: refuted
    because: >-
      A nucleus must pay for itself within one patch, which by (21) takes f_b - f_a > 2 sigma / h. On a fine mesh none
      does, so the error does not fall with h. Section 7 of the paper says so too.
