# yaml-language-server: $schema=../case.schema.json
title: The defects of the printed Caginalp algorithms, one at a time
description: >-
  Each check takes a repaired scheme and puts one printed detail back, so every repair is shown to be needed.
model: caginalp
scheme: caginalp/imbdf1
parameters:
  capacity: 1.2
  latent: 1
  conductivity: 0.5
  tau: 2
  xi: 0.3
  a: 0.5
  transfer: 2
  ambient: 0.6 - 1.2 * x
domain: { x: [0, 1], boundary: robin }
checks:
  - &defect
    id: missing-square
    kind: order
    basis: stated
    options: { cubic: printed }
    claim: With (2.4) as transcribed and all else repaired, 1-IMBDF has order 1 in time.
    source: >-
      Morosanu and Mosneagu, On the numerical approximation of the phase-field system with non-homogeneous
      Cauchy-Neumann boundary conditions, section 2
    expect: refuted
    because: Without the square, z = y (1 - dt y / (2 a tau) + ...), which integrates phi^2 instead of phi^3.
    refine: time
    claimed: { phi: 1 }
    norms: [L2]
    exact:
      u: 0.2 + 0.4 * sin(2*x + 3*t + 0.5)
      phi: 0.5 + 0.6 * cos(pi*x) * cos(2*t) + 0.3 * sin(3*t)
    cells: 16
    dt: [0.01, 0.005, 0.0025, 0.00125]
    end: 0.5
  - <<: *defect
    id: missing-tau
    options: { relaxation: printed }
    claim: With (1.7) as transcribed and all else repaired, 1-IMBDF has order 1 in time.
    because: The sub-step integrates z' = -z^3 / (2a), but (1.1) has tau on its left, so the cubic is tau times too strong.
  - <<: *defect
    id: lost-latent-heat
    options: { latent_heat: printed }
    claim: With phi overwritten by the cubic step and all else repaired, 1-IMBDF has order 1 in time.
    because: The heat row sees only the linear part of the change in phi, which leaves a false source -l phi^3 / (4 a tau).
    claimed: { u: 1 }
  - <<: *defect
    id: wall-rows
    options: { walls: printed }
    claim: With the printed wall rows and all else repaired, 1-IMBDF has order 1 as dt and dx^2 shrink together.
    because: >-
      The rows add the Robin condition (2.6) to an insulated heat row, which divides h and w by 1 + k dt / dx^2. At a
      fixed dt / dx^2 the scheme therefore converges to another boundary condition.
    refine: both
    claimed: { u: 1 }
    cells: [16, 32, 64, 128]
    dt: 2 * h^2
  - <<: *defect
    id: short-history
    scheme: caginalp/imbdf2
    options: { history: printed }
    claim: With both old levels carried over one cubic step and all else repaired, 2-IMBDF has order 2 in time.
    because: 4 z(dt) - z(dt) holds three steps' worth of the cubic term where BDF2 wants two, so it solves for 1.5 phi^3.
    claimed: { phi: 2 }
  - <<: *defect
    id: copied-start
    basis: derived
    scheme: caginalp/imbdf2
    options: { start: printed }
    claim: With the initial state taken for both old levels and all else repaired, 2-IMBDF has order 2 in time.
    because: The first step then advances by only 2 dt / 3, an error of first order that the later steps keep. The scheme still converges, which is all that Theorem 1.1 claims.
    claimed: { phi: 2 }
