# yaml-language-server: $schema=../case.schema.json
title: Sixfold wollastonite dendrites (Heulens et al., Fig. 8)
description: >-
  A quarter of the crystal, in the melt of oxide-melt/wollastonite with its calibrated driving force. The paper gives no
  anisotropy or seed. Ours has its boundary layer already, and grows for a fifth of the paper's time, in a box of two
  thirds the side, with 6 cells across the interface where the paper has 8. The tips are then no blunter than the
  interface is wide, so the trends are qualitative. At an anisotropy of 0.025 they outrun their own boundary layer.
scheme: oxide-melt/explicit
parameters:
  melt: [0.455, 0.06]
  composition2: [0.499, 0.002]
  curvature: [[1.375e10, 1.420e10], [1.420e10, 4.307e10]] # (28)
  mobility1: [[1.053e-20, -4.05e-21], [-6.53e-21, 3.54e-21]] # (29)
  mobility2: [[5e-22, 0], [0, 1.8e-22]]
  gibbs2: -4.595e7
  tension: 0.3
  width: 1e-7
  kinetics: 4e-4
  symmetry: 6
  anisotropy: 0.012
domain: { x: [0, 4e-6], y: [0, 4e-6], boundary: no-flux }
define:
  beyond: hypot(x, y) - 4e-7
  blend: melt + phi2 * (composition2 - melt) + phi1 * [-0.0123, 0.0222] * exp(-max(beyond, 0) / 3.1e-7)
run:
  cells: 240
  dt: 1e-6
  end: 0.04
  initial: &seed
    eta1: (1 + tanh(2 * beyond / width)) / 2
    eta2: 1 - eta1
    c1: entry(blend, 1)
    c2: entry(blend, 2)
checks:
  - id: four-tensions
    kind: reference
    basis: calibrated
    claim: As the interfacial energy rises from 0.3 to 0.6, the six tips become blunter and slower.
    source: Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts, section 5.5 and Fig. 8
    tier: full
    cost: 80
    domain: { x: [0, 3e-6], y: [0, 3e-6], boundary: no-flux }
    cells: 180
    dt: 1e-6
    end: 0.024
    initial: *seed
    measure: front
    variants:
      s4: { parameters: { tension: 0.4 } }
      s5: { parameters: { tension: 0.5 } }
      s6: { parameters: { tension: 0.6 } }
    values:
      - &speed { id: v3, slope: [0.012, 0.024] }
      - { <<: *speed, id: v4, variant: s4 }
      - { <<: *speed, id: v5, variant: s5 }
      - { <<: *speed, id: v6, variant: s6 }
      - &curvature { id: k3, measure: tip_curvature, mean: [0.012, 0.024] }
      - { <<: *curvature, id: k4, variant: s4 }
      - { <<: *curvature, id: k5, variant: s5 }
      - { <<: *curvature, id: k6, variant: s6 }
      - { id: slower, formula: "max(v4 / v3, v5 / v4, v6 / v5)", range: [0, 1] }
      - { id: blunter, formula: "max(k4 / k3, k5 / k4, k6 / k5)", range: [0, 1] }
      # The arm at 60 degrees, which is off the axes of the grid, against that along x.
      - { id: sixfold, measure: "maximum((eta2 > 0.5) * (y > x) * hypot(x, y)) / front", claimed: 1, tolerance: 5% }
      - { id: grooves, measure: front_y / front, range: [0, 0.8] }
