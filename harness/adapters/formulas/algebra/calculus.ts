/**
 * The discrete grad, div, lap and integral.
 *
 * A slope is taken towards one side of a cell: D+ or D-, which are A + B and A - B with A antisymmetric (`centred`) and
 * B symmetric (`jump`). With differences they are the usual one-sided ones. With spectral derivatives B acts on the
 * unpaired highest mode alone, where A is zero. An expression in slopes has a value at each corner of a cell, and its
 * value at the cell is their mean. The divergence is minus the adjoint of all that,
 *
 *   div F = sum over the axes of A mean(F) - B mean(s F),   s = 1 or -1 for the side,
 *
 * so div(grad u) = (A^2 - B^2) u is the Laplacian, and the div of dW / d(grad u) is the exact variation of the integral
 * of any density W.
 */
import { traceOn } from '../../../../manufactured/conditions.js';
import { lengthOf, volumeOf, type Domain } from '../../../../numerics/domain.js';
import { derivative, partial } from '../../../../numerics/expression/derivative.js';
import { evaluate } from '../../../../numerics/expression/evaluate.js';
import {
  add,
  apply,
  constant,
  field,
  fold,
  mul,
  namesIn,
  sub,
  sum,
  symbol,
  ZERO,
} from '../../../../numerics/expression/graph.js';
import type { Expr } from '../../../../numerics/expression/graph.js';
import { formula } from '../../../../numerics/expression/lower.js';
import type { Operation } from '../../../../numerics/expression/operations.js';
import { wallsOf, wallsOfKind } from '../../../../numerics/walls.js';
import { atWall, spacing } from './axes.js';
import { image, imageAt, integral, isAffine, leavesOf, replacing, varies, type Reach } from './operators.js';
import { partsOf } from './parts.js';

/** What holds on the walls. The functions are for Dirichlet ones. */
export interface WallData {
  /** A manufactured solution may have a flux through a no-flux wall, although it is even about it. */
  isManufactured: boolean;
  /** A function whose value there is that of `quantity`. */
  valueOf(quantity: Expr): Expr;
  /** If the quantity has a given slope there and no given value: a function that has this slope. */
  slopeOf(quantity: Expr): Expr | undefined;
}

/** A part of an expression that is even (1) or odd (-1) about the no-flux walls of each axis. */
interface Piece {
  part: Expr;
  signs: readonly number[];
}

/** The slope of a piece. Beyond each wall the piece is its image by `ends`, plus `beyond`. */
interface Slope extends Piece, Reach {
  beyond: readonly Expr[];
  /** On the Dirichlet walls, if that is what is given. */
  given?: Expr;
}

const isKnownFunction = (quantity: Expr): boolean => !namesIn(quantity, 'field').length;
const atEnds = ({ axis, beyond }: Slope): Expr[] => beyond.map((value, end) => mul(atWall(axis, end), value));

export class Calculus {
  /** Each is a leaf until the mean over the sides is taken. */
  private readonly slopes = new Map<Expr, Slope>();
  /** Of the images, where they are not even. */
  private readonly signs = new Map<Expr, readonly number[]>();

  constructor(
    private readonly domain: Domain,
    private readonly spectral: boolean,
    private readonly walls: WallData,
  ) {}

  /** The value at a cell. */
  mean(quantity: Expr): Expr {
    return this.domain.reduce((rest, _, axis) => this.sides(rest, axis)[0], quantity);
  }

  /** A divergence has one value in a cell, and so has a sum with one in it, such as a chemical potential. */
  readonly located: (quantity: Expr) => Expr = fold<Expr>((node, args) => {
    if (!args.length) return node;
    const rebuilt = apply(node.op as Operation, ...args);
    return (node.op === 'add' || node.op === 'sub') && args.some(this.isAtCells) ? this.mean(rebuilt) : rebuilt;
  });

  private readonly hasSlopes = fold<boolean>((node, args) => this.slopes.has(node) || args.includes(true));

  private readonly isAtCells = fold<boolean>((node, [a, b]) => {
    if (this.hasSlopes(node)) return false;
    if (!node.args.length) return 'along' in (imageAt(node)?.operator ?? {});
    return ['add', 'sub', 'mul'].includes(node.op) ? a || b : ['neg', 'div'].includes(node.op) && a;
  });

  integral(density: Expr): Expr {
    const mean = this.mean(density);
    return varies(mean) ? integral(mean) : mul(constant(volumeOf(this.domain)), mean);
  }

