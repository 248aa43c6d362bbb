# yaml-language-server: $schema=../case.schema.json
title: Orders, laws and speed of the explicit scheme
description: >-
  Three phases and two oxides, in units that make every term of order one. The energy falls only if all interfaces are
  alike, because (12) leaves out the slopes of the blend (5), and only with the phase fields solved everywhere.
scheme: oxide-melt/explicit
options: { band: 0 }
parameters:
  phases: 3
  melt: [0.3, 0.2]
  tangent: [0.4, 0.1]
  steepness: 2
  composition2: [0.6, 0.1]
  composition3: [0.1, 0.5]
  gibbs2: -1
  gibbs3: 0.7
  mobility1: [[0.06, -0.02], [-0.03, 0.05]]
  mobility2: [[0.03, 0.01], [0, 0.02]]
  mobility3: [[0.02, 0], [0.01, 0.03]]
  width: 1
  tension: 0.5
  kinetics: 1
domain: { x: [0, 1], y: [0, 1], boundary: periodic }
checks:
  - &steady
    id: anisotropic-order
    kind: order
    basis: derived
    claim: With unlike, anisotropic interfaces and a liquid that is no paraboloid, a steady solution is met at second order.
    refine: both
    claimed: 2
    norms: [L2]
    parameters: &unlike
      liquid: c1 * log(c1) + c2 * log(c2) + 2 * c1^2 + 2 * c1 * c2 + 3 * c2^2
      tension13: 0.6
      tension23: 0.4
      kinetics: 0.5
      kinetics12: 0.6
      kinetics23: 0.4
      symmetry: 2
      symmetry23: 3
      anisotropy: 0.1
      anisotropy23: 0.04
      width: 2
      orientation: 0.3
      cusp_depth: 0.3
    domain: { x: [0, 1], y: [0, 1], boundary: dirichlet }
    exact:
      eta1: 0.8 - 0.4 * x + 0.1 * y - 0.1 * x * y + 0.05 * sin(2*y)
      eta2: 0.3 + 0.3 * x + 0.2 * y + 0.1 * x^2
      eta3: 0.7 + 0.1 * x - 0.4 * y + 0.1 * y^2
      c1: 0.3 + 0.1 * x * y
      c2: 0.25 - 0.1 * x
      l1: 0.25 + 0.1 * x^2 + 0.05 * y
      l2: 0.2 + 0.1 * y^2 - 0.05 * x
    cells: [12, 18, 27, 40]
    dt: 0.25 * h^2
    end: 0.1
    budget: 0
  - <<: *steady
    id: torque-order
    claim: So is one whose phase fields are linear, which leaves the weak terms of the anisotropy far above the error.
    claimed: { eta1: 2, eta2: 2, eta3: 2 }
    parameters: { <<: *unlike, liquid: 0.1 * (c1^2 + c2^2), gibbs2: 0, gibbs3: 0, tension13: 0.5, tension23: 0.5, cusp_depth: 0 }
    exact:
      eta1: 0.8 - 0.4 * x + 0.1 * y
      eta2: 0.3 + 0.3 * x + 0.3 * y
      eta3: 0.7 + 0.1 * x - 0.4 * y
      c1: 0.3
      c2: 0.25
      l1: 0.25
      l2: 0.2
    cells: [8, 12, 18, 27]
  - &order
    id: order
    kind: order
    basis: derived
    claim: With a paraboloid liquid and the step as h^2, the scheme is of second order.
    refine: both
    claimed: 2
    norms: [L2]
    parameters: &paraboloid { curvature: [[6, 2], [2, 9]] }
    domain: { x: [0, 6], y: [0, 6], boundary: { x: periodic, y: no-flux } }
    exact:
      eta1: 0.6 + 0.2 * sin(pi*x/3) + 2 * t
      eta2: 0.5 + 0.2 * cos(pi*y/6) * (1 - 10*t) + t
      eta3: 0.6 - 0.1 * cos(pi*x/3) - 2 * t
      c1: 0.3 + 0.1 * cos(pi*y/6) + t
      c2: 0.2 + 0.1 * sin(pi*x/3) - t
    cells: [16, 32, 48, 64]
    dt: h^2 / 11.25
    end: 0.05
    budget: 0
  - <<: *order
    id: time-order
    claim: In time it is of first order.
    refine: time
    claimed: 1
    exact: { eta1: 0.6 + 0.3 * sin(5*t), eta2: 0.5 - t^2, eta3: 0.4 * cos(4*t), c1: 0.3 + t^2, c2: 0.2 * exp(-t) }
    cells: 4
    dt: [0.01, 0.005, 0.0025, 0.00125]
    end: 0.2
    budget: 1e7

  - &law
    id: energy
    kind: energy
    basis: derived
    claim: Below the limits of stability the energy never rises, though the mobility matrix is not symmetric.
    parameters: *paraboloid
    domain: { x: [0, 2], y: [0, 2], boundary: { x: periodic, y: no-flux } }
    cells: 12
    dt: { min: 1e-4, max: 0.005 }
    steps: 30
    runs: 25
    initial: &states
      eta1: { min: 0.2, max: 1 }
      eta2: { min: 0, max: 1 }
      eta3: { min: 0, max: 1 }
      c1: { min: 0.2, max: 0.5 }
      c2: { min: 0.1, max: 0.4 }
  - <<: *law
    id: energy-anisotropic
    claim: Nor does it for a crystal with weak anisotropy and facets. No theorem covers that on a grid.
    parameters: { <<: *paraboloid, anisotropy: 0.05, cusp_depth: 0.5, gibbs2: 0 }
    domain: { x: [0, 4], y: [0, 4], boundary: no-flux }
    cells: 32
    dt: { min: 1e-4, max: 0.003 }
    steps: 200
    runs: 6
    vary: { orientation: { min: 0, max: 1.6 } }
    initial:
      eta1: (1 + tanh(3 * (hypot(x, y) - 2))) / 2
      eta2: 1 - eta1
      eta3: 0
      c1: 0.3 + 0.3 * phi2
      c2: 0.2 - 0.1 * phi2
  - &mass
    <<: *law
    id: mass-1
    kind: conserved
    basis: calibrated
    claim: Each oxide is conserved, with unlike interfaces and the band too.
    quantity: mass1
    options: { band: 1 }
    parameters: { <<: *paraboloid, tension13: 0.3, anisotropy12: 0.05, cusp_depth23: 0.5 }
    # The torque of the anisotropy is stiff where the phase fields are flat and far from a well: 0.003 can blow up.
    dt: { min: 1e-5, max: 3e-4 }
    runs: 10
  - { <<: *mass, id: mass-2, quantity: mass2 }
  - id: speed
    kind: bench
    claim: Forty steps of two crystals, one faceted, on 128 x 128 cells.
    options: { band: 1.5 }
    parameters: { <<: *paraboloid, anisotropy13: 0.05, cusp_depth12: 0.5 }
    domain: { x: [0, 16], y: [0, 16], boundary: no-flux }
    cells: 128
    dt: 0.003
    steps: 40
    initial:
      eta2: (1 - tanh(2 * (hypot(x, y) - 5))) / 2
      eta3: (1 - tanh(2 * (hypot(x - 16, y - 16) - 5))) / 2
      eta1: 1 - eta2 - eta3
      c1: 0.3 + 0.3 * phi2 - 0.2 * phi3
      c2: 0.2 - 0.1 * phi2 + 0.3 * phi3
