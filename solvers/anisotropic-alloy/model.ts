/**
 * The isothermal binary alloy of Warren and Boettinger with Kobayashi's anisotropy, as Burman, Kessler and Rappaz
 * state it in (1.1) to (1.12). phi is 0 in the solid and 1 in the liquid; c is the fraction of element B.
 * The coefficient functions are constant outside 0 <= phi, c <= 1.
 */
import type { Model } from '../model.js';

export const BURMAN =
  'Burman, Kessler and Rappaz, Convergence of the finite element method applied to an anisotropic phase-field model (2004)';

/** In `phi`, `c` and the parameters, each in terms of those before it. The scheme shares them. */
export const COEFFICIENTS = {
  liquid: 'min(max(phi, 0), 1)',
  solute: 'min(max(c, 0), 1)',
  well: 'liquid^2 * (1 - liquid)^2',
  switch: 'liquid^3 * (10 - 15 * liquid + 6 * liquid^2)',
  well_slope: '2 * liquid * (1 - liquid) * (1 - 2 * liquid)',
  alpha: '(1 - solute) * barrier_a + solute * barrier_b',
  beta: '(1 - solute) * drive_a + solute * drive_b',
  S: '-alpha * well_slope / thickness^2 - beta * 30 * well / thickness',
  D_1: 'solid_diffusivity + switch * (1 - solid_diffusivity)',
  D_2: 'coupling * solute * (1 - solute) * D_1 * ((barrier_b - barrier_a) * well_slope / thickness + (drive_b - drive_a) * 30 * well)',
  bulk: 'alpha * well / thickness^2 + beta * switch / thickness',
  mixing: '(c * log(c) + (1 - c) * log(1 - c)) / (coupling * thickness)',
};

export const anisotropicAlloy: Model = {
  id: 'anisotropic-alloy',
  fields: ['phi', 'c'],
  // The defaults are those of the paper's tests, (6.1) to (6.5).
  parameters: {
    anisotropy: { description: 'strength of the anisotropy, a-bar', min: 0, max: 0.5, default: 0.05 },
    branches: { description: 'its symmetry, k: a whole number', min: 2, default: 4 },
    thickness: { description: 'interface thickness, delta', above: 0, default: 0.1 },
    barrier_a: { description: 'barrier of pure A, alpha^A', above: 0, default: 0.508 },
    barrier_b: { description: 'barrier of pure B, alpha^B', above: 0, default: 0.489 },
    drive_a: { description: 'driving force of pure A, beta^A', default: 2.58 },
    drive_b: { description: 'driving force of pure B, beta^B', default: -2.41 },
    coupling: { description: 'coupling of the solute to the phase, gamma', above: 0, default: 5.62e-4 },
    solid_diffusivity: { description: "the solid's diffusivity over the liquid's, D_s", above: 0, default: 0.1 },
  },
  definitions: {
    ...COEFFICIENTS,
    // The offset gives a flat field the angle 0, and keeps the derivatives finite there.
    theta: 'atan2(dy(phi), dx(phi) + 1e-100)',
    a: '1 + anisotropy * cos(branches * theta)',
    a_theta: '-anisotropy * branches * sin(branches * theta)',
  },
  equations: [
    'dt(phi) = div(a^2 * grad(phi) + a * a_theta * [-dy(phi), dx(phi)]) + S',
    'dt(c) = div(D_1 * grad(c) + D_2 * grad(phi))',
  ],
  // The paper gives no energy. Both equations are gradient flows of this one: see docs/families/anisotropic-alloy.md.
  energy: 'a^2 / 2 * dot(grad(phi), grad(phi)) + bulk + mixing',
  conserved: { mass: 'c' },
};
