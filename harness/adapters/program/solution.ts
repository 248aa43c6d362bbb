/** The fields of a program's run, at the start and at the end, with how far each may be off. */
import { basename } from 'node:path';
import { within } from '../../../formats/dataset/dataset.js';
import { readerOf } from '../../../formats/field-files.js';
import { isSinglePrecision, SINGLE_EPSILON } from '../../../formats/table/precision.js';
import { spacingOf } from '../../../numerics/domain.js';
import type { Expr } from '../../../numerics/expression/graph.js';
import { sample, type Field, type Mesh } from '../../../numerics/mesh.js';
import { maxAbs } from '../../../numerics/norms.js';
import type { Problem } from '../../../solvers/scheme.js';
import { fromPieces } from './pieces.js';
import type { Holding, Returned } from './returned.js';
import { fromRows, rowsOfTable } from './rows.js';
import { checkWritten, readWritten } from './written.js';

export interface Snapshot extends Field {
  uncertainty: number;
}

export interface Solution {
  /** The initial state, taken where the program holds its values. */
  initial(field: string): Snapshot;
  final(field: string): Snapshot;
  /** Whether the program seems to work in float32. */
  single: boolean;
}

/** How much `expr` changes within the rounding of the coordinates, which is never less than their last bits. */
function sensitivity(expr: Expr, time: number, { mesh, rounding }: Holding): number {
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

async function returnedIn(path: string, problem: Problem): Promise<Returned[]> {
  const [read, { domain, model }] = [readerOf(path), problem];
  if (!read) {
    const rows = rowsOfTable(readWritten(path), problem);
    return within(basename(path), () => fromRows(rows, model.fields, problem));
  }
  checkWritten(path);
  const pieces = await read(
    path,
    domain.map(({ name }) => name),
    model.fields,
  );
  return within(basename(path), () => fromPieces(pieces, problem));
}

export async function readSolution(path: string, problem: Problem): Promise<Solution> {
  const { domain, model, cells, initial, exact } = problem;
  const returned = await returnedIn(path, problem);
  const single = returned.some((field) => field.single || isSinglePrecision(field));
  const snapshot = (holding: Holding, values: Float64Array, uncertainty: number): Snapshot => {
    // Rounded weights put an integral off by as much as values rounded alike would.
    const relative = (exact ? 0 : holding.weightError) + (single ? SINGLE_EPSILON : 0);
    return { ...holding.fieldOf(values), uncertainty: uncertainty + (relative * maxAbs(values) || 0) };
  };

  return {
    single,
    initial(name) {
      const { holding } = returned[model.fields.indexOf(name)];
      return snapshot(holding, sample(initial[name], holding.mesh), sensitivity(initial[name], 0, holding));
    },
    final(name) {
      const { holding, values, rounding, gradient } = returned[model.fields.indexOf(name)];
      const misplacement = exact ? sensitivity(exact[name], problem.dt * problem.steps, holding) : 0;
      if (!gradient) return snapshot(holding, values, rounding + misplacement);
      // A slope is trusted to the uncertainty of the values over one cell.
      const ofSlopes = spacingOf(domain, cells) * Math.max(...gradient.map((part) => part.rounding));
      const field = snapshot(holding, values, Math.max(rounding, ofSlopes) + misplacement);
      return { ...field, gradient: gradient.map((part) => part.values) };
    },
  };
}
