/** Points, weights and derivatives with which to integrate a density of returned fields, in the domain or on a wall. */
import { countOf, type Domain } from '../../../../numerics/domain.js';
import type { Expr } from '../../../../numerics/expression/graph.js';
import { atQuadraturePoints } from '../../../../numerics/fem/cells/integration.js';
import { sample, weightsOf, type Field, type GridMesh, type Mesh } from '../../../../numerics/mesh.js';
import { dirichletEnds, type Wall } from '../../../../numerics/walls.js';
import type { Setting } from '../../../planning/setting.js';
import { coincide, ruleOf, wallRuleOf, type Discretisation, type Row, type Rule } from '../axis-rules.js';
import type { Fields, Snapshot, Trial } from '../trial.js';

/** A method with more quadrature points than this is left out. */
const MAX_POINTS = 2e7;

export interface Quadrature {
  mesh: Mesh;
  weights: Float64Array;
  valuesOf: (leaf: Expr) => Float64Array;
  /** On elements: the function with these values at the nodes. */
  interpolate?: (nodal: Float64Array) => Float64Array;
}

export const orderOf = ({ index }: Expr): number => index.reduce((a, b) => a + b);

/** The values or the slopes that `leaf` stands for, if they are there. */
export function partOf({ values, gradient }: Omit<Field, 'mesh'>, leaf: Expr): Float64Array | undefined {
  return [values, gradient?.[leaf.index.indexOf(1)]][orderOf(leaf)];
}

/** Scattered points are sorted, so those of a grid with weights of its own are in the order of a grid. */
function asGrid(mesh: Mesh): GridMesh | undefined {
  if (mesh.kind === 'grid') return mesh;
  const axes = mesh.coordinates.map((positions) => Float64Array.from(new Set(positions)).sort());
  const counts = axes.map(({ length }) => length);
  const ordered = (positions: Float64Array, k: number): boolean => {
    const run = countOf(counts.slice(0, k));
    return positions.every((position, i) => position === axes[k][Math.floor(i / run) % counts[k]]);
  };
  return countOf(counts) === mesh.coordinates[0].length && mesh.coordinates.every(ordered)
    ? { kind: 'grid', axes }
    : undefined;
}

/** Applies one list of rows along each axis. */
function along(values: Float64Array, counts: readonly number[], rowsByAxis: Row[][]): Float64Array {
  return rowsByAxis.reduce((current, rows, axis) => {
    const run = countOf(rowsByAxis.slice(0, axis).map(({ length }) => length));
    const slabs = current.length / (run * counts[axis]);
    const next = new Float64Array(slabs * rows.length * run);
    rows.forEach((row, i) => {
      for (const [index, weight] of row) {
        for (let slab = 0; slab < slabs; slab++) {
          const [source, target] = [(slab * counts[axis] + index) * run, (slab * rows.length + i) * run];
          for (let k = 0; k < run; k++) next[target + k] += weight * current[source + k];
        }
      }
    });
    return next;
  }, values);
}

/** A field on `grid`, with the values of `wall` on those Dirichlet walls that have no points. */
function withWalls(
  values: Float64Array,
  grid: GridMesh,
  domain: Domain,
  wall: (mesh: Mesh) => Float64Array,
): Field & { mesh: GridMesh } {
  const axes = grid.axes.map((points, k) => {
    const { min, max } = domain[k];
    const [lower, upper] = dirichletEnds(domain[k]);
    const missing = (end: number, point: number): number[] => (coincide(end, point, domain[k]) ? [] : [end]);
    return Float64Array.from([
      ...(lower ? missing(min, points[0]) : []),
      ...points,
      ...(upper ? missing(max, points.at(-1)!) : []),
    ]);
  });
  if (axes.every(({ length }, k) => length === grid.axes[k].length)) return { mesh: grid, values };
  const mesh = { kind: 'grid', axes } as const;
  const rows = axes.map((points, k) =>
    Array.from(points, (point): Row => (grid.axes[k].includes(point) ? [[grid.axes[k].indexOf(point), 1]] : [])),
  );
  const counts = grid.axes.map(({ length }) => length);
  const [inner, inside] = [values, values.map(() => 1)].map((part) => along(part, counts, rows));
  return { mesh, values: wall(mesh).map((value, i) => (inside[i] ? inner[i] : value)) };
}

/** Rules take long to make, and a check meets the same few grids again and again. */
const recent = new WeakMap<object, Map<string, Rule | undefined>>();

function rulesOn({ source, domain }: Setting, mesh: GridMesh, kind: Discretisation): (Rule | undefined)[] {
  const known = recent.get(source) ?? new Map<string, Rule | undefined>();
  recent.set(source, known);
  return mesh.axes.map((points, k) => {
    const key = JSON.stringify([kind, domain[k], points.join()]);
    if (!known.has(key)) known.set(key, ruleOf(kind, points, domain[k]));
    return known.get(key);
  });
}

/** Over `wall`, if one is given. */
export function gridQuadrature(
  trial: Trial,
  { fields, time }: Snapshot,
  leaves: Expr[],
  kind: Discretisation,
  wall?: Wall,
): Quadrature | undefined {
  const { setting, start, draw } = trial;
  const grid = asGrid(fields[leaves[0].name].mesh);
  if (!grid) return undefined;
  const wallOf = (name: string): Expr => setting.problem(start, { ...draw, cells: [] }).walls[name];
  const padded = new Map(
    [...new Set(leaves.map(({ name }) => name))].map((name) => [
      name,
      withWalls(fields[name].values, grid, setting.domain, (mesh) => sample(wallOf(name), mesh, time)),
    ]),
  );
  const { mesh } = padded.get(leaves[0].name)!;
  const rules = rulesOn(setting, mesh, kind).map((rule, k) =>
    rule && wall?.axis === setting.domain[k] ? wallRuleOf(kind, mesh.axes[k], wall) : rule,
  );
  if (!rules.every((rule, k): rule is Rule => leaves.every(({ index }) => rule?.[0].rows[index[k]]))) return undefined;
  if (countOf(rules.map(({ length }) => length)) > MAX_POINTS) return undefined;
  const counts = mesh.axes.map(({ length }) => length);
  const weights = rules.map((rule) => rule.map(({ weight }): Row => [[0, weight]]));
  return {
    mesh: { kind: 'grid', axes: rules.map((rule) => Float64Array.from(rule, ({ position }) => position)) },
    weights: along(
      Float64Array.of(1),
      counts.map(() => 1),
      weights,
    ),
    valuesOf: ({ name, index }) =>
      along(
        padded.get(name)!.values,
        counts,
        rules.map((rule, k) => rule.map(({ rows }) => rows[index[k]])),
      ),
  };
}

export function givenQuadrature({ domain }: Setting, fields: Fields, leaves: Expr[]): Quadrature | undefined {
  const { mesh } = fields[leaves[0].name];
  const valuesOf = (leaf: Expr): Float64Array | undefined => partOf(fields[leaf.name], leaf);
  if (!leaves.every(valuesOf) || (mesh.kind === 'points' && !mesh.weights)) return undefined;
  const cells = mesh.kind === 'points' ? mesh.cells?.mesh : undefined;
  return {
    mesh,
    weights: weightsOf(mesh, domain),
    valuesOf: (leaf) => valuesOf(leaf)!,
    interpolate: cells && ((nodal) => atQuadraturePoints(cells, nodal).values),
  };
}
