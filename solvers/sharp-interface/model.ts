/**
 * Two phases of a crystal with diffusing species and linear elasticity, (1) to (11) of the paper. Phase a is its
 * phase 1, where chi = 1. Of the phase, the equations can say only that it is 0 or 1: it is the one that minimises the
 * energy at the present densities and displacement, (9). A manufactured chi must be such a minimiser.
 */
import type { Model, ParameterSpec } from '../model.js';

export const BLESGEN_AND_WEIKARD =
  'Blesgen and Weikard, Numerical simulations of phase transitions in crystals and a global free energy minimisation algorithm';

export const MAX_SPECIES = 4;
export const PHASES = ['a', 'b'] as const;

/** The mobility is symmetric, so only its upper triangle has names. Species count from 1. */
export const mobilityName = (i: number, j: number): string => `mobility${Math.min(i, j)}${Math.max(i, j)}`;

function parametersOf(species: number[]): Record<string, ParameterSpec> {
  const tensor = (description: string): ParameterSpec => ({ description, default: '[[0, 0], [0, 0]]', list: true });
  const specs: Record<string, ParameterSpec> = {
    tension: { description: 'surface tension, sigma', above: 0 },
    logarithmic: { description: '0 for the quadratic free energy (1), 1 for the logarithmic (2)', default: 0 },
    lame: { description: "Lame's first constant, of both phases", default: 1 },
    shear: { description: 'shear modulus, of both phases', default: 1, above: 0 },
    load: tensor('the stress whose traction acts on the walls'),
  };
  for (const phase of PHASES) {
    specs[`alpha_${phase}`] = { description: `alpha of phase ${phase} in (2)`, default: 1, above: 0 };
    specs[`eigenstrain_${phase}`] = tensor(`the strain at which phase ${phase} has no stress`);
    for (const i of species) {
      const of = `of species ${i} in phase ${phase}, in (1)`;
      specs[`curvature${i}_${phase}`] = { description: `rho hat ${of}`, default: 2, above: 0 };
      specs[`well${i}_${phase}`] = { description: `rho bar ${of}`, default: phase === 'a' ? 0 : 1 };
    }
  }
  for (const i of species) {
    specs[`supply${i}`] = { description: `source of species ${i}`, default: 0, of: ['x', 'y', 't'] };
    for (const j of species.slice(i - 1))
      specs[mobilityName(i, j)] = { description: `entry ${i}, ${j} of the mobility L`, default: Number(i === j) };
  }
  return specs;
}

function modelOf(count: number): Model {
  const species = Array.from({ length: count }, (_, k) => k + 1);
  const sum = (term: (i: number) => string): string => species.map(term).join(' + ');
  const each = (name: string, text: (i: number) => string): Record<string, string> =>
    Object.fromEntries(species.map((i) => [`${name}${i}`, text(i)]));
  const free = (phase: string): string => {
    const quadratic = sum((i) => `curvature${i}_${phase} / 2 * (rho${i} - well${i}_${phase})^2`);
    return `logarithmic ? alpha_${phase} * (${sum((i) => `rho${i} * log(rho${i})`)}) : ${quadratic}`;
  };
  const hooke = (strain: string): string =>
    `2 * shear * (${strain}) + lame * dot(${strain}, [[1, 0], [0, 1]]) * [[1, 0], [0, 1]]`;
  const elastic = (phase: string): string => `dot(stress_${phase}, strain - eigenstrain_${phase}) / 2`;
  return {
    id: `sharp-interface-${count}`,
    fields: [...species.map((i) => `rho${i}`), 'chi', 'u', 'v'],
    parameters: parametersOf(species),
    definitions: {
      f_a: free('a'),
      f_b: free('b'),
      ...each('mu', (i) => `chi * diff(f_a, rho${i}) + (1 - chi) * diff(f_b, rho${i})`),
      strain: '(grad([u, v]) + transpose(grad([u, v]))) / 2',
      stress_a: hooke('strain - eigenstrain_a'),
      stress_b: hooke('strain - eigenstrain_b'),
      stress: 'chi * stress_a + (1 - chi) * stress_b',
    },
    equations: [
      ...species.map((i) => `dt(rho${i}) = ${sum((j) => `${mobilityName(i, j)} * lap(mu${j})`)} + supply${i}`),
      'min(chi, 1 - chi) = 0',
      '0 = div(dot(stress - load, [1, 0]))',
      '0 = div(dot(stress - load, [0, 1]))',
    ],
    conditions: { 'no-flux': each('species', (i) => `dn(mu${i}) = 0`) },
    energy: `tension * norm(grad(chi)) + chi * (f_a + ${elastic('a')}) + (1 - chi) * (f_b + ${elastic('b')}) - dot(load, strain)`,
    conserved: each('mass', (i) => `rho${i}`),
  };
}

/** One for each number of species. */
export const sharpInterfaceModels: readonly Model[] = Array.from({ length: MAX_SPECIES }, (_, k) => modelOf(k + 1));
