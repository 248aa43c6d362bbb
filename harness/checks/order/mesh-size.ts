/** The sizes of the meshes that a scheme returned, which need not be those of the cells it was asked for. */
import { countOf, lengthOf, spacingOf, type Domain } from '../../../numerics/domain.js';
import { pointCount, type Mesh } from '../../../numerics/mesh.js';

interface Meshed {
  cells: readonly number[];
  mesh: Mesh;
}

export interface MeshSizes {
  /** For each level. Where there is a choice they are those that shrink most, and so give the lowest order. */
  sizes: number[];
  /** By what factor the order could be higher, with the sizes that shrink least. */
  leeway: number;
  /** For each axis, whether it gets finer. */
  refined: boolean[];
  /** Why these are not the spacings of the case, as a clause. */
  departure?: string;
}

/** Ratios of refinement whose logarithms differ by less than this share are the same. */
const ALIKE = 0.05;

const shrinking = (sizes: readonly number[]): number => Math.log(sizes[0] / sizes.at(-1)!);

function countAlong({ cells, mesh }: Meshed, axis: number): number {
  if (mesh.kind === 'grid') return mesh.axes[axis].length;
  return cells[axis] * (pointCount(mesh) / countOf(cells)) ** (1 / cells.length);
}

/** For each pair of levels: 1 if the mesh gained more points than asked, -1 if fewer, 0 if two at the walls explain it. */
function surplus(levels: readonly Meshed[], axis: number): number[] {
  return levels.slice(1).map((fine, k) => {
    const coarse = levels[k];
    const asked = Math.log(fine.cells[axis] / coarse.cells[axis]);
    const excess = Math.log(countAlong(fine, axis) / countAlong(coarse, axis)) - asked;
    const walls = Math.max(...coarse.cells.map((count, other) => Math.abs(2 / count - 2 / fine.cells[other])));
    return Math.abs(excess) <= walls + ALIKE * Math.abs(asked) + 1e-9 ? 0 : Math.sign(excess);
  });
}

/** Of scattered points only the ratios are known, so the coarsest mesh is taken to be as asked. */
function measured(levels: readonly Meshed[], domain: Domain, axis: number): number[] {
  const length = lengthOf(domain[axis]);
  return levels.map((level) => {
    if (level.mesh.kind === 'points')
      return ((length / levels[0].cells[axis]) * countAlong(levels[0], axis)) / countAlong(level, axis);
    const points = level.mesh.axes[axis];
    return points.length > 1 ? (points.at(-1)! - points[0]) / (points.length - 1) : length;
  });
}

/** Along one axis, where every mesh comes with its cells. */
function cellSizes(levels: readonly Meshed[], axis: number): number[] | undefined {
  const sizes = levels.map(({ mesh }) => (mesh.kind === 'points' ? mesh.cells?.spacings[axis] : undefined));
  return sizes.every((size) => size !== undefined) ? sizes.map((size) => Number(size.toPrecision(10))) : undefined;
}

/** `levels` run from coarse to fine. */
export function meshSizes(levels: readonly Meshed[], domain: Domain): MeshSizes {
  const scattered = levels[0].mesh.kind === 'points';
  let departure: string | undefined;
  const alongAxes = domain.map((axis, k) => {
    const own = cellSizes(levels, k);
    if (own) return [own];
    const [asked, excess] = [levels.map(({ cells }) => lengthOf(axis) / cells[k]), surplus(levels, k)];
    if (!excess.some(Boolean)) return [asked];
    departure = 'the meshes do not shrink as "cells" does, so h is taken from the points returned';
    // An adaptive mesh gains fewer points than asked, and may yet be as fine where it matters.
    const adaptive = scattered && excess.every((sign) => sign < 0);
    return adaptive ? [measured(levels, domain, k), asked] : [measured(levels, domain, k)];
  });
  const refined = alongAxes.map(([sizes]) => shrinking(sizes) > 0);
  const choices = alongAxes.flat().filter((sizes) => shrinking(sizes) > 0);
  const [fastest, ...others] = choices.sort((a, b) => shrinking(b) - shrinking(a));
  const leeway = others.length ? shrinking(fastest) / shrinking(others.at(-1)!) : 1;
  if (!fastest) return { sizes: levels.map(({ cells }) => spacingOf(domain, cells)), leeway: 1, refined };
  if (!departure && leeway < 1 + 2 * ALIKE) {
    const sizes = levels.map(({ cells }, level) =>
      cellSizes(levels, 0) ? Math.min(...choices.map((along) => along[level])) : spacingOf(domain, cells),
    );
    return { sizes, leeway: 1, refined };
  }
  departure ??= 'the axes are not refined alike, so h is the spacing of the one that is refined most';
  return { sizes: fastest, leeway, refined, departure };
}
