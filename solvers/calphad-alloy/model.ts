/**
 * The multi-phase-field model of Morino, Ode and Hirosawa, for any number of solids, one liquid and any number of
 * solutes, written out for the size of a case. `phi2` is the fraction of solid 2, and `c1_2` and `c1_L` are the mole
 * fractions of solute 1 in that solid and in the liquid. The liquid's fraction and the overall `c1` are definitions.
 *
 * It has two forms. With a finite permeability the phase compositions obey (4) and (5b). With an infinite one they
 * have equal diffusion potentials, and the overall composition obeys (29). docs/families/calphad-alloy.md has the equations.
 */
import { AXIS_NAMES } from '../../numerics/domain.js';
import { InputError } from '../../numerics/input-error.js';
import type { Model, ParameterSpec, Sizes } from '../model.js';

export const LIQUID = 'L';

/** The labels of the phases, the liquid last, and the numbers of the solutes. */
interface Layout {
  phases: string[];
  solids: string[];
  solutes: number[];
}

export function layoutOf(count: (parameter: string) => number): Layout {
  const upTo = (name: string): number[] => Array.from({ length: count(name) }, (_, k) => k + 1);
  const solids = upTo('solids').map(String);
  return { phases: [...solids, LIQUID], solids, solutes: upTo('solutes') };
}

/** Each pair of items once, in their order. */
export const pairsOf = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((first, k) => items.slice(k + 1).map((second): [T, T] => [first, second]));

const plus = <T>(items: readonly T[], term: (item: T) => string): string => items.map(term).join(' + ');
const list = <T>(items: readonly T[], entry: (item: T) => string): string => `[${items.map(entry).join(', ')}]`;
const PLACE = [...AXIS_NAMES, 't'];

function parametersOf({ phases, solutes }: Layout, sizes: Sizes, finite: boolean): Record<string, ParameterSpec> {
  const isList = (name: string, length: number): boolean => {
    const given = sizes.length(name);
    if (given !== undefined && given !== length) throw new InputError(`${name} needs ${length} entries, not ${given}`);
    return given !== undefined;
  };
  const ofPhases = phases.flatMap((p): [string, ParameterSpec][] => {
    const [name, of] = [p === LIQUID ? 'the liquid' : `solid ${p}`, [...solutes.map((i) => `c${i}_${p}`), ...PLACE]];
    const shape = isList(`diffusivity_${p}`, solutes.length) ? { list: true } : { min: 0 };
    return [
      [`gibbs_${p}`, { description: `molar Gibbs energy of ${name}, in its composition and T`, of }],
      [`diffusivity_${p}`, { description: `interdiffusivity in ${name}, D: one value or a matrix`, of, ...shape }],
    ];
  });
  return {
    solids: { description: 'number of solid phases, N - 1', default: 1, min: 1, max: 6 },
    solutes: { description: 'number of solutes, n - 1', default: 1, min: 1, max: 8 },
    ...Object.fromEntries(ofPhases),
    molar_volume: { description: 'molar volume, V_m', above: 0, default: 1 },
    surface_energy: {
      description: 'interface energy, sigma: one value, or a list by pair of phases in the order 1-2, 1-L, 2-L',
      above: 0,
      list: isList('surface_energy', pairsOf(phases).length),
    },
    width: { description: 'interface thickness, delta', above: 0 },
    anisotropy: {
      description: 'cubic anisotropy of the solid-liquid interfaces, xi; past 1/15 they have corners',
      default: 0,
      min: 0,
      max: 1 / 15,
    },
    kinetic: { description: 'inverse mobility of the solid-liquid interfaces, 1 / m', min: 0, default: 0 },
    thin_interface: { description: 'weight of the thin-interface term in (31)', min: 0, max: 1, default: 1 },
    solid_mobility: { description: 'phase-field mobility between solids, M', min: 0, default: 0 },
    ...(finite
      ? {
          permeability: {
            description: 'interface permeability, P: one value, or a list by solute',
            above: 0,
            list: isList('permeability', solutes.length),
          },
        }
      : {}),
    antitrapping: {
      description: `weight of the antitrapping current${finite ? ', which this form cannot have' : ''}`,
      min: 0,
      max: finite ? 0 : 1,
      default: finite ? 0 : 1,
    },
    temperature: { description: 'temperature at the origin at the start', above: 0, default: 1 },
    cooling: { description: 'cooling rate, R', default: 0 },
    gradient: { description: 'temperature gradient along the last axis, G', default: 0 },
    fluctuation: { description: 'energy per volume added to the solids, for noise', of: PLACE, default: 0 },
  };
}

/** For each pair of phases its coefficients, and for a solid and the liquid the anisotropy (34) with its derivative. */
function interfacesOf({ phases }: Layout, sizes: Sizes): Record<string, string> {
  const axes = Array.from({ length: sizes.dimension }, (_, k) => k + 1);
  const definitions = pairsOf(phases).flatMap(([p, q], k) => {
    const sigma = sizes.length('surface_energy') ? `entry(surface_energy, ${k + 1})` : 'surface_energy';
    const [pair, jump, normal] = [p + q, `X_L - X_${p}`, `normal_${p}`];
    const common = { [`a2_${pair}`]: `8 * width * ${sigma} / pi^2`, [`W_${pair}`]: `4 * ${sigma} / width` };
    if (q !== LIQUID) return Object.entries({ ...common, [`M_${pair}`]: 'solid_mobility' });
    const quartic = plus(axes, (axis) => `entry(${normal}, ${axis})^4`);
    const cubes = list(axes, (axis) => `entry(${normal}, ${axis})^3`);
    return Object.entries({
      ...common,
      [`zeta_${p}`]: `dot(${jump}, hessian_L * solve(diffusivity_L, ${jump}))`,
      [`M_${pair}`]: `${sigma} / (a2_${pair} * (kinetic + thin_interface * width / 8 * zeta_${p}))`,
      [normal]: `grad(phiL - phi${p}) / norm(grad(phiL - phi${p}))`,
      [`eta_${p}`]: '1 + anisotropy',
      ...(axes.length > 1 && {
        [`quartic_${p}`]: quartic,
        [`eta_${p}`]: `1 - 3 * anisotropy + 4 * anisotropy * quartic_${p}`,
        [`torque_${p}`]: `32 * anisotropy * eta_${p} * dot(grad(phi${p}), grad(phiL)) / norm(grad(phiL - phi${p})) * (${cubes} - quartic_${p} * ${normal})`,
      }),
    });
  });
  return Object.fromEntries(definitions);
}

