# yaml-language-server: $schema=../case.schema.json
title: A shrinking circle on a moving mesh (Feng et al., Table 1)
description: >-
  The error in the rate of loss of area, in percent, measured as in allen-cahn/feng-table-1. The checks run a quarter
  of the square between no-flux walls, which gives the same numbers; on its half-size box the paper's concentration
  of 0.15 becomes 0.6. Each run gives three values: the published error, to the 0.02 points within which the paper's rows for
  three grids agree; an error under a quarter of that published for the uniform mesh at dx = 1, a factor
  calibrated on a separate implementation; and the least Jacobian over all steps, which is positive unless the mesh
  has folded.
model: allen-cahn
scheme: allen-cahn/moving-mesh-spectral
parameters: { kappa: 1, mobility: 1, potential: -u^2 / 2 + u^4 / 4 }
domain: { x: [-128, 128], y: [-128, 128], boundary: periodic }
run:
  cells: 64
  dt: 0.5
  end: 4000
  snapshots: 4
  initial: &circle { u: tanh((sqrt(x^2 + y^2) - 100) / sqrt(2)) }
checks:
  - &adaptive
    id: dx=4_dt=0.05
    kind: reference
    basis: published
    source: >-
      Feng, Yu, Hu, Liu, Du and Chen, Spectral implementation of an adaptive moving mesh method for phase-field
      equations, Table 1, rows AFSIM
    domain: { x: [0, 128], y: [0, 128], boundary: no-flux }
    options: { concentration: 0.6, relaxation_step: 0.0012 }
    end: 1000
    every: 10
    initial: *circle
    measure: 100 * (t + 4 * (integral((1 - u) / 2) - start(integral((1 - u) / 2))) / (2 * pi))
    cells: 32
    dt: 0.05
    values:
      - { id: rate-error, slope: [100, 1000], claimed: 0.7168, tolerance: 0.02, unreproduced: &tried "Mesh mobilities from 1 to 455, other concentrations, the metric of the old or the new mesh, and three windows were tried; none gives the row. See docs/families/moving-mesh.md." }
      - { id: beats-uniform, slope: [100, 1000], range: [-2.4733 / 4, 2.4733 / 4], basis: calibrated }
      - &unfolded { id: no-fold, measure: least_jacobian, range: [1e-6, null], basis: derived }
  - <<: *adaptive
    id: dx=4_dt=0.25
    cells: 32
    dt: 0.25
    values:
      - { id: rate-error, slope: [100, 1000], claimed: 1.5743, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 1000], range: [-9.5397 / 4, 9.5397 / 4], basis: calibrated }
      - *unfolded
  - <<: *adaptive
    id: dx=4_dt=0.5
    cells: 32
    dt: 0.5
    values:
      - { id: rate-error, slope: [100, 1000], claimed: 2.4205, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 1000], range: [-17.1410 / 4, 17.1410 / 4], basis: calibrated }
      - *unfolded
  - <<: *adaptive
    id: dx=4_dt=1
    cells: 32
    dt: 1
    values:
      - { id: rate-error, slope: [100, 1000], claimed: 3.8644, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 1000], range: [-28.9439 / 4, 28.9439 / 4], basis: calibrated }
      - *unfolded
  - <<: *adaptive
    id: dx=2_dt=0.05
    tier: full
    cells: 64
    dt: 0.05
    values:
      - { id: rate-error, slope: [100, 1000], claimed: 0.7021, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 1000], range: [-2.4733 / 4, 2.4733 / 4], basis: calibrated }
      - *unfolded
  - <<: *adaptive
    id: dx=2_dt=0.25
    tier: full
    cells: 64
    dt: 0.25
    values:
      - { id: rate-error, slope: [100, 1000], claimed: 1.5792, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 1000], range: [-9.5397 / 4, 9.5397 / 4], basis: calibrated }
      - *unfolded
  - <<: *adaptive
    id: dx=2_dt=0.5
    tier: full
    cells: 64
    dt: 0.5
    values:
      - { id: rate-error, slope: [100, 1000], claimed: 2.4220, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 1000], range: [-17.1410 / 4, 17.1410 / 4], basis: calibrated }
      - *unfolded
  - <<: *adaptive
    id: dx=2_dt=1
    tier: full
    cells: 64
    dt: 1
    values:
      - { id: rate-error, slope: [100, 1000], claimed: 3.8655, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 1000], range: [-28.9439 / 4, 28.9439 / 4], basis: calibrated }
      - *unfolded
  - <<: *adaptive
    id: dx=1_dt=0.05
    tier: full
    cells: 128
    dt: 0.05
    values:
      - { id: rate-error, slope: [100, 1000], claimed: 0.6978, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 1000], range: [-2.4733 / 4, 2.4733 / 4], basis: calibrated }
      - *unfolded
  - <<: *adaptive
    id: dx=1_dt=0.25
    tier: full
    cells: 128
    dt: 0.25
    values:
      - { id: rate-error, slope: [100, 1000], claimed: 1.5801, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 1000], range: [-9.5397 / 4, 9.5397 / 4], basis: calibrated }
      - *unfolded
  - <<: *adaptive
    id: dx=1_dt=0.5
    tier: full
    cells: 128
    dt: 0.5
    values:
      - { id: rate-error, slope: [100, 1000], claimed: 2.4204, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 1000], range: [-17.1410 / 4, 17.1410 / 4], basis: calibrated }
      - *unfolded
  - <<: *adaptive
    id: dx=1_dt=1
    tier: full
    cells: 128
    dt: 1
    values:
      - { id: rate-error, slope: [100, 1000], claimed: 3.8661, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 1000], range: [-28.9439 / 4, 28.9439 / 4], basis: calibrated }
      - *unfolded
  - id: no-fold
    kind: reference
    basis: derived
    claim: The mesh never folds, from the start until the circle has vanished.
    domain: { x: [0, 128], y: [0, 128], boundary: no-flux }
    options: { concentration: 0.6, relaxation_step: 0.0012 }
    cells: 32
    dt: 1
    end: 6000
    initial: *circle
    measure: least_jacobian
    values: [*unfolded, { id: vanished, measure: minimum(u), range: [0.99, null] }]
