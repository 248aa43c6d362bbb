# yaml-language-server: $schema=../case.schema.json
title: Growth rates of small waves in a binary fluid
description: >-
  Two waves of amplitude 1e-6 grow about c = 0.4, one near each end of the unstable band. With b = 1 - density_ratio,
  "rate" below is the paper's (4.11) and "drive" its (4.12). The grid and the step account for about 0.3% each at
  most, so the tolerance is 1%.
model: binary-fluid
scheme: binary-fluid/quasi-incompressible
parameters: { mobility: 5e-6, viscosity: 100, epsilon: 0.02 }
domain: { x: [0, 1], boundary: no-flux }
define:
  c0: 0.4
  b: 1 - density_ratio
  r: 1 - b * c0
  Lambda: mobility(c0)
  k1: 3 * pi
  drive1: -Lambda * k1^2 * (k1^2 + potential''(c0))
  drag1: 1 + Lambda * b^2 * viscosity(c0) * k1^2
  rate1: 2 * r^2 * drive1 / (drag1 + sqrt(drag1^2 + 4 * Lambda * b^2 * r^3 * drive1))
  k2: 9 * pi
  drive2: -Lambda * k2^2 * (k2^2 + potential''(c0))
  drag2: 1 + Lambda * b^2 * viscosity(c0) * k2^2
  rate2: 2 * r^2 * drive2 / (drag2 + sqrt(drag2^2 + 4 * Lambda * b^2 * r^3 * drive2))
  waves: c0 + 1e-6 * (cos(k1 * x) + cos(k2 * x))
checks:
  - &quasi
    id: ratio=0.5
    kind: reference
    basis: stated
    source: Yang, Gong, Li, Zhao and Wang, On hydrodynamic phase field models for binary fluid mixtures, (4.11)
    parameters: { density_ratio: 0.5 }
    cells: 256
    dt: 4e-4
    end: 0.1
    every: 0.01
    initial: { c: waves, pressure: 0, v: 0 }
    measure: log(integral((c - c0) * cos(k1 * x)))
    tolerance: 1%
    values:
      - &long { id: long-wave, slope: [0.02, 0.1], claimed: rate1 }
      - &short { id: short-wave, slope: [0.02, 0.1], claimed: rate2, measure: log(integral((c - c0) * cos(k2 * x))) }
  - { <<: *quasi, id: ratio=0.1, parameters: { density_ratio: 0.1 } }
  - { <<: *quasi, id: ratio=2, parameters: { density_ratio: 2 } }
  - { <<: *quasi, id: ratio=10, parameters: { density_ratio: 10 } }
  - <<: *quasi
    id: flory-huggins
    parameters: &singular
      density_ratio: 2
      epsilon: 0.015
      mobility: 1e-5 * c * (1 - c)
      viscosity: 50 + 100 * c
      potential: (c * log(c) + (1 - c) / 2 * log(1 - c) + 2 * c * (1 - c)) / epsilon^2
  - &incompressible
    <<: *quasi
    id: incompressible
    scheme: binary-fluid/incompressible
    source: Yang, Gong, Li, Zhao and Wang, On hydrodynamic phase field models for binary fluid mixtures, (4.12)
    initial: { c: waves, pressure: 0 }
    values: [{ <<: *long, claimed: drive1 }, { <<: *short, claimed: drive2 }]
  - { <<: *incompressible, id: incompressible-flory-huggins, parameters: *singular }
