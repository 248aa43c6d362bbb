/** How far a phase can get below a plane of chemical potentials, by varying its site fractions. */
import { inner, isPositiveDefinite, solveDense } from '../numerics/linear/dense.js';
import { GAS_CONSTANT } from './database.js';
import type { Phase } from './phase.js';

/** A phase at given site fractions. */
export interface Point {
  phase: Phase;
  y: number[];
  /** Mole fractions, by element. */
  x: number[];
  /** Per mole of atoms. */
  gibbs: number;
}

export function pointOf(phase: Phase, temperature: number, y: number[]): Point {
  const atoms = phase.atoms(y);
  return { phase, y, x: phase.moles(y).map((moles) => moles / atoms), gibbs: phase.energyAt(temperature, y) / atoms };
}

export const heightOf = ({ gibbs, x }: Point, potentials: readonly number[]): number => gibbs - inner(potentials, x);

/** Fewer atoms than this share of the sites is no crystal. The energy per atom of a void has no lower bound. */
const isFilled = (phase: Phase, y: readonly number[]): boolean => phase.atoms(y) > 0.5 * Math.min(...phase.entry.sites);

/** A fixed, evenly spread set of points, every other one drawn towards the end members. */
export function samplesOf(phase: Phase, temperature: number): Point[] {
  const { constituents, membership } = phase;
  const count = Math.min(1 + 120 * (constituents.length - membership.length), 1500);
  // Roberts' sequence: powers of the inverse of the root of r^(d + 1) = r + 1.
  let root = 2;
  for (let k = 0; k < 40; k++) root = (1 + root) ** (1 / (constituents.length + 1));
  return Array.from({ length: count }, (_, k) => {
    const weights = constituents.map(
      (_, i) => 1e-9 + (-Math.log((0.5 + k / root ** (i + 1)) % 1 || 0.5)) ** (k % 2 ? 4 : 1),
    );
    return weights.map((weight, i) => weight / inner(membership[constituents[i].sublattice], weights));
  })
    .filter((y) => isFilled(phase, y))
    .map((y) => pointOf(phase, temperature, y));
}

/** The end members nearest to the samples. No sample is pure enough to make up a composition that has a mere trace. */
export function cornersOf(samples: readonly Point[], temperature: number, impurity: number): Point[] {
  const corners = new Map<string, Point>();
  for (const { phase, y } of samples) {
    const shares = phase.membership.map((row) => y.map((fraction, i) => row[i] * fraction));
    const majors = shares.map((own) => own.indexOf(Math.max(...own)));
    const pure = y.map((_, i) => (majors.includes(i) ? 1 : impurity));
    if (!corners.has(pure.join()) && isFilled(phase, pure)) corners.set(pure.join(), pointOf(phase, temperature, pure));
  }
  return [...corners.values()];
}

/** A basis for the span of the rows. */
export function orthonormal(rows: readonly number[][]): number[][] {
  const basis: number[][] = [];
  for (const row of rows) {
    const rest = [...basis, ...basis].reduce((left, unit) => {
      const along = inner(left, unit);
      return left.map((entry, i) => entry - along * unit[i]);
    }, row);
    const length = Math.hypot(...rest);
    if (length > 1e-10 * Math.hypot(...row)) basis.push(rest.map((entry) => entry / length));
  }
  return basis;
}

/** Newton's step among the directions orthogonal to `held`, with the curvature raised until it leads downhill. */
function descent(gradient: number[], hessian: number[][], held: number[][]): number[] | undefined {
  const basis = orthonormal(held);
  const free = gradient.map((_, i) =>
    gradient.map((_, j) => basis.reduce((rest, unit) => rest - unit[i] * unit[j], Number(i === j))),
  );
  const half = free.map((row) => hessian.map((column) => inner(row, column)));
  const curvature = half.map((row, i) => free.map((column, j) => inner(row, column) + Number(i === j) - column[i]));
  for (let shift = 0; shift < 1e9; shift = 4 * shift + 0.01) {
    const shifted = curvature.map((row, i) => row.with(i, row[i] + shift));
    if (isPositiveDefinite(shifted)) return solveDense(shifted, [free.map((row) => -inner(row, gradient))])?.[0];
  }
  return undefined;
}

/** The local minimum of `heightOf` below `start`. Each row of `held` is a combination of site fractions to keep. */
export function descend(
  start: Point,
  temperature: number,
  potentials: readonly number[],
  held: number[][] = [],
): Point {
  const { phase } = start;
  const thermal = GAS_CONSTANT * temperature;
  let point = start;
  for (let iteration = 0; iteration < 120 && !phase.isStoichiometric; iteration++) {
    const { y } = point;
    const height = heightOf(point, potentials);
    const { gradient, hessian } = phase.expand(temperature, y);
    // In units of sqrt(y) the ideal entropy has the same curvature for a trace as for a major constituent.
    const scale = y.map(Math.sqrt);
    const plane = y.map((_, i) =>
      phase.content.reduce((total, row, e) => total + (potentials[e] + height) * row[i], 0),
    );
    const step = descent(
      gradient.map((slope, i) => (scale[i] * (slope - plane[i])) / thermal),
      hessian.map((row, i) => row.map((entry, j) => (scale[i] * entry * scale[j]) / thermal)),
      [...phase.membership, ...held].map((row) => row.map((entry, i) => entry * scale[i])),
    )?.map((entry, i) => entry * scale[i]);
    if (!step || step.every((change, i) => Math.abs(change) < 1e-10 * y[i] + 1e-20)) break;
    let next: Point | undefined;
    for (
      let length = 1 / Math.max(1, ...step.map((change, i) => -change / (0.99 * y[i])));
      !next && length > 1e-9;
      length /= 3
    ) {
      const trial = pointOf(
        phase,
        temperature,
        y.map((fraction, i) => fraction + length * step[i]),
      );
      if (isFilled(phase, trial.y) && heightOf(trial, potentials) <= height + 1e-12 * thermal) next = trial;
    }
    if (!next) break;
    point = next;
  }
  return point;
}

const MAX_STARTS = 8;

/** Local minima of `heightOf`, lowest first, from the best sample near each of the most promising end members. */
export function minimaOf(samples: readonly Point[], temperature: number, potentials: readonly number[]): Point[] {
  const lowestFirst = (points: readonly Point[]): Point[] =>
    points
      .map((point) => ({ point, height: heightOf(point, potentials) }))
      .sort((a, b) => a.height - b.height)
      .map(({ point }) => point);
  const starts = new Map<string, Point>();
  for (const point of lowestFirst(samples)) {
    const major = point.y.map((fraction) => Number(fraction > 0.5)).join('');
    if (!starts.has(major) && starts.size < MAX_STARTS) starts.set(major, point);
  }
  return lowestFirst([...starts.values()].map((start) => descend(start, temperature, potentials)));
}
