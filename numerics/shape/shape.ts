/** The part of a box in which a condition holds: its volume, its wall, and rules to integrate over both. */
import { derivative } from '../expression/derivative.js';
import { evaluate, functionsOf } from '../expression/evaluate.js';
import { apply, constant, div, mul, sub, sum, symbol, type Expr } from '../expression/graph.js';
import { InputError } from '../input-error.js';
import { levelOf, piecesOf } from './condition.js';
import { ruleFor, Sweep, type Box } from './sweep.js';

type Coordinates = readonly Float64Array[];

interface ShapeRule {
  kind: 'points';
  coordinates: Float64Array[];
  weights: Float64Array;
}

interface WallRule extends ShapeRule {
  /** Outward, by component. */
  normals: Float64Array[];
}

interface WallPoint {
  point: number[];
  weight: number;
  normal: number[];
  curvature: number;
  /** If it is on a side of the box: how far a point is beyond that. */
  side?: Expr;
}

/** By dimension: the points across the box in the usual rules, and the share to which the volume is then trusted. */
const COUNTS = [64, 48, 14];
const ACCURACY = [1e-6, 1e-6, 1e-4];

const columns = (rows: number[][], width: number): Float64Array[] =>
  Array.from({ length: width }, (_, k) => Float64Array.from(rows, (row) => row[k]));
const lengthOf = (parts: Expr[]): Expr => apply('sqrt', sum(parts.map((part) => mul(part, part))));

export class Shape {
  readonly volume: number;
  /** The share by which that may be off. */
  readonly accuracy: number;
  /** The usual rules. */
  readonly probes: ShapeRule;
  readonly wall: WallRule;
  readonly area: number;
  /** The greatest curvature of the wall, and the integral of its curvature. Corners have none. */
  readonly curvature: number;
  readonly bending: number;
  /** Negative within, and zero on the wall. It is as smooth as the condition. */
  readonly level: Expr;
  private readonly distance: Expr;
  private readonly sweeps: Sweep[];
  /** For each piece: its unit gradient, and the size of the derivative of that. */
  private readonly frames: ((...point: number[]) => number[])[];

  constructor(
    condition: Expr,
    private readonly box: Box,
  ) {
    const names = box.map(({ name }) => name);
    const gradient = (expr: Expr): Expr[] => names.map((name) => derivative(expr, name));
    this.sweeps = box.map((_, along) => new Sweep(condition, box, along));
    this.frames = piecesOf(condition).map((piece) => {
      const normal = gradient(piece).map((slope, _, all) => div(slope, lengthOf(all)));
      return functionsOf([...normal, lengthOf(normal.flatMap(gradient))], names);
    });
    this.probes = this.rule(COUNTS[box.length - 1]);
    this.volume = this.probes.weights.reduce((a, b) => a + b, 0);
    if (!this.volume) throw new InputError('this holds nowhere in the box');
    this.accuracy = ACCURACY[box.length - 1];
    const points = this.wallPoints(COUNTS[box.length - 1]);
    this.wall = this.ruleAt(points);
    this.area = this.wall.weights.reduce((a, b) => a + b);
    this.curvature = points.reduce((most, { curvature }) => Math.max(most, curvature), 0);
    this.bending = points.reduce((total, { curvature, weight }) => total + curvature * weight, 0);
    const sides = [...new Set(points.flatMap(({ side }) => side ?? []))];
    const boxed = (level: Expr): Expr => sides.reduce((all, side) => apply('max', all, side), level);
    this.level = boxed(levelOf(condition));
    // A piece may have no slope, or none that is defined, as at the middle of a disc. That is far from its wall.
    const slopeOf = (piece: Expr): Expr => {
      const [slope, least] = [lengthOf(gradient(piece)), constant(1e-100)];
      return apply('select', apply('less', least, slope), slope, least);
    };
    this.distance = boxed(levelOf(condition, (piece) => div(piece, slopeOf(piece))));
  }

  /** Of points in the box: how far outside each is, to first order; negative within. */
  beyond(coordinates: Coordinates): Float64Array {
    const along = (leaf: Expr): Float64Array => coordinates[this.box.findIndex(({ name }) => name === leaf.name)];
    return evaluate(this.distance, coordinates[0].length, along).map((gap) => (Number.isNaN(gap) ? Infinity : gap));
  }

  /** With about `count` points across the box. */
  rule(count: number): ShapeRule {
    const { min, max } = this.box[0];
    const rows = this.sweeps[0].chords(count).flatMap(({ point, weight, ends: [from, to] }) => {
      const length = to.at - from.at;
      return ruleFor(length / (max - min), count).map(([share, part]) => [
        weight * part * length,
        ...point.with(0, from.at + share * length),
      ]);
    });
    const [weights, ...coordinates] = columns(rows, this.box.length + 1);
    return { kind: 'points', coordinates, weights };
  }

  wallRule(count: number): WallRule {
    return this.ruleAt(this.wallPoints(count));
  }

  private ruleAt(points: WallPoint[]): WallRule {
    const [coordinates, normals] = (['point', 'normal'] as const).map((key) =>
      columns(
        points.map((entry) => entry[key]),
        this.box.length,
      ),
    );
    return { kind: 'points', coordinates, normals, weights: Float64Array.from(points, ({ weight }) => weight) };
  }

  /** The squares of the normal's components add up to 1, and the lines along each axis bring in one of them. */
  private wallPoints(count: number): WallPoint[] {
    return this.sweeps.flatMap((sweep, along) =>
      sweep.chords(count).flatMap(({ point: line, weight, ends }) =>
        ends.flatMap(({ at, piece }, upper): WallPoint[] => {
          const [point, sign] = [line.with(along, at), upper ? 1 : -1];
          if (piece === undefined) {
            const side = mul(constant(sign), sub(symbol(this.box[along].name), constant(at)));
            return [{ point, weight, normal: point.map((_, k) => (k === along ? sign : 0)), curvature: 0, side }];
          }
          const frame = this.frames[piece](...point);
          const normal = frame.slice(0, -1).map((part) => part * sign * Math.sign(frame[along]));
          if (!frame.every(Number.isFinite))
            throw new InputError('its two sides must cross at the wall, with a finite slope');
          return [{ point, weight: weight * Math.abs(frame[along]), normal, curvature: frame.at(-1)! }];
        }),
      ),
    );
  }
}

const known = new Map<string, Shape>();

/** A check opens its case again for each value of a parameter, and a shape takes a moment to survey. */
export function shapeOf(condition: Expr, box: Box): Shape {
  const key = `${condition.id} ${box.map(({ min, max }) => [min, max])}`;
  return known.get(key) ?? known.set(key, new Shape(condition, box)).get(key)!;
}
