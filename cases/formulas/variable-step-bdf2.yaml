# yaml-language-server: $schema=../case.schema.json
title: Allen-Cahn by implicit BDF2 with variable steps
description: >-
  With d = u[n+1] - u[n], the ratio w of this step to the last and w' of the next to this, testing with d shows that the
  modified energy falls by at least ((2 + 4 w - w^2) / (1 + w) - w' / (1 + w') - M dt) |d|^2 / (2 M dt). For ratios up to
  (3 + sqrt(17)) / 2 that is positive at small steps, which is the condition in the abstract of Liao, Tang and Zhou, On
  energy stable, maximum-principle preserving, second order BDF scheme with variable steps for the Allen-Cahn equation (2020).
model: allen-cahn
parameters: { kappa: 0.02, mobility: 0.8 }
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
scheme:
  name: variable-step-bdf2
  let:
    w: dt / dt[n-1]
    rate: mobility * (kappa * lap(u[n+1]) - potential'(u[n+1])) + source_u(t + dt)
  step:
    - ((1 + 2 * w) * (u[n+1] - u[n]) - w^2 * (u[n] - u[n-1])) / ((1 + w) * dt) = rate
  start:
    - (u[n+1] - u[n]) / dt = rate
  modified_energy: energy[n] + w / (2 * (1 + w) * mobility * dt[n-1]) * integral((u[n] - u[n-1])^2)
checks:
  - id: time-order
    kind: order
    basis: derived
    refine: time
    claimed: 2
    uneven: true
    exact: { u: "0.1 + 0.6 * sin(pi*x + 2*t) * cos(pi*y / 1.5) * exp(-t)" }
    cells: [16, 8]
    dt: [0.02, 0.01, 0.005, 0.0025]
    end: 0.4
  - &draws
    id: modified-energy
    kind: energy
    basis: derived
    claim: The modified energy falls for ratios up to 3 and M dt up to 1/2, which is what the longest step reaches here.
    energy: modified
    uneven: 3
    cells: [16, 8]
    dt: { min: 1e-3, max: 0.35 }
    steps: 12
    runs: 30
    initial: { u: { min: -1.2, max: 1.2 } }
  - <<: *draws
    id: any-step
    claim: It also falls at long steps.
    dt: { min: 1e-3, max: 10 }
    # From the wider range above, the search finds a counterexample for few seeds.
    initial: { u: { min: -0.1, max: 0.1 } }
    basis: calibrated
    expect: refuted
    because: For M dt above 2 a step has a solution that takes a small disturbance of u = 0 back towards that maximum of the energy.
