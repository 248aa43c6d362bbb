/**
 * Crystals in an isothermal oxide melt: Heulens, Blanpain and Moelans (1) to (23). Phase 1 is the liquid and the others
 * are stoichiometric. eta1, eta2, ... are the phase fields, and c1, c2, ... the mole fractions of all oxides but one.
 *
 * A liquid with a `curvature` is a paraboloid. Any other has its own composition in the fields l1, l2, ...
 */
import { InputError } from '../../numerics/input-error.js';
import type { Model, ParameterSpec } from '../model.js';

export const HEULENS =
  'Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts (2011)';

const MAX_COMPONENTS = 5;

/** Of every interface. With the numbers of two phases appended, of theirs alone. */
export const INTERFACE = {
  tension: { description: 'interfacial energy, sigma', above: 0 },
  kinetics: { description: 'kinetic coefficient, L-bar', above: 0 },
  anisotropy: { description: 'anisotropy of the energy, delta', min: 0, default: 0 },
  symmetry: { description: 'its mode and that of the facets, a: a whole number', min: 2, max: 12, default: 4 },
  orientation: { description: 'angle of a tip or a facet to the x axis, theta^0', default: 0 },
  cusp_depth: { description: 'anisotropy of the kinetics, beta', min: 0, max: 1, default: 0 },
  cusp_sharpness: { description: 'sharpness of its cusps, r', above: 0, default: 1 },
} satisfies Record<string, ParameterSpec>;

/** Gives the angle's derivative a finite size where the phase fields are flat. In units of 1 / width^2. */
export const FLAT = 1e-6;

export const countTo = (count: number): number[] => Array.from({ length: count }, (_, k) => k + 1);
/** Phases count from 1. */
export const pairsOf = (phases: number): [number, number][] =>
  countTo(phases).flatMap((j) => countTo(j - 1).map((i): [number, number] => [i, j]));

interface Size {
  phases: number;
  components: number;
  dimension: number;
  isParaboloid: boolean;
}

const list = (count: number, entry: (k: number) => string): string => `[${countTo(count).map(entry).join(', ')}]`;
const sum = <T>(items: T[], term: (item: T) => string): string => items.map(term).join(' + ');

function parametersOf({ phases, components, isParaboloid }: Size): Record<string, ParameterSpec> {
  const specs: Record<string, ParameterSpec> = {
    phases: { description: 'how many, with the liquid', min: 2, max: 4, default: 2 },
    melt: { description: 'composition of the melt, x^0', list: true },
    ...(isParaboloid
      ? { curvature: { description: 'G, of a liquid whose energy is a paraboloid about the melt', list: true } }
      : {
          liquid: {
            description: "the liquid's Gibbs energy in a unit of volume, unless it is in a table",
            of: countTo(components).map((k) => `c${k}`),
            default: 0,
          },
        }),
    tangent: { description: 'the liquid whose potentials the pure solids have', list: true, default: 'melt' },
    steepness: { description: "the solids' curvature over that liquid's", above: 0, default: 10 },
    mobility1: { description: 'mobility matrix of the liquid, M^L', list: true },
    width: { description: 'of an interface, l', above: 0 },
    ...INTERFACE,
  };
  const diagonal = list(components, (k) =>
    list(components, (l) => (k === l ? `entry(entry(mobility1, ${k}), ${k})` : '0')),
  );
  for (const i of countTo(phases).slice(1)) {
    specs[`composition${i}`] = { description: `stoichiometry of phase ${i}`, list: true };
    specs[`gibbs${i}`] = { description: 'its Gibbs energy there, in a unit of volume' };
    specs[`mobility${i}`] = { description: 'its mobility matrix, M^S', list: true, default: diagonal };
  }
  for (const [i, j] of pairsOf(phases)) {
    for (const [name, spec] of Object.entries(INTERFACE))
      specs[`${name}${i}${j}`] = { ...spec, description: `${name} between phases ${i} and ${j}`, default: name };
  }
  return specs;
}

/** (3), (8) to (10) and (23). */
function thermodynamics({ phases, components, isParaboloid }: Size): Record<string, string> {
  const [all, solids] = [countTo(phases), countTo(phases).slice(1)];
  const slopes = (of: string): string => list(components, (k) => `diff(${of}, c${k})`);
  const definitions: Record<string, string> = {
    C: list(components, (k) => `c${k}`),
    S: sum(all, (i) => `eta${i}^2`),
    ...Object.fromEntries(all.map((i) => [`phi${i}`, `eta${i}^2 / S`])),
  };
  if (isParaboloid) {
    const solid = sum(solids, (i) => `phi${i} * (composition${i} - tangent / steepness)`);
    definitions.X1 = `(C - (${solid})) / (phi1 + (1 - phi1) / steepness)`;
    definitions.f1 = 'dot(X1 - melt, mu) / 2';
    definitions.mu = 'curvature * (X1 - melt)';
    definitions.A = 'steepness * curvature';
    definitions.B = 'curvature * (tangent - melt)';
  } else {
    definitions.X1 = list(components, (k) => `l${k}`);
    definitions.slope = slopes('liquid');
    definitions.f1 = 'at(liquid, C, X1)';
    definitions.mu = 'at(slope, C, X1)';
    definitions.A = `steepness * at(${slopes('slope')}, C, tangent)`;
    definitions.B = 'at(slope, C, tangent)';
  }
  definitions.Y = 'solve(A, mu - B)';
  for (const i of solids) {
    definitions[`X${i}`] = `composition${i} + Y`;
    definitions[`f${i}`] = `gibbs${i} + dot(B, Y) + dot(Y, A * Y) / 2`;
  }
  for (const i of all) definitions[`omega${i}`] = `f${i} - dot(mu, X${i})`;
  for (const k of countTo(components)) definitions[`mu${k}`] = `entry(mu, ${k})`;
  return definitions;
}

