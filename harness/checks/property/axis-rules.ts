/** The usual ways to differentiate and integrate along one axis of a grid. Their products discretise an energy. */
import { lengthOf, type Axis } from '../../../numerics/domain.js';
import { dirichletEnds, hasDirichletWall, positionOf, type Wall } from '../../../numerics/walls.js';

/** A linear combination of the values on a line. */
export type Row = (readonly [index: number, weight: number])[];

/** Quadrature points, each with the rows that give the value and the derivatives there. */
export type Rule = { position: number; weight: number; rows: Row[] }[];

export const DISCRETISATIONS = {
  compact: 'differences of neighbours',
  spectral: 'spectral derivatives',
  'spectral-paired': 'spectral derivatives without the highest mode',
  elements: 'linear elements',
  central: 'central differences',
  'central-open': 'central differences that are one-sided at the ends',
};
export type Discretisation = keyof typeof DISCRETISATIONS;

/** Positions this close, relative to the axis, are one. */
const SAME_PLACE = 1e-9;
/** Faces found from centres with six digits are off by no more. */
const ROUNDED = 1e-4;
const MAX_SPECTRAL = 512;
const GAUSS = [-1, 0, 1].map((side) => ({ share: (1 + side * Math.sqrt(0.6)) / 2, weight: side ? 5 / 18 : 8 / 18 }));

export const coincide = (a: number, b: number, axis: Axis): boolean => Math.abs(a - b) <= SAME_PLACE * lengthOf(axis);

export function isUniform(points: Float64Array): boolean {
  const spacing = (points.at(-1)! - points[0]) / (points.length - 1);
  return points.every((point, i) => !(Math.abs(point - points[0] - i * spacing) > 1e-6 * spacing));
}

/** The faces of the cells whose centres these are, if they fill the axis. */
export function facesOf(points: Float64Array, axis: Axis): number[] | undefined {
  const faces = [axis.min];
  for (const centre of points) faces.push(2 * centre - faces.at(-1)!);
  const ordered = faces.every((face, i) => !i || face > faces[i - 1] + SAME_PLACE * lengthOf(axis));
  return ordered && Math.abs(faces.at(-1)! - axis.max) <= ROUNDED * lengthOf(axis) ? faces : undefined;
}

/** The points of an axis, continued beyond its ends by period or by reflection. */
class Line {
  readonly count: number;
  readonly periodic: boolean;
  /** For the lower and the upper end. */
  readonly onWall: boolean[];

  constructor(
    readonly points: Float64Array,
    readonly axis: Axis,
  ) {
    this.periodic = axis.boundary === 'periodic';
    this.count = points.length - Number(this.periodic && coincide(points.at(-1)! - points[0], lengthOf(axis), axis));
    const ends = [coincide(points[0], axis.min, axis), coincide(points.at(-1)!, axis.max, axis)];
    this.onWall = ends.map((touches) => touches && !this.periodic);
  }

  at(i: number): { index: number; position: number } {
    const { count, points, axis } = this;
    if (i >= 0 && i < count) return { index: i, position: points[i] };
    if (this.periodic) {
      const laps = Math.floor(i / count);
      return { index: i - laps * count, position: points[i - laps * count] + laps * lengthOf(axis) };
    }
    const index = i < 0 ? -1 - i + Number(this.onWall[0]) : 2 * count - 1 - i - Number(this.onWall[1]);
    return { index, position: 2 * (i < 0 ? axis.min : axis.max) - points[index] };
  }

  /** The sides, -1 and 1, on which the domain goes on. */
  sidesOf(i: number): number[] {
    return [-1, 1].filter((side) => !(side < 0 ? !i && this.onWall[0] : i === this.count - 1 && this.onWall[1]));
  }

  gap(i: number, side: number): number {
    return Math.abs(this.at(i + side).position - this.points[i]);
  }

  slope(from: number, to: number): Row {
    const [a, b] = [this.at(from), this.at(to)];
    return [a, b].map(({ index }, k) => [index, (k ? 1 : -1) / (b.position - a.position)]);
  }

  curvature(i: number): Row {
    if (dirichletEnds(this.axis).some((held, end) => held && !this.sidesOf(i).includes(end ? 1 : -1))) return [];
    const width = (this.gap(i, -1) + this.gap(i, 1)) / 2;
    return [-1, 1].flatMap((side) =>
      this.slope(i, i + side).map(([j, weight]) => [j, (side * weight) / width] as const),
    );
  }

  /** A rule with one point at each of the line's. */
  nodal(derivatives: (i: number) => Row[]): Rule {
    return Array.from({ length: this.count }, (_, i) => ({
      position: this.points[i],
      weight: this.sidesOf(i).reduce((width, side) => width + this.gap(i, side) / 2, 0),
      rows: [[[i, 1]], ...derivatives(i)],
    }));
  }
}

