/** Output that is values at points, with no cells: a table, NumPy's arrays, or a grid. */
import type { Numbers } from '../../../formats/dataset/dataset.js';
import { roundingOf } from '../../../formats/table/precision.js';
import type { Column, NumberTable } from '../../../formats/table/read.js';
import { maxAbs } from '../../../numerics/norms.js';
import { picked } from '../../../numerics/sites.js';
import type { Problem } from '../../../solvers/scheme.js';
import { place } from './points.js';
import { roundingAlong, type Holding, type Returned } from './returned.js';
import { findColumn, missingColumn } from './written.js';

export interface Rows {
  coordinates: Numbers[];
  /** By name: the fields, and whichever of `optionalNames` there are. */
  columns: Map<string, Numbers>;
}

const gradientNames = ({ domain }: Problem, field: string): string[] => domain.map(({ name }) => `d${name}_${field}`);

/** The names that the case gives a meaning. */
export const ownNames = ({ domain, model }: Problem): string[] => [...domain.map(({ name }) => name), ...model.fields];

export function optionalNames(problem: Problem, fields: readonly string[]): string[] {
  const names = ['weight', ...fields.flatMap((field) => gradientNames(problem, field))];
  return names.filter((name) => !ownNames(problem).includes(name));
}

export function rowsOfTable(table: NumberTable, problem: Problem): Rows {
  const [names, { fields }] = [ownNames(problem), problem.model];
  const numbersOf = (column: Column): Numbers => ({
    values: column.values,
    rounding: roundingOf(table, column)(maxAbs(column.values)),
    single: false,
  });
  const needed = (name: string): Numbers => numbersOf(findColumn(table, name, names) ?? missingColumn(table, name));
  const coordinates = problem.domain.map(({ name }) => needed(name));
  const present = optionalNames(problem, fields).filter((name) => findColumn(table, name, names));
  return { coordinates, columns: new Map([...fields, ...present].map((name) => [name, needed(name)])) };
}

/** A field of `columns`, and its gradient if all of that is there, at those `rows`. */
export function returnedAt(
  holding: Holding,
  rows: Uint32Array,
  columns: Rows['columns'],
  field: string,
  problem: Problem,
): Returned {
  const at = (name: string): Numbers => ({ ...columns.get(name)!, values: picked(columns.get(name)!.values, rows) });
  const slopes = gradientNames(problem, field);
  const complete = slopes.every((name) => columns.has(name) && !ownNames(problem).includes(name));
  return { ...at(field), holding, gradient: complete ? slopes.map(at) : undefined };
}

export function fromRows({ coordinates, columns }: Rows, fields: readonly string[], problem: Problem): Returned[] {
  const { domain, cells } = problem;
  const weight = fields.includes('weight') ? undefined : columns.get('weight');
  const points = {
    coordinates: coordinates.map(({ values }) => values),
    rounding: domain.map((axis, k) => roundingAlong(axis, coordinates[k])),
    weights: weight?.values,
    weightRounding: weight?.rounding,
    columns: [...columns.values()].filter((column) => column !== weight),
  };
  const { mesh, rows, rounding } = place(points, domain, cells);
  const weightError = weight && mesh.kind === 'points' ? weight.rounding / maxAbs(weight.values) : 0;
  const holding: Holding = { mesh, rounding, weightError, fieldOf: (values) => ({ mesh, values }) };
  return fields.map((field) => returnedAt(holding, rows, columns, field, problem));
}
