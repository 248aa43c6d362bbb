# yaml-language-server: $schema=../case.schema.json
title: The energy, width and speed of an interface
description: >-
  The solid has the composition of the melt, so nothing diffuses and the driving force stays as it is. Our form of (17)
  has tanh(r |tan|) where the text has tanh(r / tan). That is an absolute value, and also a turn by pi / a, so that the
  orientation is the normal of a facet. The angle (16) is taken over the whole circle.
scheme: oxide-melt/explicit
parameters:
  melt: [0.5]
  composition2: [0.5]
  curvature: [[1e10]]
  mobility1: [[1e-22]]
  gibbs2: 0
  tension: 0.3
  width: 1e-7
  kinetics: 0.01
domain: { x: [0, 8e-7], boundary: no-flux }
checks:
  - &flat
    id: flat
    kind: reference
    basis: stated
    claim: From a profile twice as steep, a flat interface relaxes to the energy sigma and the width l.
    source: Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts, (6) and (7)
    cells: 128
    dt: 5e-8
    end: 1e-4
    initial: { eta1: (1 + tanh(4 * (x - 2e-7) / width)) / 2, eta2: 1 - eta1, c1: 0.5 }
    measure: energy
    tolerance: 1%
    values:
      - { id: energy, claimed: 0.3 }
      - &width { id: width, measure: thickness, claimed: 1e-7 }
  - <<: *flat
    id: anisotropic
    claim: With anisotropy the energy follows the angle, and the width stays.
    source: Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts, (18) to (20)
    parameters: { symmetry: 2, anisotropy: 0.3, orientation: 0.4 }
    values:
      - { id: energy, claimed: 0.3 * (1 + 0.3 * cos(0.8)) }
      - *width
  - <<: *flat
    id: between-solids
    claim: Between two solids it is that of their pair alone, and no liquid appears.
    source: Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts, (5)
    parameters: { phases: 3, composition3: [0.5], gibbs3: 0, tension23: 0.45 }
    initial: { eta1: 0, eta3: (1 + tanh(4 * (x - 2e-7) / width)) / 2, eta2: 1 - eta3, c1: 0.5 }
    values:
      - { id: energy, claimed: 0.45 }
      - *width
      - { id: liquid, measure: maximum(abs(eta1)), range: [0, 1e-12] }
  - <<: *flat
    id: kinetics
    basis: derived
    claim: A front moves at 3 l L / 4 times its driving force, with L following our form of (17) from its cusp at a facet.
    source: Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts, (15) and (17)
    parameters: { gibbs2: -1e6, cusp_depth: 0.6, cusp_sharpness: 2 }
    dt: 4e-8
    end: 2e-4
    measure: front / (3 / 4 * width * kinetics * 1e6)
    variants: { tilted: { parameters: { orientation: 0.2 } } }
    values:
      - { id: facet, slope: [1e-4, 2e-4], claimed: 0.4 }
      - { id: tilted, variant: tilted, slope: [1e-4, 2e-4], claimed: 0.4 + 1.2 * tanh(2 * tan(0.4)) }
  - &square
    id: square
    kind: reference
    basis: derived
    claim: A fourfold crystal grows alike along both axes.
    source: Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts, (16) and (17)
    parameters: { gibbs2: -5e6, cusp_depth: 0.3 }
    domain: { x: [0, 1.2e-6], y: [0, 1.2e-6], boundary: no-flux }
    cells: 96
    dt: 1e-7
    end: 1.5e-4
    initial: { eta1: "(1 + tanh(2 * (hypot(x, y) - 2e-7) / width)) / 2", eta2: 1 - eta1, c1: 0.5 }
    measure: front / front_y
    claimed: 1
    tolerance: 1%
  - <<: *square
    id: square-absolute-value-alone
    claim: So it does with an absolute value as the only change to (17), which is our form turned by pi / 4.
    parameters: { gibbs2: -5e6, cusp_depth: 0.3, orientation: pi / 4 }
  - <<: *square
    id: square-as-transcribed
    basis: stated
    options: { facets: printed }
    expect: refuted
    because: >-
      Without an absolute value, (17) jumps from 1 + beta to 1 - 3 beta where its tangent vanishes, and has no cusp.
      With the angle (16), fronts along x then move at the first rate and those along y at the second.
  - id: facets
    kind: reference
    basis: calibrated
    claim: With deep cusps a round seed becomes a square, which fills its bounding box where a disc fills 0.785.
    source: Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts, section 2.3 and Fig. 1
    parameters: { gibbs2: -5e6, cusp_depth: 0.7, cusp_sharpness: 3 }
    domain: { x: [0, 1.2e-6], y: [0, 1.2e-6], boundary: no-flux }
    cells: 96
    dt: 1e-7
    end: 4e-4
    initial: { eta1: "(1 + tanh(2 * (hypot(x, y) - 2e-7) / width)) / 2", eta2: 1 - eta1, c1: 0.5 }
    measure: solid / (front * front_y)
    range: [0.95, 1.01]
