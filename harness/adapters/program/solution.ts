/** The fields of a program's run, at the start and at the end, with how far each may be off. */
import { isSinglePrecision, roundingOf, SINGLE_EPSILON } from '../../../formats/table/precision.js';
import type { Column } from '../../../formats/table/read.js';
import type { Expr } from '../../../numerics/expression/graph.js';
import { messageOf } from '../../../numerics/input-error.js';
import { sample, type Field, type Mesh } from '../../../numerics/mesh.js';
import { maxAbs } from '../../../numerics/norms.js';
import type { Problem } from '../../../solvers/scheme.js';
import { place, type Placement } from './points.js';
import { findColumn, missingColumn, readWritten } from './written.js';

export interface Snapshot extends Field {
  uncertainty: number;
}

export interface Solution {
  initial(field: string): Snapshot;
  final(field: string): Snapshot;
  /** Whether the program seems to work in float32. */
  single: boolean;
}

/** How much `expr` changes within the rounding of the coordinates, which is never less than their last bits. */
function sensitivity(expr: Expr, time: number, { mesh, rounding }: Placement): number {
  const axes = mesh.kind === 'grid' ? mesh.axes : mesh.coordinates;
  const values = sample(expr, mesh, time);
  const changeAlong = (k: number, direction: number): Float64Array => {
    const shift = direction * (rounding[k] + 4 * Number.EPSILON * maxAbs(axes[k]));
    const moved = axes.with(
      k,
      axes[k].map((position) => position + shift),
    );
    const beside: Mesh = mesh.kind === 'grid' ? { ...mesh, axes: moved } : { ...mesh, coordinates: moved };
    return sample(expr, beside, time).map((value, i) => Math.abs(value - values[i]) || 0);
  };
  // The lesser of the two sides, so that a point on a jump does not excuse an error at all the others.
  return axes.reduce((total, _, k) => {
    const [forward, backward] = [changeAlong(k, 1), changeAlong(k, -1)];
    return total + maxAbs(forward.map((change, i) => Math.min(change, backward[i])));
  }, 0);
}

export function readSolution(path: string, problem: Problem): Solution {
  const { domain, model, cells, exact } = problem;
  const table = readWritten(path);
  const names = [...domain.map(({ name }) => name), ...model.fields];
  const needed = (name: string): Column => findColumn(table, name, names) ?? missingColumn(table, name);
  const rounding = (column: Column): number => roundingOf(table, column)(maxAbs(column.values));
  const axes = domain.map(({ name }) => needed(name));
  const fields = new Map(model.fields.map((name) => [name, needed(name)]));
  const weight = names.includes('weight') ? undefined : findColumn(table, 'weight', names);
  const single = [...fields.values()].some(isSinglePrecision);

  let placement: Placement;
  try {
    const coordinates = axes.map(({ values }) => values);
    placement = place({ coordinates, rounding: axes.map(rounding), weights: weight?.values }, domain, cells);
  } catch (error) {
    throw new Error(`${table.file}: ${messageOf(error)}`);
  }
  const { mesh, rows } = placement;
  // Rounded weights put an integral off by as much as values rounded alike would.
  const weightError = weight && mesh.kind === 'points' && !exact ? rounding(weight) / maxAbs(weight.values) : 0;
  const snapshot = (values: Float64Array, uncertainty: number): Snapshot => {
    const relative = weightError + (single ? SINGLE_EPSILON : 0);
    return { mesh, values, uncertainty: uncertainty + (relative * maxAbs(values) || 0) };
  };

  return {
    single,
    initial: (name) => snapshot(sample(problem.initial[name], mesh), sensitivity(problem.initial[name], 0, placement)),
    final(name) {
      const column = fields.get(name)!;
      const misplacement = exact ? sensitivity(exact[name], problem.dt * problem.steps, placement) : 0;
      return snapshot(
        Float64Array.from(rows, (row) => column.values[row]),
        rounding(column) + misplacement,
      );
    },
  };
}