/** (2), (5) to (7) and (15) to (20), with gamma = 3/2. */
function interfaces({ phases, dimension }: Size): Record<string, string> {
  const [all, pairs] = [countTo(phases), pairsOf(phases).map((pair) => pair.join(''))];
  const definitions: Record<string, string> = {
    f0: `${sum(all, (i) => `eta${i}^4 / 4 - eta${i}^2 / 2`)} + ${sum(pairs, ([i, j]) => `3 / 2 * eta${i}^2 * eta${j}^2`)} + 1 / 4`,
    G: sum(all, (i) => `dot(grad(eta${i}), grad(eta${i}))`),
    W: sum(pairs, (pair) => `W${pair}`),
    m: `6 / width * sigma`,
    kappa: `3 / 4 * width * sigma`,
    sigma: sum(pairs, (pair) => `W${pair} / W * tension${pair} * (1 + anisotropy${pair} * cos(theta${pair}))`),
    L: sum(pairs, (pair) => `W${pair} / W * kinetics${pair} * psi${pair}`),
  };
  for (const pair of pairs) {
    const [i, j] = pair;
    const [across, up] = [`dx(g${pair})`, dimension > 1 ? `dy(g${pair})` : '0'];
    definitions[`W${pair}`] = `max(eta${i}^2 * eta${j}^2, 1e-100)`;
    definitions[`g${pair}`] = `eta${i} - eta${j}`;
    definitions[`theta${pair}`] = `symmetry${pair} * (atan2(${up}, ${across} + 1e-100) - orientation${pair})`;
    // (17) as transcribed has the cotangent, and no absolute value.
    definitions[`psi${pair}`] =
      `1 - cusp_depth${pair} + 2 * cusp_depth${pair} * tanh(cusp_sharpness${pair} * abs(tan(theta${pair} / 2)))`;
    if (dimension < 2) continue;
    const turning = `-tension${pair} * anisotropy${pair} * symmetry${pair} * sin(theta${pair})`;
    definitions[`torque${pair}`] =
      `W${pair} / W * (${turning}) * (6 / width * f0 + 3 / 8 * width * G) * [-${up}, ${across}] / (${across}^2 + ${up}^2 + ${FLAT} / width^2)`;
  }
  return definitions;
}

/** (11) to (14). */
function phaseEquation(i: number, { phases, dimension }: Size): string {
  const others = countTo(phases).filter((j) => j !== i);
  const well = `eta${i}^3 - eta${i} + ${sum(others, (j) => `3 * eta${i} * eta${j}^2`)}`;
  const drive = sum(countTo(phases), (j) => `omega${j} * diff(phi${j}, eta${i})`);
  const torques = dimension < 2 ? [] : others.map((j) => (i < j ? ` + torque${i}${j}` : ` - torque${j}${i}`));
  return `dt(eta${i}) = -L * (m * (${well}) + ${drive} - div(kappa * grad(eta${i})${torques.join('')}))`;
}

function modelOf(size: Size): Model {
  const [phases, components] = [countTo(size.phases), countTo(size.components)];
  const derived = size.isParaboloid ? [] : components.map((k) => `l${k}`);
  return {
    id: 'oxide-melt',
    fields: [...phases.map((i) => `eta${i}`), ...components.map((k) => `c${k}`), ...derived],
    derived,
    parameters: parametersOf(size),
    definitions: {
      ...thermodynamics(size),
      ...interfaces(size),
      M: sum(phases, (i) => `phi${i} * mobility${i}`),
    },
    equations: [
      ...phases.map((i) => phaseEquation(i, size)),
      ...components.map((k) => `dt(c${k}) = div(entry(M * grad(mu), ${k}))`),
      ...derived.map((_, k) => `entry(${sum(phases, (i) => `phi${i} * X${i}`)}, ${k + 1}) = c${k + 1}`),
    ],
    energy: `m * f0 + kappa / 2 * G + ${sum(phases, (i) => `phi${i} * f${i}`)}`,
    conserved: Object.fromEntries(components.map((k) => [`mass${k}`, `c${k}`])),
  };
}

export const oxideMelt: Model = {
  ...modelOf({ phases: 2, components: 2, dimension: 2, isParaboloid: true }),
  sized(sizes) {
    const components = sizes.length('melt');
    if (!components || components > MAX_COMPONENTS)
      throw new InputError(`"melt" must list the mole fractions of 1 to ${MAX_COMPONENTS} oxides, leaving one out`);
    const phases = sizes.count('phases');
    const solids = countTo(phases).slice(1);
    const lists = ['curvature', 'tangent', 'mobility1', ...solids.flatMap((i) => [`composition${i}`, `mobility${i}`])];
    // Here the default of mobility2 is still that of the model in listings.
    const stray = lists.find((name) => name !== 'mobility2' && (sizes.length(name) ?? components) !== components);
    if (stray) throw new InputError(`"${stray}" must have an entry for each of the ${components} oxides in "melt"`);
    return modelOf({
      phases,
      components,
      dimension: sizes.dimension,
      isParaboloid: sizes.length('curvature') !== undefined,
    });
  },
};
