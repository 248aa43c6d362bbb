/**
 * The matrix far from any particle: its composition (3.73), its diffusion matrix (2.57) to (2.63), and the rate at
 * which it nucleates, (3.74) and (3.75).
 */
import { partial } from '../../numerics/expression/derivative.js';
import { functionsOf } from '../../numerics/expression/evaluate.js';
import { constant, field, sub, type Expr } from '../../numerics/expression/graph.js';
import { formula, scalar, type Value } from '../../numerics/expression/lower.js';
import { dot } from '../../numerics/expression/matrix.js';
import { InputError } from '../../numerics/input-error.js';
import { inner, isPositiveDefinite } from '../../numerics/linear/dense.js';
import type { Problem } from '../scheme.js';

export interface Matrix {
  composition: number[];
  /** By the solute that flows, then by the one whose gradient drives it. */
  diffusivity: number[][];
  /** Per mole of precipitate. */
  drivingForce: number;
  /** Without a driving force, these three are zero. */
  criticalRadius: number;
  zeldovich: number;
  nucleationRate: number;
}

const total = (values: readonly number[]): number => values.reduce((a, b) => a + b);
const withBalance = (solutes: readonly number[]): number[] => [1 - total(solutes), ...solutes];
export const listOf = (values: readonly number[]): string => `[${values.map((x) => +x.toPrecision(4)).join(', ')}]`;

export class Alloy {
  /** The leaves that the expressions here are in. */
  readonly solutes: Expr[];
  readonly precipitate: number[];
  /** The right side of (3.70), less the precipitate's Gibbs energy. */
  readonly gain: Expr;
  /** 2 sigma Omega. */
  readonly capillarity: number;
  private readonly overall: number[];
  private readonly evaluate: (...composition: number[]) => number[];
  private readonly constants: Record<string, number>;

  constructor(private readonly problem: Problem) {
    const { parameters, number } = problem;
    const list = (name: string): Expr[] => (parameters[name] as Value[]).map(scalar);
    [this.overall, this.precipitate] = ['alloy', 'precipitate'].map((name) => list(name).map(({ value }) => value));
    if (total(this.overall) >= 1 || total(this.precipitate) > 1 + 1e-12)
      throw new InputError(
        'the mole fractions in "alloy" must add up to less than 1, and in "precipitate" to at most 1',
      );
    const names = ['temperature', 'tension', 'molar_volume', 'gas_constant', 'avogadro', 'sites', 'spacing'];
    this.constants = Object.fromEntries(names.map((name) => [name, number(name)]));
    this.capillarity = 2 * number('tension') * number('molar_volume');

    this.solutes = this.overall.map((_, k) => field(`c${k + 1}`));
    const gibbs = scalar(parameters.matrix_gibbs);
    const slopes = this.solutes.map((solute) => partial(gibbs, solute));
    const hessian = slopes.flatMap((slope) => this.solutes.map((solute) => partial(slope, solute)));
    const lever = this.solutes.map((solute, k) => sub(constant(this.precipitate[k]), solute));
    this.gain = formula('gibbs + rise - own', { gibbs, rise: dot(lever, slopes), own: number('precipitate_gibbs') });
    this.evaluate = functionsOf([this.gain, ...hessian, ...list('tracers')], this.solutes);
  }

  /** (2.60) to (2.63). As transcribed, the last term of (2.62) is negative. */
  private diffusivityOf(x: number[], tracers: number[], hessian: number[][]): number[][] {
    const { gas_constant, temperature } = this.constants;
    const own = x.map((share, j) => (share * tracers[j]) / (gas_constant * temperature));
    const [all, sign] = [total(own), this.problem.options.mobility === 'printed' ? -1 : 1];
    const entry = (k: number, i: number): number =>
      k === i ? (1 - 2 * x[k]) * own[k] + x[k] ** 2 * all : -x[k] * own[i] - x[i] * own[k] + sign * x[i] * x[k] * all;
    const mobility = hessian.map((row, k) => row.map((_, i) => entry(k + 1, i + 1)));
    return mobility.map((row) => hessian.map((column) => inner(row, column)));
  }

  private nucleationOf(x: number[], tracers: number[], force: number): Omit<Matrix, 'composition' | 'diffusivity'> {
    if (!(force > 0)) return { drivingForce: force, criticalRadius: 0, zeldovich: 0, nucleationRate: 0 };
    const { temperature, tension, molar_volume, gas_constant, avogadro, sites, spacing } = this.constants;
    const [thermal, pressure] = [(gas_constant * temperature) / avogadro, force / molar_volume];
    const criticalRadius = (2 * tension) / pressure;
    const square = (spacing ** 6 * pressure ** 4) / (64 * Math.PI ** 2 * thermal * tension ** 3);
    const zeldovich = this.problem.options.zeldovich === 'printed' ? square : Math.sqrt(square);
    const resistance = total(
      withBalance(this.precipitate).map((share, j) => (share - x[j]) ** 2 / (x[j] * tracers[j])),
    );
    const attachment = (4 * Math.PI * criticalRadius ** 2) / spacing ** 4 / resistance;
    const barrier = ((16 * Math.PI) / 3) * (tension ** 3 / pressure ** 2);
    const nucleationRate = sites * zeldovich * attachment * Math.exp(-barrier / thermal);
    return { drivingForce: force, criticalRadius, zeldovich, nucleationRate };
  }

  /** With this fraction of the volume precipitated. */
  matrixAt(fraction: number): Matrix {
    const composition = this.overall.map((share, k) => (share - fraction * this.precipitate[k]) / (1 - fraction));
    const x = withBalance(composition);
    if (!(fraction < 1 && Math.min(...x) > 0))
      throw new InputError(`the particles fill ${fraction.toPrecision(4)} of the volume, more than the alloy can form`);
    const count = composition.length;
    const [force, ...rest] = this.evaluate(...composition);
    const hessian = composition.map((_, k) => rest.slice(k * count, (k + 1) * count));
    const tracers = rest.slice(count ** 2);
    if (!isPositiveDefinite(hessian))
      throw new InputError(`"matrix_gibbs" is not convex at ${listOf(composition)}: the matrix is inside its spinodal`);
    if (!tracers.every((tracer) => tracer > 0))
      throw new InputError(`the "tracers" must be positive, but are ${listOf(tracers)} at ${listOf(composition)}`);
    return {
      composition,
      diffusivity: this.diffusivityOf(x, tracers, hessian),
      ...this.nucleationOf(x, tracers, force),
    };
  }
}
