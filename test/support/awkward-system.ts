const LONG = 'a'.repeat(64);
export const study = { id: 'study', kind: 'order', refine: 'time', claimed: 1, cells: 8, dt: [0.1, 0.05], end: 0.5 };
/** A fourth-order nonlinear flux, two time derivatives in an equation, every function, and names that clash. */
export const SYSTEM = {
  title: '*/ """ \' %',
  model: {
    fields: ['c', 'C', 'φ'],
    definitions: { mu: 'gamma * c^n - lambda * lap(c) + Gamma * C' },
    equations: [
      'dt(c) = div((1 + c^2) * grad(mu))',
      `dt(C) - double * dt(φ) + dt(dt(C)) = np * lap(C) / ${LONG} + w1 * max(c, C) - y0 * min(c, 0) + z * end`,
      'dt(φ) = (c > 0 ? sqrt(c) : -c) + (C <= 0) + atan2(c, -2) + abs(c)^1.5 + floor(3 * C) + (2 + c)^-2 + κ * dp',
    ],
  },
  parameters: {
    ...{ lambda: 0.01, gamma: -0.7, Gamma: '1 / 3', n: 3, double: 2, np: 1e-7, w1: 5, y0: '2 * gamma' },
    ...{ z: 1e22, end: 1e-22, κ: 0.3, dp: 4, [LONG]: 3 },
  },
  domain: { x: [0, 1], y: [0, 1], boundary: 'dirichlet' },
  scheme: { command: ['none'] },
  checks: [
    {
      ...study,
      exact: {
        c: 'tanh(3 * (x - y * cos(t))) * sin(pi * x + t)',
        C: 'exp(-lambda * t^2) * log(2 + x) - asin(y / 2) * acos(x / 2) + atan(t) * tan(y) - sinh(x) / cosh(y)',
        φ: 0.5,
      },
    },
  ],
};
export const POINTS = [
  [0.3, 0.7, 0.2],
  [0.8, 0.1, 0.4],
];
