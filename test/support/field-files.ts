import { cpSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { packagePath } from '../../formats/package-path.js';
import { readSolution } from '../../harness/adapters/program/solution.js';
import { symbol } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { project } from './cli.js';

export const fixture = (name) => packagePath('test', 'fixtures', 'fields', name);

/** The functions of make.py, on a domain of that dimension. */
export function polynomial(degree, dimension) {
  const text = `1/3 + x + 2*y + 3*z${degree === 2 ? ' + x^2 - x*y + 2*y*z' : ''}`;
  return formula(text, { x: symbol('x'), y: dimension > 1 ? symbol('y') : 0, z: dimension > 2 ? symbol('z') : 0 });
}

export const unitBox = (dimension) =>
  ['x', 'y', 'z'].slice(0, dimension).map((name) => ({ name, min: 0, max: 1, boundary: 'no-flux' }));

export function solutionIn(path, dimension, changes = {}) {
  const domain = unitBox(dimension);
  const initial = { u: polynomial(2, dimension) };
  const problem = { domain, model: { fields: ['u'] }, cells: domain.map(() => 1), initial, dt: 0.1, steps: 2 };
  return readSolution(path, { ...problem, ...changes });
}

/** A copy of the fixture's folder in which `edit` has changed the bytes of `name`. Gives the path of any file in it. */
export function edited(name, edit) {
  const { folder, path, write } = project();
  cpSync(dirname(fixture(name)), folder, { recursive: true });
  write(name.split('/')[1], Buffer.from(edit(readFileSync(fixture(name), 'latin1')), 'latin1'));
  return (other = name) => path(other.split('/')[1]);
}
