/**
 * Initial states, as expressions: a failure can then be written into a case file, and a program can evaluate it on any
 * mesh. A state is described by small integers, which a search can draw and change.
 */
import fc from 'fast-check';
import { textOf } from '../../../../manufactured/code/infix.js';
import { lengthOf, type Axis, type Domain } from '../../../../numerics/domain.js';
import { constant, div } from '../../../../numerics/expression/graph.js';
import { nearestPoints } from '../../../../numerics/interpolate.js';
import { sample } from '../../../../numerics/mesh.js';
import { extremes } from '../../../../numerics/norms.js';
import { dirichletEnds, hasDirichletWall } from '../../../../numerics/walls.js';
import type { Range } from '../../../planning/plan-property.js';

/** Along one axis: half waves between walls, whole ones in a period. The phase is in tenths of a radian. */
export type Wave = readonly [count: number, phase: number];
type Droplet = readonly [hundredths: readonly number[], radius: number, sharpness: number];

/** Within [-1, 1]. Modes are a mean of products of waves, which `square` pushes to the ends of that range. */
export type Shape =
  | { kind: 'modes'; terms: readonly (readonly Wave[])[]; square?: boolean }
  | { kind: 'droplets'; terms: readonly Droplet[] }
  | { kind: 'noise'; seed: number };

export interface State {
  shape: Shape;
  /** How far the amplitude is below that of the range, in quarter decades. */
  smallness: number;
  /** From -10, where the state touches the lower end of the range, to 10. */
  position: number;
  inverted?: boolean;
}

export const MAX_SMALLNESS = 12;

const number = (value: number): string => (value < 0 ? `(${value})` : String(value));
const tidy = (value: number): number => Number(value.toPrecision(12));

/** The position along an axis, from 0 to 1. With `mirrored`, folded about the middle. */
function fraction(axis: Axis, mirrored: boolean): string {
  const shifted = axis.min ? `(${axis.name} - ${number(axis.min)})` : axis.name;
  const scaled = lengthOf(axis) === 1 ? shifted : `${shifted} / ${lengthOf(axis)}`;
  return mirrored ? `(0.5 - abs(${scaled} - 0.5))` : scaled;
}

export class States {
  private readonly positions: string[];

  /** `mirror` is an axis about whose middle every state is symmetric. */
  constructor(
    private readonly domain: Domain,
    private readonly cells: readonly number[],
    private readonly mirror?: number,
  ) {
    this.positions = domain.map((axis, k) => fraction(axis, k === mirror));
  }

  /** Half fill the range. The rest are smaller, often at one of its ends, where a double well is stiffest. */
  arbitrary(): fc.Arbitrary<State> {
    const factors = this.domain.map((axis, k) => {
      const periodic = axis.boundary === 'periodic';
      const max = Math.max(1, periodic ? Math.floor((this.cells[k] - 1) / 2) : this.cells[k] - 1);
      const count = fc.oneof(fc.integer({ min: 1, max: Math.min(3, max) }), fc.integer({ min: 1, max }));
      return fc.tuple(count, fc.nat(periodic ? 62 : 0));
    });
    const centre = fc.tuple(...this.domain.map(() => fc.nat(99)));
    const droplet = fc.tuple(centre, fc.integer({ min: 8, max: 40 }), fc.nat(6));
    const few = { minLength: 1, maxLength: 4 };
    const shapes: fc.Arbitrary<Shape>[] = [
      fc.array(fc.tuple(...factors), few).map((terms) => ({ kind: 'modes', terms })),
      fc.array(droplet, few).map((terms) => ({ kind: 'droplets', terms })),
    ];
    if (this.mirror === undefined) shapes.push(fc.nat(999).map((seed) => ({ kind: 'noise', seed })));
    return fc
      .tuple(
        fc.oneof(...shapes),
        fc.oneof(fc.constant(0), fc.integer({ min: 1, max: MAX_SMALLNESS })),
        fc.oneof(fc.integer({ min: -10, max: 10 }), fc.constantFrom(10, -10)),
      )
      .map(([shape, smallness, position]) => ({ shape, smallness, position }));
  }

  /** So many whole waves along each axis, off centre so that the integral is not zero. */
  smooth(waves = 1, smallness = 0.8, position = 8): State {
    const term = this.domain.map(({ boundary }): Wave => [boundary === 'periodic' ? waves : 2 * waves, 0]);
    return { shape: { kind: 'modes', terms: [term] }, smallness, position };
  }

