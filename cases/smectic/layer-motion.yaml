# yaml-language-server: $schema=../case.schema.json
title: Layer motion (Chen et al., section 4.2)
description: >-
  The layers relax towards unit spacing and drive a flow. The paper has the printed form on about 50 cells, and goes on
  to t = 200. The checks take 8 cells to t = 0.5, in both forms: the energy falls by 13% in ours and 14% as printed.
scheme: smectic/ieq-cn2-advective
domain: { x: [-1, 1], y: [-1, 1], boundary: no-flux }
run:
  cells: 16
  dt: 0.01
  end: 10
  initial: &layers { phi: sin(x) * cos(y)^2, u: 0, v: 0, p: 0 } # (4.4)
checks:
  - &curves
    id: energy-curves
    kind: reference
    basis: derived
    claim: The energy falls, and its curves for steps of 0.01 and 0.005 coincide, here to 1%.
    source: Chen, Yang and Zhang, Second order, linear and unconditionally energy stable schemes for a hydrodynamic model of smectic-A liquid crystals, Fig. 1
    cells: 8
    dt: 0.01
    end: 0.5
    initial: *layers
    measure: energy / start(energy)
    variants: { half: { dt: 0.005 } }
    values:
      - { id: remaining, range: [0, 0.99] }
      - { id: with_half, variant: half }
      - { id: ratio, formula: remaining / with_half, claimed: 1, tolerance: 1% }
  - { <<: *curves, id: energy-curves-as-printed, basis: stated, scheme: smectic/ieq-cn2 }
