# yaml-language-server: $schema=../case.schema.json
title: A shrinking sphere (Feng et al., Table 3)
description: >-
  The area of the sphere's great circle, found from its volume, falls at the rate 4 pi (their equation 29). The table
  gives the error of that rate in percent, fitted here over t = 100 to 300. One octant is run, between no-flux walls.
  The tolerances are those of the circle: see allen-cahn/moving-mesh-circle and allen-cahn/feng-table-1.
model: allen-cahn
scheme: allen-cahn/moving-mesh-spectral
parameters: { kappa: 1, mobility: 1, potential: -u^2 / 2 + u^4 / 4 }
options: { concentration: 0.6, relaxation_step: 0.0012 }
domain: { x: [0, 128], y: [0, 128], z: [0, 128], boundary: no-flux }
define:
  radius: sqrt(x^2 + y^2 + z^2)
run:
  cells: 32
  dt: 1
  end: 1200
  snapshots: 3
  initial: &sphere { u: tanh((radius - 100) / sqrt(2)) }
checks:
  - id: small-sphere
    kind: reference
    basis: stated
    claim: A sphere of radius 30 shrinks at the rate of equation 29, within 5%, and the mesh does not fold.
    domain: { x: [0, 40], y: [0, 40], z: [0, 40], boundary: no-flux }
    options: { relaxation_steps: 100 }
    cells: 16
    dt: 0.2
    end: 60
    every: 2
    initial: { u: tanh((radius - 30) / sqrt(2)) }
    measure: (9 * pi * (8 * integral((1 - u) / 2))^2 / 16)^(1/3)
    values:
      - { id: rate, slope: [20, 60], claimed: -4 * pi, tolerance: 5% }
      - { id: no-fold, measure: least_jacobian, range: [1e-6, null], basis: derived }
  - &adaptive
    id: dx=4_dt=0.05
    kind: reference
    basis: published
    tier: full
    source: >-
      Feng, Yu, Hu, Liu, Du and Chen, Spectral implementation of an adaptive moving mesh method for phase-field
      equations, Table 3, row AFSIM
    end: 300
    every: 10
    initial: *sphere
    measure: &error >-
      100 * (t + (36 * pi)^(1/3) * (integral((1 - u) / 2)^(2/3) - start(integral((1 - u) / 2))^(2/3)) / (4 * pi))
    cells: 32
    dt: 0.05
    values:
      - { id: rate-error, slope: [100, 300], claimed: 0.7023, tolerance: 0.02, unreproduced: &tried "The set-up is that of the circle, whose row none of the variants in docs/families/moving-mesh.md reproduces." }
      - { id: beats-uniform, slope: [100, 300], range: [-2.4642 / 4, 2.4642 / 4], basis: calibrated }
      - &unfolded { id: no-fold, measure: least_jacobian, range: [1e-6, null], basis: derived }
  - <<: *adaptive
    id: dx=4_dt=0.25
    cells: 32
    dt: 0.25
    values:
      - { id: rate-error, slope: [100, 300], claimed: 1.5660, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 300], range: [-9.5292 / 4, 9.5292 / 4], basis: calibrated }
      - *unfolded
  - <<: *adaptive
    id: dx=4_dt=0.5
    cells: 32
    dt: 0.5
    values:
      - { id: rate-error, slope: [100, 300], claimed: 2.4135, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 300], range: [-17.0555 / 4, 17.0555 / 4], basis: calibrated }
      - *unfolded
  - <<: *adaptive
    id: dx=4_dt=1
    cells: 32
    dt: 1
    values:
      - { id: rate-error, slope: [100, 300], claimed: 3.8639, tolerance: 0.02, unreproduced: *tried }
      - { id: beats-uniform, slope: [100, 300], range: [-28.9232 / 4, 28.9232 / 4], basis: calibrated }
      - *unfolded
  - &uniform
    id: uniform_dt=0.05
    kind: reference
    basis: published
    tier: full
    scheme: allen-cahn/semi-implicit-spectral
    source: >-
      Feng, Yu, Hu, Liu, Du and Chen, Spectral implementation of an adaptive moving mesh method for phase-field
      equations, Table 3, row UFSIM; the tolerance is calibrated on the circle
    cells: 128
    dt: 0.05
    end: 300
    every: 10
    initial: { u: "radius < 100 ? -1 : 1" }
    measure: *error
    tolerance: 0.5
    values:
      - id: rate-error
        slope: [100, 300]
        claimed: 2.4642
        unreproduced: >-
          Every entry of the uniform rows is 0.3 to 0.5 points below the paper's, which does not say how it measured
          the volume. This one is just past the tolerance. No other measure was tried on the sphere.
  - { <<: *uniform, id: uniform_dt=0.25, basis: calibrated, dt: 0.25, values: [{ id: rate-error, slope: [100, 300], claimed: 9.5292 }] }
  - { <<: *uniform, id: uniform_dt=0.5, basis: calibrated, dt: 0.5, values: [{ id: rate-error, slope: [100, 300], claimed: 17.0555 }] }
  - { <<: *uniform, id: uniform_dt=1, basis: calibrated, dt: 1, values: [{ id: rate-error, slope: [100, 300], claimed: 28.9232 }] }