  /** Sharp and without a symmetry. Unlike noise, it does not magnify the rounding of coordinates beyond use. */
  ragged(position: number): State {
    const terms = [17, 61].map((place, j): Droplet => [
      this.domain.map((_, k) => (place + 37 * k * (j + 1)) % 100),
      21 - 8 * j,
      2,
    ]);
    return { shape: { kind: 'droplets', terms }, smallness: 1, position };
  }

  text({ shape, smallness, position, inverted }: State, [min, max]: Range): string {
    const amplitude = Number((((max - min) / 2) * 10 ** (-smallness / 4)).toPrecision(smallness ? 2 : 12));
    const centre = tidy((min + max) / 2 + (((max - min) / 2 - amplitude) * position) / 10);
    const varying = this.shapeText(shape);
    if (!varying) return String(centre);
    const lead = centre ? `${centre} ${inverted ? '-' : '+'} ` : inverted ? '-' : '';
    return `${lead}${amplitude === 1 ? '' : `${amplitude} * `}${varying}`;
  }

  /** `state`, bent to take the value `wall` on the Dirichlet walls: smoothly, or else within half a cell. */
  meeting(state: string, wall: string, smoothly: boolean): string {
    const windows = this.domain.shape ? this.windowsOfShape(smoothly) : this.windowsOfBox(smoothly);
    return windows.length ? `(${wall}) + (${state} - (${wall})) * ${windows.join(' * ')}` : state;
  }

  private windowsOfShape(smoothly: boolean): string[] {
    const { level, probes } = this.domain.shape!;
    if (!hasDirichletWall(this.domain)) return [];
    const depth = `max(0, ${textOf(div(level, constant(extremes(sample(level, probes))[0])))})`;
    return [smoothly ? `min(1, ${depth})` : `min(1, ${Math.max(...this.cells)} * ${depth})`];
  }

  private windowsOfBox(smoothly: boolean): string[] {
    return this.domain.flatMap((axis, k) => {
      const [position, rate] = [this.positions[k], 2 * this.cells[k]];
      const ends = dirichletEnds(axis);
      const distances = [position, `(1 - ${position})`].filter((_, end) => ends[end]);
      if (!distances.length) return [];
      if (smoothly) return distances.length > 1 ? `sin(pi * ${position})` : `sin(pi / 2 * ${distances[0]})`;
      return `min(1, ${distances.map((distance) => `${rate} * ${distance}`).join(', ')})`;
    });
  }

  /** In hundredths of the box. A place off the shape is moved to the nearest within it. */
  private onShape(place: readonly number[]): readonly number[] {
    const { domain } = this;
    const coordinates = domain.map((axis, k) => Float64Array.of(axis.min + (lengthOf(axis) * place[k]) / 100));
    if (!(domain.shape && domain.shape.beyond(coordinates)[0] > 0)) return place;
    const { probes } = domain.shape;
    const [{ index }] = nearestPoints(probes, { kind: 'points', coordinates }, domain);
    return domain.map((axis, k) => Math.round((100 * (probes.coordinates[k][index] - axis.min)) / lengthOf(axis)));
  }

  /** Empty for the mode without a wave. */
  private shapeText(shape: Shape): string {
    if (shape.kind === 'noise') return `noise(${shape.seed})`;
    if (shape.kind === 'droplets') {
      const all = shape.terms.map((droplet) => this.dropletText(droplet));
      return all.length > 1 ? `max(${all.join(', ')})` : all[0];
    }
    const terms = shape.terms.map((term) => this.productText(term)).filter(Boolean);
    const modes = terms.length > 1 ? `(${terms.join(' + ')}) / ${terms.length}` : (terms[0] ?? '');
    return modes && shape.square ? `tanh(1000 * ${modes})` : modes;
  }

  /** Between walls a phase can only turn the cosine into a sine. */
  private productText(waves: readonly Wave[]): string {
    return waves
      .flatMap(([count, phase], k) => {
        if (!count) return [];
        if (this.domain[k].boundary !== 'periodic')
          return `${phase ? 'sin' : 'cos'}(${count} * pi * ${this.positions[k]})`;
        return `cos(${2 * count} * pi * ${this.positions[k]}${phase ? ` + ${phase / 10}` : ''})`;
      })
      .join(' * ');
  }

  /** Round, with an interface from a tenth of the domain down to far below a cell. */
  private dropletText([drawn, radius, sharpness]: Droplet): string {
    const place = this.onShape(drawn);
    const squares = this.domain.map((axis, k) => {
      const offset = `${this.positions[k]} - ${place[k] / 100}`;
      return axis.boundary === 'periodic' ? `(sin(pi * (${offset})) / pi)^2` : `(${offset})^2`;
    });
    return `tanh(${10 * 2 ** sharpness} * (${radius / 100} - sqrt(${squares.join(' + ')})))`;
  }
}
