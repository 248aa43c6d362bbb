# yaml-language-server: $schema=../case.schema.json
title: A forced planar front at a permitted angle, above the threshold (Burman et al., Table 6)
description: >-
  The H1 error still falls at first order.
  The paper does not name its mesh or its one fixed-point step. The union-jack mesh, the linearised reaction and the
  centroid rule are calibrated: they were chosen to fit these tables. The tolerance of 10% allows for what else differs.
scheme: anisotropic-alloy/p1-euler
parameters: { anisotropy: 0.1 }
options: { mesh: union-jack, quadrature: centroid, source: strong }
domain: { x: [0, 1], y: [0, 1], boundary: dirichlet }
define:
  rho: (x + y) / sqrt(2)
  angle: pi / 4
  eta: exp(-sqrt(2) / thickness * (rho - 0.6 * (1 + anisotropy * cos(4 * angle)) * t - 0.2)) # (6.7)
  front: 1 / (1 + eta) # (6.8)
  profile: 0.2 + 0.6 / (1 + eta * exp(-sqrt(2))) - 0.4 / (1 + eta * exp(sqrt(2))) # (6.9), (6.10)
checks:
  - &levels
    id: first-levels
    kind: reference
    basis: calibrated
    claim: 'At the angle pi/4 the errors are those of Table 6: both fall.'
    source: Burman, Kessler and Rappaz, Convergence of the finite element method applied to an anisotropic phase-field model, Table 6
    exact: { phi: front, c: profile }
    cells: 16
    dt: h^2 / 5
    end: 1
    every: 1e-6 # every step
    measure: h1_error(phi)^2
    tolerance: 10%
    variants: { n4: { cells: 4 }, n8: { cells: 8 } }
    values:
      - { id: LinfL2_4, variant: n4, measure: l2_error(phi), largest: [0, 1], claimed: 0.226 }
      - { id: square_4, variant: n4, mean: [0.0125, 1] }
      - { id: L2H1_4, formula: sqrt(square_4), claimed: 0.876 }
      - { id: LinfL2_8, variant: n8, measure: l2_error(phi), largest: [0, 1], claimed: 0.0495 }
      - { id: square_8, variant: n8, mean: [0.003125, 1] }
      - { id: L2H1_8, formula: sqrt(square_8), claimed: 0.407 }
      - { id: LinfL2_16, measure: l2_error(phi), largest: [0, 1], claimed: 0.00759 }
      - { id: square_16, mean: [0.00078125, 1] }
      - { id: L2H1_16, formula: sqrt(square_16), claimed: 0.2 }
      - { id: H1-order, formula: log2(L2H1_8 / L2H1_16), range: [0.8, null] }
  - <<: *levels
    id: last-level
    tier: full
    cost: 20
    cells: 32
    variants: {}
    values:
      - { id: LinfL2_32, measure: l2_error(phi), largest: [0, 1], claimed: 0.00189 }
      - { id: square_32, mean: [0.0001953125, 1] }
      - { id: L2H1_32, formula: sqrt(square_32), claimed: 0.101 }
