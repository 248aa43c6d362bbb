# yaml-language-server: $schema=../case.schema.json
title: Parareal on Example 4.1 (He and He, Example 5.1 and Table 1)
description: >-
  error_k is the relative error after k corrections, the paper's E^j with j = k + 1, against a serial fine run. The
  digits of the table depend on noise that is not published, so what is checked is the contraction: each correction
  must lower the error by at least the weakest factor between rows 1 and 4 of the table. The quick checks use 32 x 32
  sites, a short window and a fine step of 0.001; the full ones are the columns of the table. The run takes windows of
  eight slabs, with a fine step of 0.002.
model: cubic-alloy
scheme: cubic-alloy/parareal
parameters: { composition: 0.25 + 4 * 0.095^2 * (1 + noise(2)) / 2, temperature: 0.095, kappa: 1.25, gamma: 100, beta: 20 }
options: { slabs: 8, iterations: 2, coarse_steps: 125, fine_steps: 625 }
domain: { x: [0, 128], y: [0, 128], boundary: periodic }
define:
  weakest: 6.94e-8 / 4.02e-6
run:
  cells: 128
  dt: 10
  end: 50
  snapshots: 5
  initial: &quenched { eta: 0.45 + 0.01 * noise(1) }
checks:
  - &small
    id: slab=1
    kind: reference
    basis: calibrated
    source: &table He and He, Parareal in time simulation of morphological transformation in cubic alloys, Table 1
    domain: { x: [0, 32], y: [0, 32], boundary: periodic }
    options: { slabs: 16, iterations: 2, coarse_steps: 100, fine_steps: 1000, compare: true }
    cells: 32
    dt: 16
    end: 16
    initial: *quenched
    measure: error_1 / error_0
    values:
      - &first { id: contraction-1, range: [0, weakest] }
      - &second { id: contraction-2, measure: error_2 / error_1, range: [0, weakest] }
  - <<: *small
    id: slab=4
    options: { slabs: 4, iterations: 2, coarse_steps: 400, fine_steps: 4000, compare: true }
  - <<: *small
    id: long_slab=4
    basis: stated
    tier: full
    options: { slabs: 250, iterations: 2, coarse_steps: 400, fine_steps: 4000, compare: true }
    dt: 1000
    end: 1000
  - &column
    id: table_slab=1
    kind: reference
    basis: stated
    tier: full
    source: *table
    cost: 2700
    timeout: 200000
    cells: 128
    dt: 1000
    end: 1000
    initial: *quenched
    measure: error_1 / error_0
    values: [*first, *second, { id: contraction-3, measure: error_3 / error_2, range: [0, weakest] }]
    options: { slabs: 1000, iterations: 3, coarse_steps: 100, fine_steps: 1000, compare: true }
  - <<: *column
    id: table_slab=2
    options: { slabs: 500, iterations: 3, coarse_steps: 200, fine_steps: 2000, compare: true }
  - <<: *column
    id: table_slab=4
    options: { slabs: 250, iterations: 3, coarse_steps: 400, fine_steps: 4000, compare: true }
  - <<: *column
    id: table_slab=8
    options: { slabs: 125, iterations: 3, coarse_steps: 800, fine_steps: 8000, compare: true }
  - <<: *column
    id: table_slab=16
    # 1000 is not a whole number of these slabs.
    dt: 1008
    end: 1008
    options: { slabs: 63, iterations: 3, coarse_steps: 1600, fine_steps: 16000, compare: true }
