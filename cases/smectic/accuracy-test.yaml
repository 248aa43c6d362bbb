# yaml-language-server: $schema=../case.schema.json
title: The accuracy test of Chen et al. (section 4.1), as printed and in advective form
description: >-
  At t = 0.2 the moving part of phi has the norm 0.2 and u has 0.54. An error of a tenth of that counts as accurate.
  The paper's 19968 triangles are taken to be those of the velocity, which is 50 cells here.
scheme: smectic/ieq-cn2
domain: { x: [0, 2], y: [0, 2], boundary: no-flux }
checks:
  - &accurate
    id: cn2-advective
    kind: reference
    basis: derived
    scheme: smectic/ieq-cn2-advective
    claim: At the paper's largest step, the layers are accurate.
    exact: &solution # (4.2)
      phi: 2 + cos(pi*x) * cos(pi*y) * sin(t)
      u: pi * sin(2*pi*y) * sin(pi*x)^2 * sin(t)
      v: -pi * sin(2*pi*x) * sin(pi*y)^2 * sin(t)
      p: cos(pi*x) * sin(pi*y) * sin(t)
    cells: 16
    dt: 0.01
    end: 0.2
    measure: l2_error(phi)
    range: [0, 0.02]
  - { <<: *accurate, id: bdf2-advective, scheme: smectic/ieq-bdf2-advective }
  - &printed
    <<: *accurate
    id: cn2
    scheme: smectic/ieq-cn2
    expect: refuted
    because: >-
      The layers are carried by the velocity before its projection, so div(u phi) holds phi div(u), with phi near 2.
      The penalty amplifies that compression, and the pressure, a step behind, cannot hold it at such a step.
  - { <<: *printed, id: bdf2, scheme: smectic/ieq-bdf2 }
  - <<: *accurate
    id: cn2-small-step
    scheme: smectic/ieq-cn2
    claim: On the same mesh with an eighth of the step, the layers of the printed form are accurate.
    dt: 0.00125
  - <<: *accurate
    id: cn2-without-offset
    scheme: smectic/ieq-cn2
    claim: So they are at the largest step, once the constant 2, which the model does not feel, is taken from phi.
    exact: { <<: *solution, phi: cos(pi*x) * cos(pi*y) * sin(t) }

  - &table
    id: table-1
    kind: reference
    basis: published
    claim: At t = 1 and with a step of 0.01, the errors are those of the table.
    tier: full
    cost: 25
    source: Chen, Yang and Zhang, Second order, linear and unconditionally energy stable schemes for a hydrodynamic model of smectic-A liquid crystals, Table 1
    exact: *solution
    cells: 50
    dt: 0.01
    end: 1
    every: 0.2
    measure: l2_error(phi)
    tolerance: 50%
    unreproduced: >-
      The published errors are below those of the best approximation by linear elements on the paper's nodes: 2.1e-3
      in u and 2.8e-4 in phi. At this step the printed form is already off by 0.1 at t = 0.2, and the advective form
      loses the solution near t = 0.85: see cn2-advective-to-the-end. The smaller steps were not tried on this mesh.
    values:
      - { id: phi, claimed: 1.81e-4 }
      - { id: u, measure: l2_error(u), claimed: 4.61e-4 }
      - { id: p, measure: l2_error(p), claimed: 0.118 }
  - <<: *table
    id: table-1-advective
    scheme: smectic/ieq-cn2-advective
    values:
      - { id: phi, claimed: 1.81e-4 }
      - { id: u, measure: l2_error(u), claimed: 4.61e-4 }
  - <<: *table
    id: table-2
    scheme: smectic/ieq-bdf2
    source: Chen, Yang and Zhang, Second order, linear and unconditionally energy stable schemes for a hydrodynamic model of smectic-A liquid crystals, Table 2
    values:
      - { id: phi, claimed: 1.57e-3 }
      - { id: u, measure: l2_error(u), claimed: 4.00e-3 }
      - { id: p, measure: l2_error(p), claimed: 0.392 }
  - { <<: *printed, id: cn2-fine, tier: full, cost: 8, cells: 50 }
  - { <<: *accurate, id: cn2-advective-fine, tier: full, cost: 9, cells: 50 }

  # The moving part of phi has the norm 0.84 at t = 1.
  - &whole
    <<: *accurate
    id: cn2-advective-to-the-end-small-step
    claim: With a step of 0.00125, the advective form is accurate up to t = 1.
    tier: full
    cost: 30
    cells: 24
    dt: 0.00125
    end: 1
    every: 0.05
    range: [0, 0.084]
  - <<: *whole
    id: cn2-advective-to-the-end
    claim: So it is with a step of 0.01.
    cost: 4
    dt: 0.01
    expect: refuted
    because: >-
      Where |grad(phi)| > 1 the layers carry transverse waves, whose restoring force K U grad(phi*) / epsilon^2 is
      extrapolated. By t = 1, U is 6 and their frequency is 13 times the wavenumber, up to 600 before the implicit
      bending takes over. An extrapolated wave needs a step below about the inverse of that. The modified energy
      stays bounded all the same, because U parts from |grad(phi)|^2 - 1.
  - <<: *whole
    id: midpoint-to-the-end
    scheme: smectic/midpoint-advective
    claim: With implicit layers it is accurate up to t = 1, at the paper's largest step.
    tier: quick
    cost: 5
    cells: 16
    dt: 0.01
  - <<: *table
    id: table-1-midpoint
    scheme: smectic/midpoint-advective
    cost: 50
    unreproduced: >-
      This scheme is ours, and keeps the solution. From 16 cells to 50 its error in phi falls fourteenfold at the same
      step, so it is mostly that of the mesh. No finer one was tried.
    values:
      - { id: phi, claimed: 1.81e-4 }
      - { id: u, measure: l2_error(u), claimed: 4.61e-4 }

  - id: unforced
    kind: reference
    basis: derived
    source: Chen, Yang and Zhang, Second order, linear and unconditionally energy stable schemes for a hydrodynamic model of smectic-A liquid crystals, Tables 3 and 4
    claim: Without forcing the state (4.3) never moves, so Tables 3 and 4 cannot come from it as described.
    initial: { phi: 2, u: 0, v: 0, p: 0 }
    cells: 4
    dt: 0.01
    end: 0.1
    measure: maximum(abs(phi - 2) + abs(u) + abs(v))
    range: [0, 1e-10]