function modelOf(sizes: Sizes, finite: boolean): Model {
  const layout = layoutOf(sizes.count);
  const { phases, solids, solutes } = layout;
  const others = (p: string): string[] => phases.filter((q) => q !== p);
  const pair = (p: string, q: string): string => phases.filter((r) => r === p || r === q).join('');
  const each = (entry: (p: string) => Record<string, string>): Record<string, string> =>
    Object.assign({}, ...phases.map(entry));
  /** What the interface with q adds to the variation of the energy in phi_p. */
  const tension = (p: string, q: string): string => {
    const solid = p === LIQUID ? q : q === LIQUID ? p : undefined;
    const torque = sizes.dimension > 1 ? ` ${p === LIQUID ? '+' : '-'} torque_${solid}` : '';
    const curvature = solid ? `div(eta_${solid}^2 * grad(phi${q})${torque})` : `lap(phi${q})`;
    return `W_${pair(p, q)} * phi${q} + a2_${pair(p, q)} / 2 * ${curvature}`;
  };
  const current = (p: string): string =>
    `antitrapping * width / pi * sqrt(phiL * phi${p}) * dt(phiL) * outer(X_L - X_${p}, normal_${p})`;
  const diffusion = plus(phases, (p) => `phi${p} * diffusivity_${p} * grad(X_${p})`);
  const mean = plus(phases, (p) => `phi${p} * mu_${p}`);
  const drag = (i: number): string =>
    `(${plus(phases, (p) => `dt(phi${p}) * c${i}_${p}`)} - entry(transport, ${i})) / P${i}`;
  const permeability = (i: number): string =>
    sizes.length('permeability') ? `entry(permeability, ${i})` : 'permeability';
  const composition = (i: number, p: string): string => {
    if (finite) return `dt(c${i}_${p}) = -P${i} * (entry(mu_${p}, ${i}) - entry(lambda, ${i}))`;
    return p === LIQUID ? `dt(c${i}) = entry(transport, ${i})` : `entry(mu_${p}, ${i}) = entry(mu_L, ${i})`;
  };
  const surface = ([p, q]: [string, string]): string =>
    `W_${p + q} * phi${p} * phi${q} - a2_${p + q} / 2 * ${q === LIQUID ? `eta_${p}^2 * ` : ''}dot(grad(phi${p}), grad(phi${q}))`;

  return {
    id: 'calphad-alloy',
    fields: [...solids.map((p) => `phi${p}`), ...phases.flatMap((p) => solutes.map((i) => `c${i}_${p}`))],
    parameters: parametersOf(layout, sizes, finite),
    definitions: {
      T: `temperature - cooling * t + gradient * ${AXIS_NAMES[sizes.dimension - 1]}`,
      phiL: ['1', ...solids.map((p) => `phi${p}`)].join(' - '),
      ...Object.fromEntries(solutes.map((i) => [`c${i}`, plus(phases, (p) => `phi${p} * c${i}_${p}`)])),
      ...each((p) => ({
        [`X_${p}`]: list(solutes, (i) => `c${i}_${p}`),
        [`mu_${p}`]: `${list(solutes, (i) => `diff(gibbs_${p}, c${i}_${p})`)} / molar_volume`,
      })),
      hessian_L: list(solutes, (i) => `diff(mu_L, c${i}_L)`),
      ...interfacesOf(layout, sizes),
      transport: `div(${finite ? diffusion : `${diffusion} + ${plus(solids, current)}`})`,
      ...(finite && Object.fromEntries(solutes.map((i) => [`P${i}`, permeability(i)]))),
      lambda: finite ? `${mean} - ${list(solutes, drag)}` : mean,
      ...each((p) => ({
        [`force_${p}`]: `${plus(others(p), (q) => tension(p, q))} + gibbs_${p} / molar_volume - dot(lambda, X_${p})${p === LIQUID ? '' : ' + fluctuation'}`,
      })),
    },
    equations: [
      ...solids.map(
        (p) =>
          `dt(phi${p}) = 2 / ${phases.length} * (${plus(others(p), (q) => `M_${pair(p, q)} * (force_${q} - force_${p})`)})`,
      ),
      ...phases.flatMap((p) => solutes.map((i) => composition(i, p))),
    ],
    energy: `${plus(pairsOf(phases), surface)} + (${plus(phases, (p) => `phi${p} * gibbs_${p}`)}) / molar_volume`,
    conserved: Object.fromEntries(solutes.map((i) => [`solute${i}`, `c${i}`])),
  };
}

const BINARY: Sizes = { dimension: 2, count: () => 1, length: () => undefined };

const anySize = (finite: boolean): Model => ({ ...modelOf(BINARY, finite), sized: (sizes) => modelOf(sizes, finite) });

export const equalPotentials = anySize(false);
export const finitePermeability = anySize(true);
