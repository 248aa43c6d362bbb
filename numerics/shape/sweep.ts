/**
 * A shape cut into parallel lines, after Saye, High-order quadrature methods for implicitly defined surfaces and volumes
 * in hyperrectangles (2015). On a line the walls are roots. Across the lines, each axis is split wherever they begin to
 * meet other walls, so that Gauss's rule sees only smooth functions.
 */
import { derivative, type Variable } from '../expression/derivative.js';
import { functionOf, functionsOf } from '../expression/evaluate.js';
import { ZERO, type Expr } from '../expression/graph.js';
import { gauss } from '../fem/quadrature.js';
import { InputError } from '../input-error.js';
import { rootBetween } from '../search.js';
import { kinksOf, levelOf, piecesOf } from './condition.js';

/** By dimension: the samples along an axis, between which a feature may hide, and the share of it within which a split is found. */
const SCANS = [1024, 128, 20];
const SHARPNESS = [0, 1e-13, 1e-7];
/** Walls this close, relative to the axis, are one. */
const SAME = 1e-11;
const MAX_SPLITS = 100;
const [MIN_GAUSS, MAX_GAUSS] = [5, 96];

export type Box = readonly { name: Variable; min: number; max: number }[];

/** Where a line meets the wall of `piece`; or that of the box, without one. */
interface End {
  at: number;
  piece?: number;
}

interface Chord {
  /** Its coordinates across the lines. */
  point: number[];
  /** The area that it stands for. */
  weight: number;
  ends: [End, End];
}

const rules = new Map<number, ReturnType<typeof gauss>>();

/** Gauss's rule on [0, 1] for a part of an axis, all of which would get about `count` points. */
export function ruleFor(share: number, count: number): ReturnType<typeof gauss> {
  const size = Math.max(MIN_GAUSS, Math.min(MAX_GAUSS, Math.ceil(count * Math.sqrt(share)) + 1));
  return rules.get(size) ?? rules.set(size, gauss(size)).get(size)!;
}

export class Sweep {
  private readonly level: (...point: number[]) => number;
  private readonly pieces: ((...point: number[]) => number)[];
  private readonly kinks: ((...point: number[]) => number[])[];
  /** Between their roots a piece is monotonic on a line, so no sliver is missed. */
  private readonly guides: ((...point: number[]) => number)[];
  private readonly across: number[];
  private readonly splits = new Map<string, { places: number[]; patterns: string[] }>();

  /** The lines run along the axis `along`. */
  constructor(
    condition: Expr,
    private readonly box: Box,
    private readonly along: number,
  ) {
    const [names, pieces] = [box.map(({ name }) => name), piecesOf(condition)];
    const varies = (expr: Expr): boolean => derivative(expr, names[along]) !== ZERO;
    const guides = new Set(pieces.flatMap((piece) => [...kinksOf(piece), derivative(piece, names[along])]));
    this.level = functionOf(levelOf(condition), names);
    this.pieces = pieces.map((piece) => functionOf(piece, names));
    this.kinks = pieces.map((piece) => functionsOf(kinksOf(piece), names));
    this.guides = [...guides].filter(varies).map((guide) => functionOf(guide, names));
    this.across = [...box.keys()].filter((k) => k !== along);
  }

  /** With both ends, just within the box. */
  private scan(axis: number): number[] {
    const [{ min, max }, count] = [this.box[axis], SCANS[this.box.length - 1]];
    return Array.from({ length: count + 1 }, (_, i) => min + (max - min) * (SAME + ((1 - 2 * SAME) * i) / count));
  }

