/** What the explicit scheme cannot do. */
import { InputError } from '../../numerics/input-error.js';
import { inner } from '../../numerics/linear/dense.js';
import type { Problem } from '../scheme.js';
import type { Material, Matrix } from './material.js';

/** Of M G, for a symmetric G: Gelfand's limit, by repeated squaring. */
function spectralRadius(mobility: Matrix, hessian: Matrix): number {
  let [matrix, logarithm] = [mobility.map((row) => hessian.map((column) => inner(row, column))), 0];
  for (let weight = 1; weight > 1e-9; weight /= 2) {
    const size = Math.max(...matrix.flat().map(Math.abs));
    const scaled = matrix.map((row) => row.map((entry) => entry / size));
    const columns = scaled.map((_, l) => scaled.map((row) => row[l]));
    matrix = scaled.map((row) => columns.map((column) => inner(row, column)));
    logarithm += weight * Math.log(size);
  }
  return Math.exp(logarithm);
}

/**
 * The nine-point stencil has the limit h^2 / (2 D) in the plane too. To its rate adds that at which the middle of an
 * interface relaxes towards the potentials, L dx . G dx over the mean of 1 and 1 / steepness. `hessian` is the liquid's.
 */
export function requireStable({ dt }: Problem, material: Material, hessian: Matrix, spacing: readonly number[]): void {
  const { mobilities, steepness, pairs, width, melt, solids } = material;
  const diffusivities = [
    ...mobilities.map((mobility, i) => spectralRadius(mobility, hessian) * (i ? steepness : 1)),
    ...pairs.map(({ kinetics, tension }) => (3 / 4) * kinetics * tension * width),
  ];
  const relaxations = pairs
    .filter(({ first }) => first === 0)
    .map(({ kinetics, second }) => {
      const gap = solids[second - 1].composition.map((share, k) => share - melt[k]);
      const stiffness = inner(
        gap,
        hessian.map((row) => inner(row, gap)),
      );
      return (2 * kinetics * stiffness) / (1 + 1 / steepness);
    });
  const limit = 1 / ((2 * Math.max(...diffusivities)) / Math.min(...spacing) ** 2 + Math.max(...relaxations));
  if (dt <= limit) return;
  throw new InputError(
    `a step of ${dt.toPrecision(3)} is too long: the mobilities and the kinetics allow about ${limit.toPrecision(3)} on this grid`,
  );
}

export function requireSupported(
  { options, exact, domain }: Problem,
  { width }: Material,
  spacing: readonly number[],
): void {
  if (exact && options.band)
    throw new InputError('a manufactured solution fills the domain, so needs the option "band: 0"');
  if (!exact && domain.some(({ boundary }) => boundary === 'dirichlet'))
    throw new InputError(
      'dirichlet walls take their potentials from a manufactured solution; use no-flux or periodic ones',
    );
  if (options.band && Number(options.band) * width < 4 * Math.max(...spacing))
    throw new InputError(
      'the band reaches fewer than 4 cells from an interface: use more cells, about 8 to the "width"',
    );
}
