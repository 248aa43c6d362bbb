# yaml-language-server: $schema=../case.schema.json
title: Nucleation and growth in a model ternary
description: >-
  Units are chosen so that every term is of order one. The model has no discrete energy law; it has a positive density,
  and balances of particles and of solute.
scheme: precipitation/kampmann-wagner
parameters:
  alloy: [0.2, 0.15]
  precipitate: [0.5, 0.3]
  matrix_gibbs: temperature * (c1 * log(c1) + c2 * log(c2) + c_0 * log(c_0)) + 0.8 * c1 * c2 - 0.5 * c_0 * c1
  precipitate_gibbs: -2.7
  tracers: [1 + c1, 2 - c2, 0.6 * exp(c1)]
  temperature: 1.3
  tension: 0.2
  molar_volume: 0.9
  gas_constant: 1
  avogadro: 2
  sites: 0.05
domain: { x: [0.4, 3], boundary: dirichlet }
checks:
  - &order
    id: order-complete
    kind: order
    basis: derived
    claim: With the complete flux, the coupled solution of growth, nucleation and solute balance is of second order.
    refine: both
    options: { flux: complete, limiter: minmod }
    # The critical radius is off the grid, so the source of nuclei is smooth on it.
    parameters: { spread: 1.5 }
    domain: { x: [1, 3], boundary: dirichlet }
    claimed: { f: 2, v: 2 }
    norms: [L1]
    exact:
      f: 0.013 * (1 + t) * exp(-((x - 2 - 0.1 * t) / 0.13)^2)
      v: 0.08 * (x - 1.5) * (1 + t)
      c1: 0.1 + 0.02 * x
      c2: 0.2 - 0.03 * x * (1 + t)
    cells: [100, 200, 400, 800]
    dt: 1.25 * h
    end: 0.25
    budget: 2e7
  - <<: *order
    id: order
    claim: With the flux (3.83) and explicit rates it is of first order at a fixed Courant number, whatever the limiter.
    options: { limiter: upwind }
    claimed: { f: 1 }

  - &positive
    id: positive-superbee
    kind: conserved
    basis: derived
    claim: At any step the density stays positive.
    options: { overflow: 1 }
    quantity: minimum(f)
    bounds: [0, null]
    cells: 26
    dt: { min: 0.001, max: 1 }
    steps: 8
    runs: 15
    initial: { f: { min: 0, max: 0.001 } }
    vary: { tension: { min: 0.18, max: 0.3 } }
  - { <<: *positive, id: positive-minmod, options: { overflow: 1, limiter: minmod } }
  - { <<: *positive, id: positive-upwind, options: { overflow: 1, limiter: upwind } }
  - { <<: *positive, id: positive-joined, options: { overflow: 1, classes: joined } }
  - { <<: *positive, id: positive-complete, options: { overflow: 1, flux: complete } }
  - &particles
    id: particles
    kind: conserved
    basis: derived
    claim: Particles are made only by nucleation, and lost only at the smallest and the largest radius.
    options: { overflow: 1 }
    quantity: integral(f) - nucleated + dissolved + escaped
    cells: 26
    dt: { min: 0.001, max: 1 }
    steps: 8
    runs: 15
    initial: { f: { min: 0, max: 0.001 } }
  - { <<: *particles, id: particles-complete, options: { overflow: 1, flux: complete } }
  - <<: *particles
    id: solute
    claim: What the particles hold of a solute is missing from the matrix.
    source: Herrnring, Sundman and Klusemann, Diffusion-driven microstructure evolution in OpenCalphad, (3.73)
    quantity: matrix1 + integral(4/3 * pi * x^3 * f) * (entry(precipitate, 1) - matrix1)

  - &zeldovich
    id: zeldovich
    kind: reference
    basis: arithmetic
    claim: The Zeldovich factor is sqrt(barrier / (3 pi k T)) over the atoms in a nucleus, from the barrier's curvature.
    source: Herrnring, Sundman and Klusemann, Diffusion-driven microstructure evolution in OpenCalphad, (3.75)
    cells: 26
    dt: 0.01
    end: 0.01
    initial: { f: 0 }
    measure: zeldovich * 4/3 * pi * (critical_radius / spacing)^3 / sqrt(4 * tension * critical_radius^2 / (9 * kT))
    claimed: 1
    tolerance: 1e-12
  - <<: *zeldovich
    id: zeldovich-as-transcribed
    basis: stated
    options: { zeldovich: printed }
    expect: refuted
    because: As transcribed, the right side of (3.75) lacks a square root. Both are pure numbers, so the units do not show it.
  - id: nucleation-rate
    kind: reference
    basis: derived
    claim: The truncated Gaussian (3.77) puts exactly the rate I on the grid, at radii just above the critical one.
    source: Herrnring, Sundman and Klusemann, Diffusion-driven microstructure evolution in OpenCalphad, (3.76)
    parameters: { spread: 0.1 }
    cells: 520
    dt: 1e-6
    end: 1e-6
    initial: { f: 0 }
    measure: number / (t * start(I))
    values:
      - { id: rate, claimed: 1, tolerance: 1e-10 }
      # The mean of the Gaussian's right half, cut off at 3 widths, to a fiftieth of a cell.
      - id: radius
        measure: (mean_radius - start(R_c)) / spread
        claimed: (1 - exp(-9)) / (sqrt(pi) * erf(3))
        tolerance: 1e-3
  - id: speed
    kind: bench
    claim: Twenty steps on 2000 classes, with the growth law solved at each.
    cells: 2000
    dt: 1e-4
    steps: 20
    initial: { f: 0.005 * exp(-((x - 1.5) / 0.2)^2) }
