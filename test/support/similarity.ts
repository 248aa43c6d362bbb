/**
 * A plane front at alpha sqrt(t) between a solid and a melt that each fill half of space, both with paraboloid energies
 * and constant 2 x 2 diffusion matrices. Each eigenmode of a matrix decays as erfc; the front balances both oxides and
 * has equal grand potentials.
 */
import { FUNCTIONS } from '../../numerics/expression/operations.js';
import { inner, solveDense } from '../../numerics/linear/dense.js';
import { bisect } from '../../numerics/search.js';

const byEntry = (entry) => [0, 1].map((k) => [0, 1].map((l) => entry(k, l)));
const times = (matrix, vector) => matrix.map((row) => inner(row, vector));

/** Sylvester's formula. */
function functionOf(matrix, f) {
  const [[a, b], [c, d]] = matrix;
  const [first, second] = [1, -1].map((sign) => (a + d) / 2 + sign * Math.sqrt((a - d) ** 2 / 4 + b * c));
  const slope = (f(first) - f(second)) / (first - second);
  return byEntry((k, l) => slope * matrix[k][l] + (k === l ? f(first) - slope * first : 0));
}

/** The flux into a half space that recedes at `alpha`, over the speed and the jump in composition. */
const conductance = (alpha) => (diffusivity) => {
  const z = alpha / (2 * Math.sqrt(diffusivity));
  return 1 / (Math.sqrt(Math.PI) * z * Math.exp(z * z) * FUNCTIONS.erfc(z));
};

/** Returns alpha, sought between `from` and `to`, and the liquid's composition at the front. */
export function similarity(parameters, from, to) {
  const { melt, tangent, composition2, gibbs2, curvature, mobility1, mobility2, steepness } = parameters;
  const diffusivity = (mobility, factor) => byEntry((k, l) => factor * inner(mobility[k], curvature[l]));
  const gap = melt.map((share, k) => share - composition2[k]);
  // The solid at the front is off its stoichiometry by (offset + lead) / steepness.
  const lead = melt.map((share, k) => share - tangent[k]);
  const kept = 1 - 1 / steepness;
  const offsetAt = (alpha) => {
    const ahead = functionOf(diffusivity(mobility1, 1), conductance(alpha));
    const behind = functionOf(diffusivity(mobility2, steepness), conductance(-alpha));
    const matrix = byEntry((k, l) => ahead[k][l] - behind[k][l] / steepness - (k === l ? kept : 0));
    const drawn = times(behind, lead);
    return solveDense(matrix, [gap.map((entry, k) => entry + (drawn[k] - lead[k]) / steepness)])[0];
  };
  const imbalance = (alpha) => {
    const offset = offsetAt(alpha);
    const potentials = times(curvature, offset);
    const excess = offset.map((entry, k) => entry + lead[k]);
    const strain = inner(excess, times(curvature, excess)) / (2 * steepness);
    return gibbs2 + inner(potentials, gap) + inner(potentials, offset) / 2 - strain;
  };
  const alpha = bisect(imbalance, from, to);
  return { alpha, tie: offsetAt(alpha).map((offset, k) => melt[k] + offset) };
}
