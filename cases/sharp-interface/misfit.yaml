# yaml-language-server: $schema=../case.schema.json
title: A precipitate with a misfit
description: >-
  A disc of phase a, with the eigenstrain e I, in a free disc of phase b. If it takes the share c of the area, Lame's
  solution has the energy 2 e^2 shear (lame + shear) / (lame + 2 shear) (1 - c) for each unit of its area.
model: sharp-interface-1
scheme: sharp-interface/isoperimetric
options: { mesh: disc }
parameters:
  tension: 0.01
  lame: 2
  eigenstrain_a: [[0.05, 0], [0, 0.05]]
  supply1: -12 * (hypot(x, y) < 0.2)
domain: { x: [-1, 1], y: [-1, 1], boundary: no-flux }
run:
  cells: 48
  dt: 0.01
  end: 1
  # The sink in the middle makes the precipitate grow.
  initial: { chi: 'hypot(x, y) < 0.25', rho1: 0.7 - chi, u: 0, v: 0 }
checks:
  - id: lame
    kind: reference
    basis: derived
    claim: The elastic energy, extrapolated at first order in h, is that of Lame's solution.
    parameters: { tension: 0.04, supply1: 0 }
    cells: 20
    dt: 0.01
    end: 0.01
    initial: { chi: 'hypot(x, y) < 0.5', rho1: 1 - chi, u: 0, v: 0 }
    measure: elastic_energy / (area_a * (1 - area_a / pi))
    variants:
      fine: { cells: 40 }
    values:
      - { id: coarse }
      - { id: fine, variant: fine }
      - { id: limit, formula: 2 * fine - coarse, claimed: 2 * 0.05^2 * 3 / 4, tolerance: 3% }
