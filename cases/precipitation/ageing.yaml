# yaml-language-server: $schema=../case.schema.json
title: Ageing of Al-Cu-Mg-Zn at 443 K (Herrnring et al., Figs. 4 and 5)
description: >-
  Precipitates of eta' nucleate, grow and coarsen. The paper gives no grid, molar volume, atomic spacing or spread of
  nuclei; these are the model's defaults, and were not fitted. Below 0.4 nm no matrix is in equilibrium with a particle.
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
options: { refresh: 1e-5 }
domain: { x: [0.45e-9, 20e-9], boundary: dirichlet }
run:
  cells: 200
  dt: 1000
  end: 1e6
  initial: { f: 0 }
checks:
  - id: final-fraction
    kind: reference
    basis: calibrated
    claim: After 1e6 s the fraction is 5.19%, of 5.29% in equilibrium. Both may be 5% off, as the diagonal of Table 1 may.
    source: Herrnring, Sundman and Klusemann, Diffusion-driven microstructure evolution in OpenCalphad, section 3.2 and Fig. 4 (b)
    tier: full
    cost: 10
    cells: 400
    dt: 1000
    end: 1e6
    initial: { f: 0 }
    measure: 100 * fraction
    tolerance: 5%
    variants: { coarse: { cells: 200 } }
    values:
      - { id: final, claimed: 5.19 }
      - { id: equilibrium, measure: "100 * equilibrium_fraction(FCC_A1, ETA_PRIME, temperature, alloy)", claimed: 5.29, basis: arithmetic }
      - { id: share, formula: final / equilibrium, claimed: 5.19 / 5.29, tolerance: 0.01 }
      - { id: radius, measure: mean_radius }
      - { id: coarse_radius, measure: mean_radius, variant: coarse }
      - { id: grid, formula: coarse_radius / radius, claimed: 1, tolerance: 2%, basis: derived }
      # Coarsening: fewer and larger particles than on the plateau.
      - { id: final_number, measure: number }
      - { id: plateau_number, measure: number, at: 50000 }
      - { id: plateau_radius, measure: mean_radius, at: 50000 }
      - { id: fewer, formula: final_number / plateau_number, range: [0, 0.9] }
      - { id: larger, formula: radius / plateau_radius, range: [1.03, null] }