  private chordsAt(point: number[]): [End, End][] {
    const [{ min, max }, place] = [this.box[this.along], [...point]];
    const onLine = (f: (...point: number[]) => number) => (at: number) => ((place[this.along] = at), f(...place));
    const roots = (f: (at: number) => number, nodes: number[]): number[] => {
      const signs = nodes.map((at) => f(at) < 0);
      return nodes.flatMap((at, i) => (i && signs[i] !== signs[i - 1] ? [rootBetween(f, nodes[i - 1], at)] : []));
    };
    const scan = this.scan(this.along);
    const nodes = [...scan, ...this.guides.flatMap((guide) => roots(onLine(guide), scan))].sort((a, b) => a - b);
    const cuts: End[] = [{ at: min }, { at: max }];
    this.pieces.forEach((f, piece) => {
      for (const at of roots(onLine(f), nodes))
        if (cuts.every((cut) => Math.abs(cut.at - at) > SAME * (max - min))) cuts.push({ at, piece });
    });
    cuts.sort((a, b) => a.at - b.at);
    const chords: [End, End][] = [];
    cuts.slice(1).forEach((end, i) => {
      if (!(onLine(this.level)(0.618 * cuts[i].at + 0.382 * end.at) < 0)) return;
      if (chords.at(-1)?.[1] === cuts[i]) chords.at(-1)![1] = end;
      else chords.push([cuts[i], end]);
    });
    return chords;
  }

  /** Which walls bound the section in which the first `depth` of the axes across are fixed at `point`. */
  private patternAt(point: number[], depth: number): string {
    if (depth < this.across.length) return this.split(point, depth).patterns.join('|');
    const side = ({ at, piece }: End): string =>
      piece === undefined ? 'box' : `${piece}:${this.kinks[piece](...point.with(this.along, at)).map((v) => v < 0)}`;
    return this.chordsAt(point).flat().map(side).join(' ');
  }

  /** The places along the next axis at which the pattern changes, and the pattern after each. */
  private split(point: number[], depth: number): { places: number[]; patterns: string[] } {
    const axis = this.across[depth];
    const [{ min, max }, key] = [this.box[axis], `${depth}:${point}`];
    if (this.splits.has(key)) return this.splits.get(key)!;
    const [scan, sharp] = [this.scan(axis), SHARPNESS[this.box.length - 1] * (max - min)];
    const patternOf = (at: number): string => this.patternAt(point.with(axis, at), depth + 1);
    const [places, patterns] = [[min], [patternOf(scan[0])]];
    const advance = (from: number, to: number, pattern: string): void => {
      if (pattern === patterns.at(-1)) return;
      const middle = (from + to) / 2;
      if (to - from > sharp && from < middle && middle < to) {
        advance(from, middle, patternOf(middle));
        return advance(middle, to, pattern);
      }
      // A line that lies in a wall has a pattern of its own.
      if (middle - places.at(-1)! > 100 * sharp) places.push(middle);
      else patterns.pop();
      if (patterns.push(pattern) > MAX_SPLITS)
        throw new InputError(`this shape has over ${MAX_SPLITS} corners in a row`);
    };
    scan.slice(1).forEach((at, i) => advance(scan[i], at, patternOf(at)));
    return this.splits.set(key, { places: [...places, max], patterns }).get(key)!;
  }

  /** About `count` lines across each axis. They crowd at the splits, where a round wall makes chords grow as a root. */
  chords(count: number, point = this.box.map(() => 0), depth = 0, weight = 1): Chord[] {
    if (depth === this.across.length) return this.chordsAt(point).map((ends) => ({ point, weight, ends }));
    const [axis, { places, patterns }] = [this.across[depth], this.split(point, depth)];
    return patterns.flatMap((pattern, i) => {
      const length = places[i + 1] - places[i];
      if (!pattern) return [];
      return ruleFor(length / (places.at(-1)! - places[0]), count).flatMap(([share, part]) => {
        const at = places[i] + length * Math.sin((Math.PI * share) / 2) ** 2;
        const stretch = (Math.PI / 2) * Math.sin(Math.PI * share);
        return this.chords(count, point.with(axis, at), depth + 1, weight * part * length * stretch);
      });
    });
  }
}
