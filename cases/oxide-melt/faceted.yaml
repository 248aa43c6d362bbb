# yaml-language-server: $schema=../case.schema.json
title: A faceted crystal and a dendrite in one melt (Heulens et al., Fig. 1)
description: >-
  A binary model, for which the paper gives no numbers. The crystal at the lower left has strongly anisotropic kinetics,
  and that at the upper right a weakly anisotropic energy.
scheme: oxide-melt/explicit
parameters:
  phases: 3
  melt: [0.3]
  curvature: [[100]]
  composition2: [0.8]
  composition3: [0.8]
  gibbs2: -13
  gibbs3: -13
  mobility1: [[0.01]]
  mobility2: [[0.001]]
  mobility3: [[0.001]]
  width: 1
  tension: 1.5
  kinetics: 0.1
  kinetics12: 0.03
  cusp_depth12: 0.6
  cusp_sharpness12: 3
  anisotropy13: 0.04
domain: { x: [0, 32], y: [0, 32], boundary: no-flux }
run:
  cells: 192
  dt: 0.01
  end: 120
  initial:
    eta2: (1 - tanh(2 * (hypot(x, y) - 2.5))) / 2
    eta3: (1 - tanh(2 * (hypot(x - 32, y - 32) - 2.5))) / 2
    eta1: 1 - eta2 - eta3
    c1: 0.3 + 0.5 * (phi2 + phi3)
