# yaml-language-server: $schema=../case.schema.json
title: A shrinking circle on a uniform mesh (Feng et al., Table 1)
description: >-
  A circle moving by curvature loses area at the rate 2 pi (their equation 27). The table gives the error of that rate
  in percent, which is the slope of the measure below. The paper does not say how it measured the area or over which
  times; this case integrates (1 - u) / 2 and fits t = 100 to 1000, after the sharp initial edge has relaxed. The
  tolerance of 0.5 points is calibrated: a separate implementation with these choices fell 0.3 to 0.45 points below
  the published row, and no other choice it tried closed the gap for all four steps. The checks run a quarter
  of the square between no-flux walls, which gives the same numbers; the last runs the whole.
model: allen-cahn
scheme: allen-cahn/semi-implicit-spectral
parameters: { kappa: 1, mobility: 1, potential: -u^2 / 2 + u^4 / 4 }
domain: &square { x: [0, 256], y: [0, 256], boundary: periodic }
run:
  cells: 256
  dt: 0.25
  end: 4000
  initial: &circle
    u: "(x - 128)^2 + (y - 128)^2 < 100^2 ? -1 : 1"
checks:
  - &row
    id: dt=0.05
    kind: reference
    basis: calibrated
    source: >-
      Feng, Yu, Hu, Liu, Du and Chen, Spectral implementation of an adaptive moving mesh method for phase-field
      equations, Table 1, row UFSIM; the tolerance is calibrated
    domain: { x: [0, 128], y: [0, 128], boundary: no-flux }
    cells: 128
    dt: 0.05
    end: 1000
    every: 10
    initial: *circle
    measure: 100 * (t + 4 * (integral((1 - u) / 2) - start(integral((1 - u) / 2))) / (2 * pi))
    tolerance: 0.5
    values: [{ id: rate-error, slope: [100, 1000], claimed: 2.4733 }]
  - { <<: *row, id: dt=0.25, dt: 0.25, values: [{ id: rate-error, slope: [100, 1000], claimed: 9.5397 }] }
  - { <<: *row, id: dt=0.5, dt: 0.5, values: [{ id: rate-error, slope: [100, 1000], claimed: 17.1410 }] }
  - <<: *row
    id: dt=1
    domain: *square
    cells: 256
    dt: 1
    measure: 100 * (t + (integral((1 - u) / 2) - start(integral((1 - u) / 2))) / (2 * pi))
    values: [{ id: rate-error, slope: [100, 1000], claimed: 28.9439 }]
