# Built-in schemes for Cahn-Hilliard, typed as formulas. `options` are those with which the built-in one is the same.
sbdf2:
  scheme:
    let: { w: "dt / dt[n-1]" }
    step:
      - >-
        ((1 + 2 * w) * (u[n+1] - u[n]) - w^2 * (u[n] - u[n-1])) / ((1 + w) * dt) = source_u(t + dt) +
        mobility * lap((1 + w) * potential'(u[n]) - w * potential'(u[n-1]) - kappa * lap(u[n+1]))
    start:
      - (u[n+1] - u[n]) / dt = mobility * lap(potential'(u[n]) - kappa * lap(u[n+1])) + source_u(t + dt)
sav-cn:
  options: { shift: 1 }
  scheme:
    auxiliary: { r: sqrt(integral(potential(u) + 1)) }
    let:
      v: u[n] + dt / dt[n-1] * (u[n] - u[n-1]) / 2
      b: potential'(v) / sqrt(integral(potential(v) + 1))
      mu: b * (r[n+1] + r[n]) / 2 - kappa * lap(u[n+1] + u[n]) / 2
    step:
      - (u[n+1] - u[n]) / dt = mobility * lap(mu) + source_u(t + dt / 2)
      - r[n+1] - r[n] = integral(b * (u[n+1] - u[n])) / 2
convex-splitting-nonlinear:
  options: { concavity: 1 }
  scheme:
    space: differences
    stages: [mu]
    step:
      - (u[n+1] - u[n]) / dt = mobility * lap(mu) + source_u(t + dt)
      - mu = potential'(u[n+1]) + u[n+1] - u[n] - kappa * lap(u[n+1])
