# yaml-language-server: $schema=../case.schema.json
title: The first hours of ageing Al-Cu-Mg-Zn (Herrnring et al., Fig. 5)
description: The start of precipitation/ageing, on a finer grid of small radii.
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
domain: { x: [0.45e-9, 14e-9], boundary: dirichlet }
run:
  cells: 400
  dt: 50
  end: 10000
  snapshots: 10
  initial: { f: 0 }
checks:
  - id: stages
    kind: reference
    basis: calibrated
    claim: >-
      Nucleation and growth take about 1e4 s; the fraction and the mean radius then stay almost constant until 5e4 s.
      The ranges are our reading of those words.
    source: Herrnring, Sundman and Klusemann, Diffusion-driven microstructure evolution in OpenCalphad, section 3.2 and Fig. 5 (a)
    cells: 200
    dt: 100
    end: 5e4
    initial: { f: 0 }
    measure: fraction
    values:
      - { id: early, at: 3000 }
      - { id: grown, at: 10000 }
      - { id: late }
      - { id: still-growing, formula: early / late, range: [0.1, 0.9] }
      - { id: fraction-plateau, formula: grown / late, claimed: 1, tolerance: 2% }
      - { id: radius, measure: mean_radius, at: 10000 }
      - { id: late_radius, measure: mean_radius }
      - { id: radius-plateau, formula: radius / late_radius, claimed: 1, tolerance: 2% }
      # Fig. 4 (a): growth slows as the fraction rises, and dissolution is the faster.
      - { id: slowing, measure: maximum(v) / start(maximum(v)), range: [0, 0.1] }
      - { id: dissolution, measure: -minimum(v) / maximum(v), range: [1, null] }
