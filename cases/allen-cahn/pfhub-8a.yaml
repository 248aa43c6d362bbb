# yaml-language-server: $schema=../case.schema.json
title: PFHub 8a, the critical nucleus
description: >-
  Classical theory puts the critical radius at 5. A seed 1% smaller must dissolve and one 1% larger must grow. Near
  that radius dr/dt = 1/5 - 1/r, so an offset grows e-fold in a time of 25: a seed within 1% of critical keeps its
  area to 2 (e - 1) = 3.4% until then. The checks run a quarter of the square between no-flux walls, which gives the
  same numbers.
model: allen-cahn
scheme: allen-cahn/sbdf2
parameters:
  kappa: 1
  mobility: 1
  potential: u^2 * (1 - u)^2 - sqrt(2) / 30 * u^3 * (10 - 15*u + 6*u^2)
domain: { x: [0, 100], y: [0, 100], boundary: periodic }
define:
  r: sqrt((x - 50)^2 + (y - 50)^2)
run:
  cells: 200
  dt: 0.05
  end: 200
  initial: &larger { u: (1 - tanh((r - 5.05) / sqrt(2))) / 2 }
checks:
  - &seed
    id: smaller-seed
    kind: reference
    basis: stated
    claim: A seed of 0.99 times the critical radius dissolves.
    source: NIST PFHub, benchmark 8a
    domain: { x: [0, 50], y: [0, 50], boundary: no-flux }
    cells: 100
    dt: 0.05
    end: 200
    initial: { u: (1 - tanh((r - 4.95) / sqrt(2))) / 2 }
    measure: integral(u) / start(integral(u))
    range: [null, 0.5]
  - <<: *seed
    id: critical-seed
    claim: A seed of the critical radius stands still at first.
    initial: { u: (1 - tanh((r - 5) / sqrt(2))) / 2 }
    end: 25
    range: [0.966, 1.034]
  - <<: *seed
    id: larger-seed
    claim: A seed of 1.01 times the critical radius grows.
    initial: *larger
    range: [2, null]
