# yaml-language-server: $schema=../case.schema.json
title: Orders on a manufactured solution (Belmiloudi and Rasheed, Example 2)
description: >-
  The solution is (5.2); the coefficients are the model's defaults, because the paper leaves most of its own undefined.
  The studies in space alone replace the exponential in time by its tangent, on which backward Euler makes no error.
  The run starts from the solution's initial state and has no sources.
scheme: magnetic-alloy/taylor-hood-p2
options: { mesh: criss-cross }
domain: { x: [0, 1], y: [0, 1], boundary: no-flux }
define:
  amplitude: exp(t - 1)
  tangent: (1 + t) / e
  u_shape: 4 * pi * x^2 * (1 - x)^2 * sin(2*pi*y) * cos(2*pi*y)
  v_shape: -2 * x * (2 * x^2 - 3 * x + 1) * sin(2*pi*y)^2
  p_shape: cos(2*pi*x)
  psi_shape: (cos(2*pi*x) + cos(2*pi*y) + 2) / 4
  c_shape: 8 * (x^2 * (1 - x)^2 + y^2 * (1 - y)^2)
run:
  cells: 12
  dt: 0.01
  end: 0.1
  initial: &exact
    u: amplitude * u_shape
    v: amplitude * v_shape
    p: amplitude * p_shape
    psi: amplitude * psi_shape
    c: amplitude * c_shape
