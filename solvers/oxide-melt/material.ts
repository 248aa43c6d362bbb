/** The parameters of a problem as numbers, held to the range of the model. */
import { scalar, type Value } from '../../numerics/expression/lower.js';
import { InputError } from '../../numerics/input-error.js';
import { isPositiveDefinite } from '../../numerics/linear/dense.js';
import type { Problem } from '../scheme.js';
import { countTo, INTERFACE, pairsOf } from './model.js';

export type Matrix = number[][];

/** Its phases count from 0, the liquid. */
export type Pair = Record<keyof typeof INTERFACE, number> & { first: number; second: number };

export interface Material {
  melt: number[];
  tangent: number[];
  steepness: number;
  width: number;
  /** By phase. */
  mobilities: Matrix[];
  solids: { composition: number[]; gibbs: number }[];
  pairs: Pair[];
}

function vectorOf(value: Value, name: string, count: number): number[] {
  if (!Array.isArray(value) || value.length !== count || value.some(Array.isArray))
    throw new InputError(`"${name}" must have ${count} numbers in a row, one for each oxide in "melt"`);
  return value.map((entry) => scalar(entry).value);
}

/** A square matrix whose symmetric part is positive definite. */
export function matrixOf({ parameters }: Problem, name: string, count: number): Matrix {
  const rows = (parameters[name] as Value[]).map((row) => vectorOf(row, name, count));
  if (rows.length !== count || !isPositiveDefinite(rows.map((row, k) => row.map((entry, l) => entry + rows[l][k]))))
    throw new InputError(`"${name}" must be a positive definite matrix of ${count} rows`);
  return rows;
}

function pairOf({ number }: Problem, i: number, j: number): Pair {
  const values = Object.keys(INTERFACE).map((name) => [name, number(`${name}${i}${j}`)]);
  const pair = { ...Object.fromEntries(values), first: i - 1, second: j - 1 } as Pair;
  const { symmetry, anisotropy } = pair;
  if (!Number.isInteger(symmetry)) throw new InputError(`the symmetry must be a whole number, not ${symmetry}`);
  if (anisotropy >= 1 / (symmetry ** 2 - 1)) {
    throw new InputError(
      `between phases ${i} and ${j} the anisotropy must be below 1/${symmetry ** 2 - 1}, not ${anisotropy}: from there the equations are ill-posed`,
    );
  }
  return pair;
}

export function materialOf(problem: Problem): Material {
  const { parameters, number } = problem;
  const [count, phases] = [(parameters.melt as Value[]).length, countTo(number('phases'))];
  const vector = (name: string): number[] => vectorOf(parameters[name], name, count);
  return {
    melt: vector('melt'),
    tangent: vector('tangent'),
    steepness: number('steepness'),
    width: number('width'),
    mobilities: phases.map((i) => matrixOf(problem, `mobility${i}`, count)),
    solids: phases.slice(1).map((i) => ({ composition: vector(`composition${i}`), gibbs: number(`gibbs${i}`) })),
    pairs: pairsOf(phases.length).map(([i, j]) => pairOf(problem, i, j)),
  };
}
