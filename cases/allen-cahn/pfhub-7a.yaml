# yaml-language-server: $schema=../case.schema.json
title: PFHub 7a, a manufactured wavy interface
model: allen-cahn
scheme: allen-cahn/explicit-euler
parameters: { kappa: 0.0004, mobility: 1, potential: u^2 * (1 - u)^2 }
domain:
  x: [0, 1]
  y: [0, 0.5]
  boundary: { x: periodic, y: dirichlet }
  values: { u: 1 - 2*y } # 1 at the bottom, 0 at the top
define:
  alpha: 1/4 + 0.0075 * t * sin(8*pi*x) + 0.03 * sin(22*pi*x + 0.0625*pi*t)
  zeta: (y - alpha) / sqrt(2 * kappa)
  front: (1 - tanh(zeta)) / 2
  published: >-
    sech(zeta)^2 / (4 * sqrt(kappa))
    * (-2 * sqrt(kappa) * tanh(zeta) * dx(alpha)^2 + sqrt(2) * (dt(alpha) - kappa * dx(dx(alpha))))
checks:
  - id: source
    kind: reference
    basis: arithmetic
    claim: The source derived from the equation is the published one, to round-off, at all times.
    source: &pfhub NIST PFHub, benchmark 7a
    exact: { u: front }
    cells: [100, 50]
    dt: 0.02
    end: 8
    every: 0.5
    measure: maximum(abs(source_u - published)) / maximum(abs(published))
    values: [{ largest: [0, 8], id: difference, claimed: 0, tolerance: 1e-13 }]
  - id: space-order
    kind: order
    basis: stated
    source: *pfhub
    refine: space
    claimed: 2
    norms: [L2]
    exact: { u: front }
    cells: [[128, 64], [180, 90], [256, 128], [360, 180]]
    dt: 0.004
    end: 8
  - id: time-order
    kind: order
    basis: stated
    source: *pfhub
    refine: time
    claimed: 1
    norms: [L2]
    exact: { u: front }
    cells: [100, 50]
    dt: [0.025, 0.0125, 0.00625, 0.003125]
    end: 8