checks:
  - &space
    id: space-p2
    kind: order
    basis: stated
    claim: With P2 elements the orders in space are 3, and 2 for the pressure.
    source: Belmiloudi and Rasheed, A numerical analysis of an anisotropic phase-field model for binary-fluid mixtures in the presence of magnetic-field, Tables 3 and 4
    refine: space
    claimed: { u: 3, v: 3, p: 2, psi: 3, c: 3 }
    norms: [L2]
    exact:
      u: tangent * u_shape
      v: tangent * v_shape
      p: tangent * p_shape
      psi: tangent * psi_shape
      c: tangent * c_shape
    cells: [8, 12, 16]
    dt: 0.25
    end: 0.5
    budget: 4000
  - <<: *space
    id: space-conservative
    basis: derived
    claim: The conservative convection has the same orders.
    options: { mesh: criss-cross, convection: conservative }
  - <<: *space
    id: space-p3
    basis: calibrated
    claim: With P3 elements they are 4, and 3 for the pressure.
    tier: full
    cost: 30
    scheme: magnetic-alloy/taylor-hood-p3
    claimed: { u: 4, v: 4, p: 3, psi: 4, c: 4 }
    cells: [16, 20, 26, 34]
    budget: 5000
  - <<: *space
    id: both-p2
    tier: full
    cost: 7
    claim: With the step proportional to h^3, as the paper advises after (4.7), the solution itself has the same orders.
    refine: both
    exact: *exact
    cells: [8, 12, 16]
    dt: [0.1 / 8, 0.1 / 27, 0.1 / 64]
    end: 0.1
    budget: 1000
  - &time
    id: time-p2
    kind: order
    basis: stated
    claim: Backward Euler is of order 1 in every field.
    tier: full
    cost: 40
    source: Belmiloudi and Rasheed, A numerical analysis of an anisotropic phase-field model for binary-fluid mixtures in the presence of magnetic-field, Tables 5 and 6
    refine: time
    claimed: 1
    norms: [L2]
    exact: *exact
    cells: 8
    dt: [0.125, 0.0625, 0.03125]
    end: 0.25
    budget: 1.5e5
  # With P3 elements the fields need different steps: the velocity starts with a fast transient, and the solute's floor is
  # too low to trace at large steps.
  - &cubic
    <<: *time
    id: time-p3
    basis: calibrated
    claim: With P3 elements too, backward Euler is of order 1 in the phase and the solute.
    cost: 15
    scheme: magnetic-alloy/taylor-hood-p3
    claimed: { psi: 1, c: 1 }
    cells: 6
    dt: [0.02, 0.01, 0.005]
    end: 0.04
  - <<: *cubic
    id: time-p3-velocity
    claim: With P3 elements too, backward Euler is of order 1 in the velocity.
    cost: 25
    claimed: { u: 1, v: 1 }
    dt: [0.125, 0.0625, 0.03125]
    end: 0.25
  # The mesh's error in the pressure is not falling at a steady order by 24 cells, so tracing it takes 48.
  - <<: *cubic
    id: time-p3-pressure
    claim: With P3 elements too, backward Euler is of order 1 in the pressure.
    cost: 120
    claimed: { p: 1 }
    dt: [0.125, 0.0625, 0.03125]
    end: 0.125
    budget: 1e6
  - &rates
    id: tables-5-and-6-p2
    kind: reference
    basis: calibrated
    claim: The differences between runs to t = 1 fall with the step at the published rates, within the 0.2 of an order check.
    source: Belmiloudi and Rasheed, A numerical analysis of an anisotropic phase-field model for binary-fluid mixtures in the presence of magnetic-field, Tables 5 and 6
    exact: *exact
    cells: 4
    dt: 0.1
    end: 1
    measure: mass
    tolerance: 0.2
    variants: { long: { dt: 0.2 }, short: { dt: 0.05 } }
    values:
      - { id: u_long, distance: { field: u, from: long } }
      - { id: u_short, distance: { field: u, from: short } }
      - { id: alpha_u, formula: log2(u_long / u_short), claimed: 0.9011 }
      - { id: p_long, distance: { field: p, from: long } }
      - { id: p_short, distance: { field: p, from: short } }
      - { id: alpha_p, formula: log2(p_long / p_short), claimed: 1.0032 }
      - { id: psi_long, distance: { field: psi, from: long } }
      - { id: psi_short, distance: { field: psi, from: short } }
      - { id: alpha_psi, formula: log2(psi_long / psi_short), claimed: 0.9821 }
      - { id: c_long, distance: { field: c, from: long } }
      - { id: c_short, distance: { field: c, from: short } }
      - { id: alpha_c, formula: log2(c_long / c_short), claimed: 0.9792 }
  - <<: *rates
    id: tables-5-and-6-p3
    scheme: magnetic-alloy/taylor-hood-p3
    values:
      - { id: u_long, distance: { field: u, from: long } }
      - { id: u_short, distance: { field: u, from: short } }
      - { id: alpha_u, formula: log2(u_long / u_short), claimed: 0.9152 }
      - { id: p_long, distance: { field: p, from: long } }
      - { id: p_short, distance: { field: p, from: short } }
      - { id: alpha_p, formula: log2(p_long / p_short), claimed: 0.9944 }
      - { id: psi_long, distance: { field: psi, from: long } }
      - { id: psi_short, distance: { field: psi, from: short } }
      - { id: alpha_psi, formula: log2(psi_long / psi_short), claimed: 0.9856 }
      - { id: c_long, distance: { field: c, from: long } }
      - { id: c_short, distance: { field: c, from: short } }
      - { id: alpha_c, formula: log2(c_long / c_short), claimed: 0.9815 }
  - id: table-7
    kind: reference
    basis: stated
    claim: The solution responds linearly to sources multiplied by 1 - epsilon randf.
    source: Belmiloudi and Rasheed, A numerical analysis of an anisotropic phase-field model for binary-fluid mixtures in the presence of magnetic-field, section 5.2 and Table 7
    exact: *exact
    cells: 5
    dt: 0.1
    end: 1
    measure: mass
    tolerance: 10%
    options: { mesh: criss-cross, perturbation: 0.4 }
    variants:
      small: { options: { mesh: criss-cross, perturbation: 0.01 } }
      middle: { options: { mesh: criss-cross, perturbation: 0.1 } }
    values:
      # Means over the ten steps are squares of L2(Q) norms: ex from the exact solution, app from the unperturbed run.
      - { id: u_ex_middle, variant: middle, measure: l2_error(u)^2 + l2_error(v)^2, mean: [0.1, 1] }
      - { id: u_ex_large, measure: l2_error(u)^2 + l2_error(v)^2, mean: [0.1, 1] }
      - { id: u_app_small, variant: small, measure: response_u^2 + response_v^2, mean: [0.1, 1] }
      - { id: u_app_middle, variant: middle, measure: response_u^2 + response_v^2, mean: [0.1, 1] }
      - { id: u_app_large, measure: response_u^2 + response_v^2, mean: [0.1, 1] }
      - { id: linear_u, formula: sqrt(u_app_middle / u_app_small) / 10, claimed: 1 }
      - { id: still_linear_u, formula: sqrt(u_app_large / u_app_small) / 40, claimed: 1 }
      - &slope
        id: m_u_ex
        basis: published
        formula: (sqrt(u_ex_large) - sqrt(u_ex_middle)) / 0.3
        claimed: 0.0628
        chance: true
        unreproduced: >-
          The slope depends on the sample of randf, which is not published. Over five seeds that of psi ranges from 0.12 to 0.18,
          so a match within 10% would be chance. It also depends on the coefficients, of which the paper defines few.
      - { <<: *slope, id: m_u_app, formula: sqrt(u_app_large) / 0.4, claimed: 0.0635 }
      - { id: p_ex_middle, variant: middle, measure: l2_error(p)^2, mean: [0.1, 1] }
      - { id: p_ex_large, measure: l2_error(p)^2, mean: [0.1, 1] }
      - { id: p_app_small, variant: small, measure: response_p^2, mean: [0.1, 1] }
      - { id: p_app_middle, variant: middle, measure: response_p^2, mean: [0.1, 1] }
      - { id: p_app_large, measure: response_p^2, mean: [0.1, 1] }
      - { id: linear_p, formula: sqrt(p_app_middle / p_app_small) / 10, claimed: 1 }
      - { id: still_linear_p, formula: sqrt(p_app_large / p_app_small) / 40, claimed: 1 }
      - { <<: *slope, id: m_p_ex, formula: (sqrt(p_ex_large) - sqrt(p_ex_middle)) / 0.3, claimed: 1.4877 }
      - { <<: *slope, id: m_p_app, formula: sqrt(p_app_large) / 0.4, claimed: 1.4236 }
      - { id: psi_ex_middle, variant: middle, measure: l2_error(psi)^2, mean: [0.1, 1] }
      - { id: psi_ex_large, measure: l2_error(psi)^2, mean: [0.1, 1] }
      - { id: psi_app_small, variant: small, measure: response_psi^2, mean: [0.1, 1] }
      - { id: psi_app_middle, variant: middle, measure: response_psi^2, mean: [0.1, 1] }
      - { id: psi_app_large, measure: response_psi^2, mean: [0.1, 1] }
      - { id: linear_psi, formula: sqrt(psi_app_middle / psi_app_small) / 10, claimed: 1 }
      - { id: still_linear_psi, formula: sqrt(psi_app_large / psi_app_small) / 40, claimed: 1 }
      - { <<: *slope, id: m_psi_ex, formula: (sqrt(psi_ex_large) - sqrt(psi_ex_middle)) / 0.3, claimed: 0.1283 }
      - { <<: *slope, id: m_psi_app, formula: sqrt(psi_app_large) / 0.4, claimed: 0.1347 }
      - { id: c_ex_middle, variant: middle, measure: l2_error(c)^2, mean: [0.1, 1] }
      - { id: c_ex_large, measure: l2_error(c)^2, mean: [0.1, 1] }
      - { id: c_app_small, variant: small, measure: response_c^2, mean: [0.1, 1] }
      - { id: c_app_middle, variant: middle, measure: response_c^2, mean: [0.1, 1] }
      - { id: c_app_large, measure: response_c^2, mean: [0.1, 1] }
      - { id: linear_c, formula: sqrt(c_app_middle / c_app_small) / 10, claimed: 1 }
      - { id: still_linear_c, formula: sqrt(c_app_large / c_app_small) / 40, claimed: 1 }
      - { <<: *slope, id: m_c_ex, formula: (sqrt(c_ex_large) - sqrt(c_ex_middle)) / 0.3, claimed: 0.1018 }
      - { <<: *slope, id: m_c_app, formula: sqrt(c_app_large) / 0.4, claimed: 0.1065 }
