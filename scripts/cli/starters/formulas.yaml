title: My scheme for Allen-Cahn
model:
  fields: [u]
  equations:
    - dt(u) = kappa * lap(u) + u - u^3
  energy: kappa / 2 * dot(grad(u), grad(u)) + (u^2 - 1)^2 / 4
parameters: { kappa: 0.01, S: 2 }
domain: { x: [0, 1.5], boundary: periodic }
scheme:
  # One equation for each unknown at [n+1]. source_u is zero, except in a check with a manufactured solution.
  step:
    - (u[n+1] - u[n]) / dt = kappa * lap(u[n+1]) + u[n] - u[n]^3 - S * (u[n+1] - u[n]) + source_u(t + dt)
checks:
  - { id: first-order, kind: order, refine: time, claimed: 1 }
  - id: any-step
    kind: energy
    cells: 32
    dt: { min: 1e-3, max: 1000 }
    steps: 20
    initial: { u: { min: -1, max: 1 } }
  - id: speed
    kind: bench
    cells: 1024
    dt: 0.01
    steps: 2000
    initial: { u: "0.1 * sin(2*pi*x / 1.5)" }