  /** A component of the gradient. */
  slope(quantity: Expr, axis: number, mayBeFlux = false): Expr {
    if (isKnownFunction(quantity)) return derivative(quantity, this.domain[axis].name);
    const pieces = this.piecesOf(quantity).map((piece) => ({ ...piece, part: this.mean(piece.part) }));
    return sum(pieces.map((piece) => this.slopeLeaf(piece, axis, mayBeFlux)));
  }

  /** dx, dy or dz. Of the component of a vector, such as a slope, it is a term of a divergence. */
  along(quantity: Expr, axis: number): Expr {
    const turns = this.domain.map(
      (_, other) =>
        partsOf(quantity, (leaf) => (this.slopes.get(leaf)?.axis === other ? [ZERO, leaf] : undefined))[1] !== ZERO,
    );
    if (!turns.includes(true)) return this.slope(quantity, axis, true);
    // A mixed derivative is no flux, so need not vanish on a wall.
    if (!turns[axis]) return this.outflow(quantity, axis, false);
    return this.divergence(this.domain.map((_, other) => (other === axis ? quantity : ZERO)));
  }

  /** Slopes with constant coefficients become second derivatives, which transforms can invert. */
  divergence(flux: readonly Expr[], closed = true): Expr {
    const seconds = new Map<string, { coefficient: Expr; slopes: Slope[] }>();
    const others = flux.map((component, axis) => {
      const plain = leavesOf(component).filter(
        (leaf) =>
          this.slopes.get(leaf)?.axis === axis && isAffine(component, [leaf]) && !varies(partial(component, leaf)),
      );
      for (const leaf of plain) {
        const [coefficient, slope] = [partial(component, leaf), this.slopes.get(leaf)!];
        const key = `${coefficient.id} ${slope.part.id}`;
        seconds.set(key, { coefficient, slopes: [...(seconds.get(key)?.slopes ?? []), slope] });
      }
      const zeros = plain.map(() => ZERO);
      return this.outflow(replacing(plain, zeros)(component), axis, closed && !this.walls.isManufactured);
    });
    return sum([
      ...[...seconds.values()].map(({ coefficient, slopes }) => mul(coefficient, this.second(slopes))),
      ...others,
    ]);
  }

  private second(slopes: readonly Slope[]): Expr {
    const [{ part, signs }] = slopes;
    const inner = image({ kind: 'second', along: slopes.map(({ axis, ends }) => ({ axis, ends })) }, part);
    const walls = slopes.map((slope) => formula('data / h^2', { data: sum(atEnds(slope)), h: spacing(slope.axis) }));
    return sum([this.signed(inner, signs), ...walls]);
  }

  /** The flux through a Dirichlet wall is that of the corners beside it. If `closed`, none passes a no-flux wall. */
  private outflow(flux: Expr, axis: number, closed: boolean): Expr {
    if (isKnownFunction(flux)) return derivative(flux, this.domain[axis].name);
    const whole = { part: flux, signs: this.domain.map((_, other) => (other === axis ? -1 : 1)) };
    const terms = (closed ? [whole] : this.piecesOf(flux)).map((piece) => {
      const ends = this.endsOf(piece, axis, true, 1);
      const [mean, gap] = this.sides(piece.part, axis).map((part) => this.mean(part));
      const signs = piece.signs.with(axis, -Math.min(...ends));
      const centred = image({ kind: 'centred', along: { axis, ends } }, mean);
      const turned = this.domain[axis].boundary === 'periodic' ? ends : ends.map((sign) => -sign);
      const jump = this.jump({ axis, ends: turned }, gap);
      return sub(this.signed(centred, signs), this.signed(jump, signs));
    });
    return sum([...terms, this.givenOutflow(flux, axis)]);
  }

  /** Where a slope is given on the wall, its coefficient must be that on the wall too, or an order is lost. */
  private givenOutflow(flux: Expr, axis: number): Expr {
    const terms = leavesOf(flux).flatMap((leaf) => {
      const slope = this.slopes.get(leaf);
      if (slope?.axis !== axis || !slope.given || slope.given === ZERO) return [];
      const inside = this.mean(partial(flux, leaf));
      return atEnds(slope).map((rise, end) => {
        const outside = this.trace(this.walls.valueOf(inside), axis, end);
        return formula('(outside - inside) * rise / h^2', { outside, inside, rise, h: spacing(axis) });
      });
    });
    return sum(terms);
  }

