# yaml-language-server: $schema=../case.schema.json
title: Thermal dendrite, orders, balances, the stable step and speed
description: >-
  The manufactured solutions and their parameters make every term of (1) to (7) of a like size. The paper states no
  energy law; the energy here is the negative entropy, which the equations lower.
model: thermal-dendrite
scheme: thermal-dendrite/adi-euler
parameters: { supercooling: 0.9, mobility: 0.05, thickness: 1 / 200, alpha: 70 }
domain: { x: [0, 0.08], y: [0, 0.06], boundary: no-flux }
define:
  seed: (1 + tanh((sqrt(x^2 + y^2) - 0.1) / (2 * sqrt(2) * thickness))) / 2
checks:
  - &space
    id: space-order
    kind: order
    basis: stated
    claim: Both fields converge at second order in space.
    source: &iii >-
      Wang and Sekerka, Algorithms for phase field computation of the dendritic operating state at large supercoolings,
      section III
    refine: space
    claimed: 2
    parameters: &mild
      { supercooling: 0.8, mobility: 0.5, thickness: 0.2, alpha: 1, anisotropy: 0.06, kinetic_anisotropy: 0.4 }
    domain: { x: [0, 1], y: [0, 0.75], boundary: dirichlet }
    exact: &ramp
      phi: 0.15 + 0.5 * x + 0.15 * (y - 0.1)^2 + 0.1 * x * y^2 + 0.1 * sin(x + 4 * t)
      u: -0.6 + 0.3 * sin(2 * x + 3 * t) * cos(2 * y)
    cells: [[12, 9], [16, 12], [24, 18], [36, 27]]
    dt: 0.2 * h^2
    end: 0.05
  - &time
    <<: *space
    id: time-order
    basis: derived
    claim: The coupled step is of first order in time.
    refine: time
    claimed: 1
    cells: [12, 9]
    dt: [0.002, 0.001, 0.0005, 0.00025]
    end: 0.1
  - <<: *time
    id: plane-order
    claim: On planes, which the differences take exactly, the step is all of the error. So the least wrong term would show.
    norms: [L2]
    cells: [4, 3]
    exact:
      phi: 0.1 + 0.4 * x + 0.05 * y + 0.3 * sin(10 * t)
      u: -0.6 + 0.3 * x - 0.2 * y + 0.3 * sin(8 * t)
    dt: [0.001, 0.0005, 0.00025, 0.000125]
  - <<: *space
    id: mirror-walls-order
    claim: The order is also two between mirror walls, where the normal is undefined at the corners.
    domain: { x: [0, 1], y: [0, 0.75], boundary: no-flux }
    norms: [L2]
    exact:
      phi: 0.5 - (0.25 + t) * cos(pi * x) - 0.15 * cos(pi * y / 0.75)
      u: -0.6 + 0.3 * cos(pi * x) * cos(pi * y / 0.75) * cos(3 * t)
  - <<: *space
    id: band-order
    basis: derived
    claim: A circular front converges at second order when only the band around it is updated.
    scheme: thermal-dendrite/adi-narrow-band
    options: { band: 1e-8 }
    parameters: { <<: *mild, mobility: 0.1, thickness: 0.05, anisotropy: 0.03 }
    domain: { x: [0, 1.25], y: [0, 1.25], boundary: no-flux }
    exact:
      phi: 1 / (1 + exp((0.3 + 4 * t - x^2 - y^2) / 0.05))
      u: -0.6 + 0.3 * cos(pi * x / 1.25) * cos(pi * y / 1.25)
    cells: [40, 56, 80, 112]
    dt: h^2
    end: 0.004
  - &enthalpy
    id: enthalpy
    kind: conserved
    basis: derived
    claim: The sensible and the latent heat add up to a constant.
    source: The integral of equation (1) between mirror walls
    quantity: enthalpy
    cells: [16, 12]
    dt: { min: 0.01 * h^2, max: 2 * h^2 }
    steps: 20
    runs: 20
    initial: &rough { phi: { min: 0, max: 1 }, u: { min: -1, max: 0 } }
    vary: { supercooling: { min: 0.7, max: 1.1 }, anisotropy: { min: 0, max: 0.06 } }
  - <<: *enthalpy
    id: band-enthalpy
    scheme: thermal-dendrite/adi-narrow-band
    domain: { x: [0, 0.48], y: [0, 0.32], boundary: no-flux }
    cells: [96, 64]
    runs: 10
    initial: { phi: seed, u: { min: -1, max: 0 } }
  - &entropy
    id: energy
    kind: energy
    basis: derived
    claim: The entropy never falls at steps up to h^2, a quarter of those of the paper's tables.
    cells: [16, 12]
    dt: { min: 0.01 * h^2, max: h^2 }
    steps: 30
    runs: 30
    initial: *rough
  - <<: *entropy
    id: band-energy
    scheme: thermal-dendrite/adi-narrow-band
    domain: { x: [0, 0.48], y: [0, 0.32], boundary: no-flux }
    cells: [96, 64]
    runs: 10
    initial: { phi: seed, u: { min: -1, max: 0 } }
  - id: stable-step
    kind: energy
    basis: calibrated
    claim: >-
      Disturbances of the melt die out at steps up to 4 h^2, and the largest such step is below the bound of the linear
      part, h^2 / (4 mobility) = 5 h^2.
    source: *iii
    limit: 4 * h^2
    sharp: 0.24
    cells: [16, 12]
    dt: { min: h^2, max: 8 * h^2 }
    steps: 300
    runs: 6
    initial: { phi: { min: 0.99, max: 1 }, u: -1 }
  - &speed
    id: speed
    kind: bench
    claim: The first steps of Table I's first row, on a part of its box.
    domain: { x: [0, 1.6], y: [0, 0.8], boundary: no-flux }
    cells: [320, 160]
    dt: 1e-4
    steps: 100
    initial: { phi: seed, u: -phi }
  - { <<: *speed, id: band-speed, scheme: thermal-dendrite/adi-narrow-band }
