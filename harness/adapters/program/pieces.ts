/** The fields in the pieces of a VTK, XDMF or NumPy file. Each may have a mesh of its own. */
import type { DataArray, Piece } from '../../../formats/dataset/dataset.js';
import type { Problem } from '../../../solvers/scheme.js';
import { assemble, type Selection } from './assembly.js';
import { fromElements, fromVolumes } from './cells.js';
import type { Returned } from './returned.js';
import { fromRows, optionalNames, ownNames } from './rows.js';
import { named } from './written.js';

/** Of arrays of one name, that on the points; ParaView's filters leave both. */
function arrayIn({ arrays }: Piece, name: string, problem: Problem): DataArray | undefined {
  const found = named(arrays, name, ownNames(problem));
  return found.findLast(({ on }) => on === 'points') ?? found.at(-1);
}

/** A whole number may count the steps, or be a writer's default. */
function checkTime(pieces: readonly Piece[], { dt, steps, times }: Problem): void {
  const [time, end] = [pieces.at(-1)?.time ?? 0, times?.at(-1) ?? dt * steps];
  if (Number.isInteger(time) || Math.abs(time - end) <= 0.25 * dt + 1e-5 * end) return;
  throw new Error(`its last time is ${time}, but the run ends at ${Number(end.toPrecision(12))}`);
}

function missing(pieces: readonly Piece[], field: string): Error {
  const names = new Set(pieces.flatMap(({ arrays }) => arrays.map(({ name }) => name)));
  const listed = [...names].filter((name) => !name.startsWith('vtk')).join(', ') || 'none';
  const time = pieces.at(-1)?.time;
  return new Error(
    `it has no array "${field}"${time === undefined ? '' : ` at its last time, ${time}`}; it has ${listed}`,
  );
}

function selectionsOf(pieces: readonly Piece[], fields: readonly string[], problem: Problem): Selection[] {
  const selections = pieces.flatMap((piece) => {
    const on = arrayIn(piece, fields[0], problem)?.on;
    const arrays = new Map<string, DataArray>();
    for (const name of [...fields, ...optionalNames(problem, fields)]) {
      const array = arrayIn(piece, name, problem);
      if (array && array.on === on) arrays.set(name, array);
    }
    return on ? [{ piece, on, arrays }] : [];
  });
  if (!selections.length) throw missing(pieces, fields[0]);
  if (selections.some(({ on }) => on !== selections[0].on))
    throw new Error(`"${fields[0]}" is on the points of some pieces, and on the cells of others`);
  return selections;
}

/** In the order of the model's fields. */
export async function fromPieces(pieces: readonly Piece[], problem: Problem): Promise<Returned[]> {
  const { fields } = problem.model;
  checkTime(pieces, problem);
  const places = fields.map((field) => pieces.map((piece) => arrayIn(piece, field, problem)?.on).join());
  const returned = new Map<string, Returned>();
  for (const place of new Set(places)) {
    const alike = fields.filter((_, k) => places[k] === place);
    const selections = selectionsOf(pieces, alike, problem);
    const { blocks, ...rows } = await assemble(selections, problem.domain.length);
    const fromCells = selections[0].on === 'points' ? fromElements : fromVolumes;
    const found = blocks.length ? fromCells(rows, blocks, alike, problem) : fromRows(rows, alike, problem);
    alike.forEach((field, k) => returned.set(field, found[k]));
  }
  return fields.map((field) => returned.get(field)!);
}