/** Each half of a point's cell takes the slope to the neighbour on that side: finite volumes, or lumped elements. */
function compact(line: Line): Rule {
  const { points, axis, count } = line;
  // The line has a point on each Dirichlet wall, though its other values may be those of cells.
  const [lower, upper] = dirichletEnds(axis);
  const faces = facesOf(points.slice(Number(lower), upper ? -1 : undefined), axis);
  const edges = faces && [...(lower ? [axis.min] : []), ...faces, ...(upper ? [axis.max] : [])];
  return Array.from({ length: count }, (_, i) =>
    line.sidesOf(i).map((side) => ({
      position: points[i],
      weight: edges ? Math.abs(edges[i + Number(side > 0)] - points[i]) : line.gap(i, side) / 2,
      rows: [[[i, 1] as const], line.slope(i, i + side), line.curvature(i)],
    })),
  ).flat();
}

/** With `open`, the ends of a period are not joined. */
function central(line: Line, open = false): Rule {
  const inside = (i: number): number => (line.periodic && !open ? i : Math.max(0, Math.min(line.count - 1, i)));
  return line.nodal((i) => [line.slope(inside(i - 1), inside(i + 1)), line.curvature(i)]);
}

function elements(line: Line): Rule {
  const first = line.periodic || line.onWall[0] ? 0 : -1;
  const last = line.count - 1 - Number(line.onWall[1]);
  return Array.from({ length: last - first + 1 }, (_, k) => first + k).flatMap((i) => {
    const [a, b] = [line.at(i), line.at(i + 1)];
    const length = (b.position - a.position) / (a.index === b.index ? 2 : 1);
    const from = Math.max(a.position, line.axis.min);
    return GAUSS.map(({ share, weight }) => ({
      position: from + share * length,
      weight: weight * length,
      rows: [[[a.index, 1 - share] as const, [b.index, share] as const], line.slope(i, i + 1)],
    }));
  });
}

/** The unpaired highest mode has no real slope. With `whole`, it is given one that makes its energy that of |k|^2. */
function spectral(line: Line, whole: boolean): Rule | undefined {
  const { points, axis, count, periodic, onWall } = line;
  if (hasDirichletWall([axis]) || count > MAX_SPECTRAL || !isUniform(points)) return undefined;
  const period = periodic ? count : 2 * count - onWall.filter(Boolean).length;
  const unit = (2 * Math.PI) / (lengthOf(axis) * (periodic ? 1 : 2));
  const kernels = [1, 2].map((order) =>
    Array.from({ length: period }, (_, j) => {
      let total = 0;
      for (let m = 1; 2 * m <= period; m++) {
        const [k, angle, unpaired] = [m * unit, (2 * Math.PI * ((m * j) % period)) / period, 2 * m === period];
        if (unpaired) total += whole ? (order === 1 ? k : -k * k) * Math.cos(angle) : 0;
        else total -= 2 * (order === 1 ? k * Math.sin(angle) : k * k * Math.cos(angle));
      }
      return total / period;
    }),
  );
  const indices = Array.from({ length: period }, (_, j) => line.at(j).index);
  return line.nodal((i) =>
    kernels.map((kernel) => indices.map((index, j) => [index, kernel[(i - j + period) % period]])),
  );
}

/** Undefined where it does not apply. `points` must include any Dirichlet walls. */
export function ruleOf(kind: Discretisation, points: Float64Array, axis: Axis): Rule | undefined {
  if (points.length < 3) return undefined;
  const line = new Line(points, axis);
  if (kind === 'spectral' || kind === 'spectral-paired') return spectral(line, kind === 'spectral');
  if (kind === 'central-open') return line.periodic ? central(line, true) : undefined;
  return { compact, central, elements }[kind](line);
}

/**
 * The rule whose one point is on `wall`. Where the line stops short of that, elements extrapolate and the other kinds
 * take the nearest value. The value that a scheme works out from the wall's condition lies between the two.
 */
export function wallRuleOf(kind: Discretisation, points: Float64Array, wall: Wall): Rule {
  const [near, next] = wall.upper ? [points.length - 1, points.length - 2] : [0, 1];
  const position = positionOf(wall);
  const slope = new Line(points, wall.axis).slope(near, next);
  const reach = kind === 'elements' ? position - points[near] : 0;
  const value: Row = [[near, 1], ...slope.map(([index, weight]) => [index, reach * weight] as const)];
  return [{ position, weight: 1, rows: [value, slope] }];
}
