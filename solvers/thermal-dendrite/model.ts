/**
 * A pure melt with anisotropic surface tension and kinetics: Wang and Sekerka (1) to (7). phi is 0 in the solid and 1
 * in the liquid; u is the temperature, 0 at the melting point and -1 far away. Lengths are in units of w, times of
 * w^2 / kappa.
 *
 * The paper states no energy. Multiplying (2) by phi_t, and (1) by alpha S^2 / eps times u / (1 + latent_ratio u),
 * shows that the one here, a negative entropy, falls.
 */
import type { Model } from '../model.js';

export const WANG =
  'Wang and Sekerka, Algorithms for phase field computation of the dendritic operating state at large supercoolings (1996)';

export const thermalDendrite: Model = {
  id: 'thermal-dendrite',
  fields: ['phi', 'u'],
  parameters: {
    supercooling: { description: 'c (T_M - T_inf) / L, S', above: 0 },
    mobility: { description: 'capillary length over kinetic length, m-bar', above: 0 },
    thickness: { description: 'interface thickness, epsilon-bar', above: 0 },
    alpha: { description: 'w / (6 sqrt(2) d0), where d0 is the capillary length', above: 0 },
    latent_ratio: { description: 'L / (c T_M)', min: 0, max: 0.99, default: 0.25 },
    // Beyond 1/15 the stiffness of the surface is negative at the tips, and the equation ill-posed.
    anisotropy: { description: 'of the surface tension, delta_gamma', min: -0.066, max: 0.066, default: 0.03 },
    kinetic_anisotropy: { description: 'of the kinetic coefficient, delta_mu', min: -0.9, max: 0.9, default: 0.03 },
  },
  definitions: {
    theta: 'atan2(dy(phi), dx(phi))',
    r: '1 + anisotropy * cos(4 * theta)',
    r_theta: '-4 * anisotropy * sin(4 * theta)',
    q: 'r / (1 + kinetic_anisotropy * cos(4 * theta))',
    drive: '30 * thickness * alpha * supercooling * u / (1 + latent_ratio * u)',
    F: 'phi * (1 - phi) * (phi - 1/2 + drive * phi * (1 - phi)) / thickness^2',
    d0: '1 / (6 * sqrt(2) * alpha)',
    heat_entropy: 'latent_ratio > 0 ? (u - log(1 + latent_ratio * u) / latent_ratio) / latent_ratio : u^2 / 2',
  },
  equations: [
    'q / mobility * dt(phi) = F + div(r^2 * grad(phi) + r * r_theta * [-dy(phi), dx(phi)])',
    'dt(u) + 30 * phi^2 * (1 - phi)^2 / supercooling * dt(phi) = lap(u)',
  ],
  energy:
    'r^2 / 2 * dot(grad(phi), grad(phi)) + (phi * (1 - phi) / (2 * thickness))^2 + alpha * supercooling^2 / thickness * heat_entropy',
  conserved: { enthalpy: 'u + phi^3 * (10 - 15 * phi + 6 * phi^2) / supercooling' },
};
