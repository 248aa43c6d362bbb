# yaml-language-server: $schema=../case.schema.json
title: Orders on a manufactured solution (Belmiloudi and Rasheed, Example 1)
description: >-
  The solution is (5.1); the coefficients are the model's defaults, because the paper leaves most of its own undefined.
  The studies in space alone replace the exponential in time by its tangent, on which backward Euler makes no error.
  The run starts from the solution's initial state and has no sources.
scheme: magnetic-alloy/taylor-hood-p2
options: { mesh: criss-cross }
domain: { x: [0, 2 * pi], y: [0, 2 * pi], boundary: no-flux }
define:
  amplitude: exp(1 - t)
  tangent: e * (1 - t)
  u_shape: 2 / (2*pi)^2 * sin(x)^2 * y * (1 - y / (2*pi)) * (1 - y / pi)
  v_shape: -2 / (2*pi)^2 * sin(x) * cos(x) * y^2 * (1 - y / (2*pi))^2
  p_shape: cos(y)
  psi_shape: (cos(x) * cos(y) + 1) / 2
  c_shape: 8 / (2*pi)^2 * x^2 * (1 - x / (2*pi))^2 * (cos(y) + 1)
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
    cells: [8, 12, 16, 20]
    dt: 0.0125
    end: 0.1
    budget: 8000
  - <<: *space
    id: space-p3
    basis: calibrated
    claim: With P3 elements they are 4, and 3 for the pressure.
    tier: full
    cost: 30
    scheme: magnetic-alloy/taylor-hood-p3
    claimed: { u: 4, v: 4, p: 3, psi: 4, c: 4 }
    cells: [16, 20, 24]
    dt: 0.025
    budget: 40000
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
    dt: [0.01, 0.005, 0.0025]
    end: 0.02
    budget: 1.5e5
  - <<: *time
    id: time-p3
    basis: calibrated
    cost: 100
    # The error of the mesh in v cannot be traced on 48 cells, so u stands for the velocity.
    claim: With P3 elements too, backward Euler is of order 1.
    claimed: { u: 1, p: 1, psi: 1, c: 1 }
    cells: 12
    dt: [0.005, 0.0025, 0.00125]
    budget: 2.5e5
    scheme: magnetic-alloy/taylor-hood-p3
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
      - { id: alpha_u, formula: log2(u_long / u_short), claimed: 1.1494 }
      - { id: p_long, distance: { field: p, from: long } }
      - { id: p_short, distance: { field: p, from: short } }
      - { id: alpha_p, formula: log2(p_long / p_short), claimed: 1.0733 }
      - { id: psi_long, distance: { field: psi, from: long } }
      - { id: psi_short, distance: { field: psi, from: short } }
      - { id: alpha_psi, formula: log2(psi_long / psi_short), claimed: 1.0558 }
      - { id: c_long, distance: { field: c, from: long } }
      - { id: c_short, distance: { field: c, from: short } }
      - { id: alpha_c, formula: log2(c_long / c_short), claimed: 1.0602 }
  - <<: *rates
    id: tables-5-and-6-p3
    scheme: magnetic-alloy/taylor-hood-p3
    values:
      - { id: u_long, distance: { field: u, from: long } }
      - { id: u_short, distance: { field: u, from: short } }
      - { id: alpha_u, formula: log2(u_long / u_short), claimed: 1.1446 }
      - { id: p_long, distance: { field: p, from: long } }
      - { id: p_short, distance: { field: p, from: short } }
      - { id: alpha_p, formula: log2(p_long / p_short), claimed: 1.0634 }
      - { id: psi_long, distance: { field: psi, from: long } }
      - { id: psi_short, distance: { field: psi, from: short } }
      - { id: alpha_psi, formula: log2(psi_long / psi_short), claimed: 1.0396 }
      - { id: c_long, distance: { field: c, from: long } }
      - { id: c_short, distance: { field: c, from: short } }
      - { id: alpha_c, formula: log2(c_long / c_short), claimed: 1.0565 }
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
        claimed: 0.1701
        chance: true
        unreproduced: >-
          The slope depends on the sample of randf, which is not published. Over five seeds that of u ranges from 0.15 to 0.24,
          so a match within 10% would be chance. It also depends on the coefficients, of which the paper defines few.
      - { <<: *slope, id: m_u_app, formula: sqrt(u_app_large) / 0.4, claimed: 0.1754 }
      - { id: p_ex_middle, variant: middle, measure: l2_error(p)^2, mean: [0.1, 1] }
      - { id: p_ex_large, measure: l2_error(p)^2, mean: [0.1, 1] }
      - { id: p_app_small, variant: small, measure: response_p^2, mean: [0.1, 1] }
      - { id: p_app_middle, variant: middle, measure: response_p^2, mean: [0.1, 1] }
      - { id: p_app_large, measure: response_p^2, mean: [0.1, 1] }
      - { id: linear_p, formula: sqrt(p_app_middle / p_app_small) / 10, claimed: 1 }
      - { id: still_linear_p, formula: sqrt(p_app_large / p_app_small) / 40, claimed: 1 }
      - { <<: *slope, id: m_p_ex, formula: (sqrt(p_ex_large) - sqrt(p_ex_middle)) / 0.3, claimed: 1.4738 }
      - { <<: *slope, id: m_p_app, formula: sqrt(p_app_large) / 0.4, claimed: 1.4913 }
      - { id: psi_ex_middle, variant: middle, measure: l2_error(psi)^2, mean: [0.1, 1] }
      - { id: psi_ex_large, measure: l2_error(psi)^2, mean: [0.1, 1] }
      - { id: psi_app_small, variant: small, measure: response_psi^2, mean: [0.1, 1] }
      - { id: psi_app_middle, variant: middle, measure: response_psi^2, mean: [0.1, 1] }
      - { id: psi_app_large, measure: response_psi^2, mean: [0.1, 1] }
      - { id: linear_psi, formula: sqrt(psi_app_middle / psi_app_small) / 10, claimed: 1 }
      - { id: still_linear_psi, formula: sqrt(psi_app_large / psi_app_small) / 40, claimed: 1 }
      - { <<: *slope, id: m_psi_ex, formula: (sqrt(psi_ex_large) - sqrt(psi_ex_middle)) / 0.3, claimed: 0.8638 }
      - { <<: *slope, id: m_psi_app, formula: sqrt(psi_app_large) / 0.4, claimed: 0.8818 }
      - { id: c_ex_middle, variant: middle, measure: l2_error(c)^2, mean: [0.1, 1] }
      - { id: c_ex_large, measure: l2_error(c)^2, mean: [0.1, 1] }
      - { id: c_app_small, variant: small, measure: response_c^2, mean: [0.1, 1] }
      - { id: c_app_middle, variant: middle, measure: response_c^2, mean: [0.1, 1] }
      - { id: c_app_large, measure: response_c^2, mean: [0.1, 1] }
      - { id: linear_c, formula: sqrt(c_app_middle / c_app_small) / 10, claimed: 1 }
      - { id: still_linear_c, formula: sqrt(c_app_large / c_app_small) / 40, claimed: 1 }
      - { <<: *slope, id: m_c_ex, formula: (sqrt(c_ex_large) - sqrt(c_ex_middle)) / 0.3, claimed: 0.4341 }
      - { <<: *slope, id: m_c_app, formula: sqrt(c_app_large) / 0.4, claimed: 0.4371 }
