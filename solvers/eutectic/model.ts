/**
 * Two solids and a liquid: Folch and Plapp. The phase equations are written as derivatives of the free energy, (3.4) to
 * (3.19) and (3.56), so that they test the paper's worked-out formulas, which the schemes use. Any consistent units
 * will do, SI among them; the coupling and the relaxation times follow from (4.8) and (4.9). The paper's z is y.
 */
import type { Model, ParameterSpec } from '../model.js';

export const FOLCH = 'Folch and Plapp, Quantitative phase-field modeling of two-phase solidification (2005)';
export const SOLIDS = ['alpha', 'beta'] as const;

function forSolids<T>(entries: (i: string, j: string) => Record<string, T>): Record<string, T> {
  return { ...entries('alpha', 'beta'), ...entries('beta', 'alpha') };
}

// Below -4 the barrier between two phases is gone.
const saddle = (between: string): ParameterSpec => ({
  description: `raises the tension between ${between}, a of (3.56)`,
  above: -4,
  default: 0,
});

const PARAMETERS: Record<string, ParameterSpec> = {
  width: { description: 'interface thickness, W', above: 0 },
  capillary_length: { description: 'mean of those of the two solids, d-bar', above: 0 },
  diffusivity: { description: 'of the solute in the liquid, D', above: 0 },
  composition_liquid: { description: 'at the eutectic or peritectic point, C_E', default: 0 },
  ...forSolids<ParameterSpec>((i) => ({
    [`composition_${i}`]: { description: 'at that temperature, C_i', default: i === 'alpha' ? -0.5 : 0.5 },
    [`slope_${i}`]: { description: 'of the liquidus, with its sign, m_i', default: i === 'alpha' ? -1 : 1 },
    [`partition_${i}`]: { description: 'slope of the liquidus over that of the solidus, k_i', above: 0, default: 1 },
    [`kinetic_${i}`]: { description: 'kinetic coefficient, beta_i of (2.10)', min: 0, default: 0 },
  })),
  undercooling: { description: 'T_E - T at y = 0 and t = 0', default: 0 },
  gradient: { description: 'of the temperature along y, G', min: 0, default: 0 },
  pulling_speed: { description: 'of the isotherms, v_p', min: 0, default: 0 },
  saddle_alpha: saddle('beta and the liquid'),
  saddle_beta: saddle('alpha and the liquid'),
  saddle_liquid: saddle('the two solids'),
  obstacle: {
    description: 'b of (3.56); above 9/2 it keeps a third phase out of a raised interface',
    min: 0,
    default: 12,
  },
};

const PHASES = [
  ['alpha', 'p_alpha', 'p_beta', 'p_liquid'],
  ['beta', 'p_beta', 'p_alpha', 'p_liquid'],
  ['liquid', 'p_liquid', 'p_alpha', 'p_beta'],
];

/** `share` names what the solute of each solid is weighted by: g, or p. */
function modelOf(
  a2: number,
  share: string,
): Pick<Model, 'id' | 'fields' | 'conserved'> & { definitions: Record<string, string> } {
  return {
    id: 'eutectic',
    fields: ['p_alpha', 'p_beta', 'mu'],
    definitions: {
      p_liquid: '1 - p_alpha - p_beta',
      plateau: 'composition_beta - composition_alpha',
      heating: 'gradient * (y - pulling_speed * t) - undercooling',
      lambda: 'width / capillary_length * sqrt(2) / 6 * (1 / abs(c_alpha) + 1 / abs(c_beta))',
      ...forSolids((i, j) => ({
        [`c_${i}`]: `(composition_${i} - composition_liquid) / plateau`,
        [`tau_${i}`]: `lambda * abs(c_${i}) * width * (3 / sqrt(2) * kinetic_${i} + ${a2} * abs(c_${i}) * width / diffusivity)`,
        [`A_${i}`]: `c_${i} + (partition_${i} - 1) * heating / (slope_${i} * plateau)`,
        [`B_${i}`]: `A_${i} * heating / (slope_${i} * plateau)`,
        [`g_${i}`]: `p_${i}^2 / 4 * (15 * (1 - p_${i}) * (1 + p_${i} - (p_liquid - p_${j})^2) + p_${i} * (9 * p_${i}^2 - 5))`,
      })),
      tau_mean: '(tau_alpha + tau_beta) / 2',
      tau: 'tau_mean + (tau_beta - tau_alpha) / 2 * (p_beta - p_alpha) / (p_alpha + p_beta)',
      f_wells: PHASES.map(([, p]) => `${p}^2 * (1 - ${p})^2`).join(' + '),
      f_saddle: PHASES.map(
        ([name, i, j, k]) => `saddle_${name} * ${j}^2 * ${k}^2 * (2 * ${j} * ${k} + 3 * ${i} + obstacle * ${i}^2)`,
      ).join(' + '),
      omega: 'f_wells + f_saddle + lambda * (g_alpha * (B_alpha - mu * A_alpha) + g_beta * (B_beta - mu * A_beta))',
      c: `mu + A_alpha * ${share}_alpha + A_beta * ${share}_beta`,
    },
    conserved: { solute: 'c' },
  };
}

/** With p_liquid eliminated, the constrained derivative (3.5) is a third of twice the own derivative less the other. */
const PHASE_EQUATIONS = Object.values(
  forSolids((i, j) => ({
    [i]: `tau * dt(p_${i}) = width^2 * lap(p_${i}) - (2 * diff(omega, p_${i}) - diff(omega, p_${j})) / 3`,
  })),
);

/** The minimal model, (3.22) and (3.23). Its energy falls if the temperature does not change in time. */
export const minimalModel: Model = {
  ...modelOf(0.7464, 'g'),
  parameters: PARAMETERS,
  equations: [...PHASE_EQUATIONS, 'dt(mu) = diffusivity * lap(mu) - A_alpha * dt(g_alpha) - A_beta * dt(g_beta)'],
  energy: `width^2 / 2 * (${PHASES.map(([, p]) => `dot(grad(${p}), grad(${p}))`).join(' + ')}) + f_wells + f_saddle + lambda * (mu^2 / 2 + B_alpha * g_alpha + B_beta * g_beta)`,
};

const oneSided = modelOf(1.175, 'p');

/** (4.1), and the divergence of the current (3.51) with each normal pointing into its phase. It has no energy law. */
export const oneSidedModel: Model = {
  ...oneSided,
  parameters: {
    ...PARAMETERS,
    antitrapping: { description: 'strength of the current, a; 0 leaves it out', min: 0, default: '1 / (2 * sqrt(2))' },
  },
  definitions: {
    ...oneSided.definitions,
    n_liquid: 'grad(p_liquid) / norm(grad(p_liquid))',
    ...forSolids((i) => ({
      [`release_${i}`]: `A_${i} * dt(p_${i}) * dot(n_liquid, grad(p_${i})) / norm(grad(p_${i}))`,
    })),
    current: '2 * antitrapping * width * (release_alpha + release_beta) * n_liquid',
  },
  equations: [
    ...PHASE_EQUATIONS,
    'dt(mu) = div(diffusivity * p_liquid * grad(mu) - current) - A_alpha * dt(p_alpha) - A_beta * dt(p_beta)',
  ],
};
