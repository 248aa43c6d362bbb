# yaml-language-server: $schema=../case.schema.json
title: Interdiffusion in Al-Cu-Mg-Zn (Herrnring et al., Table 1)
description: >-
  The paper does not say which release of the MatCalc databases it used. The tolerances, 5% on the diagonal and 20% off
  it, allow for that, and were set knowing the size of the gap. No precipitate nucleates here.
scheme: precipitation/kampmann-wagner
database: { files: al-cu-mg-zn.tdb, elements: [AL, CU, MG, ZN] }
parameters:
  alloy: [0.0054, 0.036, 0.0333]
  temperature: 443.15
  tension: 0.105
  precipitate: composition(ETA_PRIME)
  precipitate_gibbs: gibbs(ETA_PRIME, temperature)
  matrix_gibbs: gibbs(FCC_A1, temperature, [c1, c2, c3])
  tracers: tracer(FCC_A1, temperature, [c1, c2, c3])
  sites: 0
domain: { x: [2e-9, 4e-9], boundary: dirichlet }
checks:
  - &table
    id: supersaturated
    kind: reference
    basis: calibrated
    claim: Before any precipitation, the diffusion matrix is that of Table 1 (a).
    source: Herrnring, Sundman and Klusemann, Diffusion-driven microstructure evolution in OpenCalphad, Table 1
    cells: 4
    dt: 1
    end: 1
    initial: { f: 0 }
    measure: D11
    tolerance: 20%
    values:
      - { id: Cu-Cu, measure: D11, claimed: 1.5852e-20, tolerance: 5% }
      - { id: Cu-Mg, measure: D12, claimed: -1.3820e-21 }
      - { id: Cu-Zn, measure: D13, claimed: -6.5068e-21, unreproduced: &tenfold "The published entry has like digits and is ten times off. We cannot tell a slip from another database.", basis: published }
      - { id: Mg-Cu, measure: D21, claimed: 1.2064e-21 }
      - { id: Mg-Mg, measure: D22, claimed: 2.9207e-19, tolerance: 5% }
      - { id: Mg-Zn, measure: D23, claimed: -6.2429e-20 }
      - { id: Zn-Cu, measure: D31, claimed: -1.5233e-20 }
      - { id: Zn-Mg, measure: D32, claimed: -3.7930e-20 }
      - { id: Zn-Zn, measure: D33, claimed: 1.4344e-19, tolerance: 5% }
  - <<: *table
    id: depleted
    claim: With 5.09% precipitated, it is that of Table 1 (b).
    parameters: { alloy: "([0.0054, 0.036, 0.0333] - 0.0509 * precipitate) / (1 - 0.0509)" }
    values:
      - { id: Cu-Cu, measure: D11, claimed: 3.8665e-20, tolerance: 5% }
      - { id: Cu-Mg, measure: D12, claimed: -5.8529e-22 }
      - { id: Cu-Zn, measure: D13, claimed: -1.4374e-21 }
      - { id: Mg-Cu, measure: D21, claimed: 4.7528e-22, unreproduced: *tenfold, basis: published }
      - { id: Mg-Mg, measure: D22, claimed: 1.6957e-19, tolerance: 5% }
      - { id: Mg-Zn, measure: D23, claimed: -2.8521e-20 }
      - { id: Zn-Cu, measure: D31, claimed: -1.8943e-21 }
      - { id: Zn-Mg, measure: D32, claimed: -6.1266e-21 }
      - { id: Zn-Zn, measure: D33, claimed: 2.0721e-19, tolerance: 5% }
  - <<: *table
    id: ternary-at-725
    basis: arithmetic
    claim: In Al-Mg-Zn at 725 K the cross coefficients are negative, and well below the diagonal ones.
    source: Herrnring, Sundman and Klusemann, Diffusion-driven microstructure evolution in OpenCalphad, section 2.3 and Fig. 1
    parameters: { alloy: [1e-9, 0.02, 0.02], temperature: 725 }
    values:
      - { id: Mg-Zn, measure: D23 / D22, range: [-0.5, 0] }
      - { id: Zn-Mg, measure: D32 / D33, range: [-0.5, 0] }
