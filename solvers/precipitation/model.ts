/**
 * The Kampmann-Wagner model, as Herrnring, Sundman and Klusemann state it in (3.67) to (3.77). x is the radius of a
 * sphere, and f the number of spheres in a unit of volume and of radius.
 *
 * With an `alloy`, a sphere grows at the rate v, and c1, c2, ... are the mole fractions of the solutes at its surface.
 * Without one, the rate is the parameter `growth`, and nothing nucleates.
 */
import { InputError } from '../../numerics/input-error.js';
import type { Model, ParameterSpec } from '../model.js';

export const HERRNRING =
  'Herrnring, Sundman and Klusemann, Diffusion-driven microstructure evolution in OpenCalphad (2020)';

const MAX_SOLUTES = 6;

/** (3.72). The mean radius is radii / number. */
const MOMENTS = { number: 'f', radii: 'x * f', fraction: '4 / 3 * pi * x^3 * f' };

const prescribed: Model = {
  id: 'precipitation',
  fields: ['f'],
  parameters: {
    growth: {
      description: 'the growth rate, unless an "alloy" is given',
      of: ['x', 't', ...Object.keys(MOMENTS)],
    },
  },
  integrals: MOMENTS,
  equations: ['dt(f) + dx(growth * f) = 0'],
};

function parametersOf(solutes: string[]): Record<string, ParameterSpec> {
  return {
    alloy: { description: 'mole fractions of the solutes in the alloy, x^0', list: true, above: 0 },
    precipitate: { description: 'those in the precipitate, x^beta', list: true, min: 0 },
    matrix_gibbs: { description: 'molar Gibbs energy of the matrix', of: solutes },
    precipitate_gibbs: { description: 'that of the precipitate, G_m^beta' },
    tracers: {
      description: 'tracer diffusivities in the matrix, the balance first',
      list: true,
      of: solutes,
      above: 0,
    },
    temperature: { description: 'T', above: 0 },
    tension: { description: 'interfacial energy, sigma', above: 0 },
    molar_volume: { description: 'Omega, of both phases', above: 0, default: 1e-5 },
    gas_constant: { description: 'R, for other units than SI', above: 0, default: 8.3145 },
    avogadro: { description: "Avogadro's number, likewise", above: 0, default: 6.02214076e23 },
    sites: { description: 'nucleation sites in a unit of volume, N', min: 0, default: 'avogadro / molar_volume' },
    spacing: { description: 'mean distance between atoms, a_L', above: 0, default: 'cbrt(molar_volume / avogadro)' },
    spread: {
      description: 'width of the Gaussian in which nuclei appear, xi_e',
      above: 0,
      default: 'sqrt(gas_constant * temperature / (avogadro * pi * tension)) / 2',
    },
    cutoff: { description: 'how far above the critical radius it ends, Delta R^N', above: 0, default: '3 * spread' },
  };
}

function alloyModel(count: number): Model {
  const indices = Array.from({ length: count }, (_, k) => k + 1);
  const solutes = indices.map((i) => `c${i}`);
  const list = (entry: (i: number) => string): string => `[${indices.map(entry).join(', ')}]`;
  const elements = [0, ...indices];
  const own = (j: number): string => (j ? `entry(precipitate, ${j})` : 'precipitate_0');
  const share = (j: number): string => (j ? `c${j}` : 'c_0');
  // (2.38): what a jump of element j does to the solutes, in the volume-fixed frame.
  const jump = (j: number): string => (j ? `${list((i) => String(Number(i === j)))} - C` : 'C');
  const jumps = elements.map((j) => `${share(j)} * entry(tracers, ${j + 1}) * outer(${jump(j)}, ${jump(j)})`);
  const resistances = elements.map((j) => `(${own(j)} - ${share(j)})^2 / (${share(j)} * entry(tracers, ${j + 1}))`);
  return {
    id: 'precipitation',
    fields: ['f', 'v', ...solutes],
    derived: ['v', ...solutes],
    parameters: parametersOf(solutes),
    integrals: MOMENTS,
    definitions: {
      C: `[${solutes.join(', ')}]`,
      c_0: `1 - ${solutes.join(' - ')}`,
      precipitate_0: `1 - ${indices.map(own).join(' - ')}`,
      C_far: '(alloy - fraction * precipitate) / (1 - fraction)',
      mu: list((i) => `diff(matrix_gibbs, c${i})`),
      Phi: list((i) => `diff(mu, c${i})`),
      L: `(${jumps.join(' + ')}) / (gas_constant * temperature)`,
      flux: 'at(L * Phi, C, C_far) * (C_far - C) / x',
      gain: 'matrix_gibbs + dot(precipitate - C, mu) - precipitate_gibbs',
      d_chem: 'max(at(gain, C, C_far), 1e-20)',
      kT: 'gas_constant * temperature / avogadro',
      R_c: '2 * tension * molar_volume / d_chem',
      // (3.75) as transcribed gives the square of this, and the exponent of (3.74) lacks kT.
      Z: 'sqrt(spacing^6 * d_chem^4 / (64 * pi^2 * kT * molar_volume^4 * tension^3))',
      beta: `4 * pi * R_c^2 / spacing^4 / at(${resistances.join(' + ')}, C, C_far)`,
      I: 'sites * Z * beta * exp(-16 * pi / 3 * tension^3 * molar_volume^2 / (d_chem^2 * kT))',
      j: '2 * I / (sqrt(pi) * spread * erf(cutoff / spread)) * exp(-((x - R_c) / spread)^2) * (x >= R_c and x < R_c + cutoff)',
    },
    equations: [
      'dt(f) + dx(v * f) = j',
      '2 * tension * molar_volume / x = gain',
      ...indices.map((i) => `(entry(precipitate, ${i}) - c${i}) * v = entry(flux, ${i})`),
    ],
  };
}

export const precipitation: Model = {
  ...alloyModel(2),
  sized(sizes) {
    const count = sizes.length('alloy');
    if (count === undefined && sizes.length('precipitate') === undefined) return prescribed;
    if (!count || count > MAX_SOLUTES)
      throw new InputError(`"alloy" must list the mole fractions of 1 to ${MAX_SOLUTES} solutes`);
    for (const [name, wanted] of Object.entries({ precipitate: count, tracers: count + 1 })) {
      if (sizes.length(name) !== wanted)
        throw new InputError(`with ${count} solutes in "alloy", "${name}" must be a list of ${wanted}`);
    }
    return alloyModel(count);
  },
};