  private slopeLeaf(piece: Piece, axis: number, mayBeFlux: boolean): Expr {
    const walls = wallsOf(this.domain[axis]);
    const sloped = walls.some(({ kind }) => kind === 'dirichlet') ? this.walls.slopeOf(piece.part) : undefined;
    const given = sloped && derivative(sloped, this.domain[axis].name);
    const ends = this.endsOf(piece, axis, mayBeFlux, given ? 1 : -1);
    const beyond = ends.map((_, end) => {
      if (walls[end]?.kind !== 'dirichlet') return ZERO;
      const factor = given ? mul(constant(end ? 1 : -1), spacing(axis)) : constant(2);
      return mul(factor, this.trace(given ?? this.walls.valueOf(piece.part), axis, end));
    });
    const leaf = field(`slope.${axis}.${ends}(#${piece.part.id})`);
    this.slopes.set(leaf, { ...piece, axis, ends, beyond, given });
    const mirrored = ends.find((_, end) => walls[end]?.kind === 'no-flux') ?? 1;
    return this.signed(leaf, piece.signs.with(axis, -mirrored));
  }

  /** The mean over the two sides, and half their difference. */
  private sides(quantity: Expr, axis: number): Expr[] {
    return partsOf(quantity, (leaf) => {
      const slope = this.slopes.get(leaf);
      if (slope?.axis !== axis) return undefined;
      const [along, [lower, upper]] = [{ axis, ends: slope.ends }, atEnds(slope)];
      const half = (data: Expr): Expr => formula('data / (2 * h)', { data, h: spacing(axis) });
      return [
        add(this.signed(image({ kind: 'centred', along }, slope.part), this.signs.get(leaf)!), half(sub(upper, lower))),
        add(this.signed(this.jump(along, slope.part), slope.signs), half(add(upper, lower))),
      ];
    });
  }

  /** Cosines have no unpaired mode. */
  private jump(along: Reach, quantity: Expr): Expr {
    const paired = this.spectral && this.domain[along.axis].boundary !== 'periodic';
    return paired ? ZERO : image({ kind: 'jump', along }, quantity);
  }

  private signed(leaf: Expr, signs: readonly number[]): Expr {
    if (leaf !== ZERO) this.signs.set(leaf, signs);
    return leaf;
  }

  /** Every field is even about a no-flux wall, and so is taken to be every function of position. */
  private piecesOf(quantity: Expr): Piece[] {
    let pieces: Piece[] = [{ part: quantity, signs: [] }];
    this.domain.forEach((own, axis) => {
      const mirrors = wallsOfKind([own], 'no-flux').length > 0;
      pieces = pieces.flatMap(({ part, signs }) =>
        partsOf(part, (leaf) => (mirrors && this.signs.get(leaf)?.[axis] === -1 ? [ZERO, leaf] : undefined))
          .map((half, odd) => ({ part: half, signs: [...signs, odd ? -1 : 1] }))
          .filter((piece) => piece.part !== ZERO),
      );
    });
    return pieces;
  }

  /** `held` is the sign at a Dirichlet wall. A flux that vanishes on a no-flux wall, as sin(pi x) u does, is odd. */
  private endsOf({ part, signs }: Piece, axis: number, mayBeFlux: boolean, held: number): number[] {
    const walls = wallsOf(this.domain[axis]);
    const ends = [0, 1].map((end) => {
      if (walls[end]?.kind !== 'no-flux') return walls.length ? held : 1;
      return signs[axis] > 0 && mayBeFlux && this.vanishes(part, axis, end) ? -1 : signs[axis];
    });
    return this.spectral && ends[0] !== ends[1] ? [1, 1] : ends;
  }

  /** Whatever the fields are, as far as two sets of values tell. */
  private vanishes(quantity: Expr, axis: number, end: number): boolean {
    const own = this.domain[axis];
    const leaves = leavesOf(quantity);
    const values = evaluate(quantity, 4, (leaf) => {
      const wall = end ? own.max : own.min;
      const inside = own.min + 0.382 * lengthOf(own);
      if (leaf === symbol(own.name)) return Float64Array.of(wall, wall, inside, inside);
      const [a, b] = [0.618, 0.755].map((stride) => ((leaves.indexOf(leaf) + 1) * stride) % 1);
      return Float64Array.of(a, b, a, b);
    }).map(Math.abs);
    return values[0] + values[1] < 1e-12 * (values[2] + values[3]);
  }

  private trace(quantity: Expr, axis: number, end: number): Expr {
    return traceOn(wallsOf(this.domain[axis])[end], quantity);
  }
}
