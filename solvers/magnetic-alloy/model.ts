/**
 * An isothermal binary alloy whose melt flows in a magnetic field: Belmiloudi and Rasheed (2.1) to (2.4).
 * psi is 0 in the solid and 1 in the liquid, c is the fraction of element B, and (u, v) and p are the flow.
 * The coefficient functions are not clamped: in the paper's first example psi and c reach e.
 */
import type { Model } from '../model.js';

export const BELMILOUDI =
  'Belmiloudi and Rasheed, A numerical analysis of an anisotropic phase-field model for binary-fluid mixtures in the presence of magnetic-field (2015)';

/** In `psi`, `c` and the parameters, each in terms of those before it. The scheme shares them. */
export const COEFFICIENTS = {
  g: 'psi^2 * (1 - psi)^2',
  g_slope: '2 * psi * (1 - psi) * (1 - 2 * psi)',
  p_bar: 'psi^3 * (10 - 15 * psi + 6 * psi^2)',
  lambda_1: '(1 - c) * barrier_a + c * barrier_b',
  lambda_2: '(1 - c) * drive_a + c * drive_b',
  D: 'solid_diffusivity + p_bar * (liquid_diffusivity - solid_diffusivity)',
  A_2: 'mobility * (lambda_1 * g_slope / thickness^2 + lambda_2 * 30 * g / thickness)',
  A_3: 'coupling * D * c * (1 - c) * ((barrier_b - barrier_a) * g_slope / thickness + drive_sign * (drive_b - drive_a) * 30 * g)',
  bulk: 'lambda_1 * g / thickness^2 + lambda_2 * p_bar / thickness',
  mixing: '(c * log(abs(c) + 1e-100) + (1 - c) * log(abs(1 - c) + 1e-100)) / (coupling * thickness)',
};

export const magneticAlloy: Model = {
  id: 'magnetic-alloy',
  fields: ['u', 'v', 'p', 'psi', 'c'],
  // The paper gives the field and the anisotropy of its two examples. The other defaults are ours.
  parameters: {
    density: { description: 'rho_0', above: 0, default: 1 },
    viscosity: { description: 'mu', above: 0, default: 1 },
    conductivity: { description: 'electrical conductivity of the melt, sigma_e', min: 0, default: 1 },
    field_x: { description: 'magnetic field B along x', default: 'sqrt(1/2)' },
    field_y: { description: 'magnetic field B along y', default: 'sqrt(1/2)' },
    buoyancy: { description: 'solutal buoyancy along y, beta_c G', default: -1 },
    phase_force: { description: 'force on the melt along (1, 1), zeta', default: 1 },
    mobility: { description: 'interface mobility, M_psi', above: 0, default: 1 },
    epsilon: { description: 'gradient coefficient, epsilon_0', above: 0, default: 1 },
    anisotropy: { description: 'strength of the anisotropy, gamma', min: 0, default: 0.04 },
    branches: { description: 'its symmetry, k: a whole number', min: 2, default: 4 },
    thickness: { description: 'interface thickness, delta', above: 0, default: 1 },
    barrier_a: { description: 'barrier of pure A, lambda_1(0)', above: 0, default: 0.25 },
    barrier_b: { description: 'barrier of pure B, lambda_1(1)', above: 0, default: 0.25 },
    drive_a: { description: 'driving force of pure A, lambda_2(0)', default: 0.01 },
    drive_b: { description: 'driving force of pure B, lambda_2(1)', default: -0.01 },
    drive_sign: { description: "the sign of lambda_2' in A_3: 1, or -1 for (2.4) as transcribed", default: 1 },
    coupling: { description: 'coupling of the solute to the phase, alpha_0', above: 0, default: 0.01 },
    solid_diffusivity: { description: 'D(0)', above: 0, default: 0.1 },
    liquid_diffusivity: { description: 'D(1)', above: 0, default: 1 },
  },
  definitions: {
    ...COEFFICIENTS,
    // The offset gives a flat field the angle 0, and keeps the derivatives finite there.
    theta: 'atan2(dy(psi), dx(psi) + 1e-100)',
    eta: 'epsilon * (1 + anisotropy * cos(branches * theta))',
    eta_theta: '-epsilon * anisotropy * branches * sin(branches * theta)',
    phase_flux: 'mobility * (eta^2 * grad(psi) + eta * eta_theta * [-dy(psi), dx(psi)])',
    solute_flux: 'D * grad(c) + A_3 * grad(psi)',
    // b(psi) (u x B), which is normal to the plane.
    current: 'conductivity * psi * (u * field_y - v * field_x)',
  },
  equations: [
    'density * (dt(u) + u * dx(u) + v * dy(u)) = -dx(p) + viscosity * lap(u) + phase_force * psi - current * field_y',
    'density * (dt(v) + u * dx(v) + v * dy(v)) = -dy(p) + viscosity * lap(v) + phase_force * psi + buoyancy * psi * c + current * field_x',
    'dx(u) + dy(v) = 0',
    'dt(psi) + u * dx(psi) + v * dy(psi) = div(phase_flux) - A_2',
    'dt(c) + u * dx(c) + v * dy(c) = div(solute_flux)',
  ],
  conditions: {
    'no-flux': {
      u: 'u = 0',
      v: 'v = 0',
      psi: 'dot(phase_flux, [dn(x), dn(y)]) = 0',
      c: 'dot(solute_flux, [dn(x), dn(y)]) = 0',
    },
  },
  // The paper gives no energy. This free energy falls in a melt at rest, and only there: see docs/families/magnetic-alloy.md.
  energy: 'eta^2 / 2 * dot(grad(psi), grad(psi)) + bulk + mixing',
  conserved: { mass: 'c' },
};
