/**
 * Step 4 solved exactly, among phases given by a label at each vertex of a lattice. The length of the front is
 * counted by the links that it cuts, with the Cauchy-Crofton weights of Boykov and Kolmogorov, Computing geodesics and
 * minimal surfaces via graph cuts: cell area times the angle that a direction stands for, over twice its length.
 */
import { lengthOf } from '../../numerics/domain.js';
import { InputError } from '../../numerics/input-error.js';
import { MinCut, type Links } from '../../numerics/min-cut.js';
import type { Problem } from '../scheme.js';
import { withPhases } from './crystal.js';
import { driveOf } from './energy.js';
import type { Material } from './material.js';
import type { Minimiser } from './minimiser.js';
import { cornersOf, patchesOf } from './patches.js';
import { sumMoments, WHOLE } from './phases.js';

const MAX_ASPECT = 2;
const MAX_LINKS = 2 ** 25;

const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : Math.abs(a));

function directionsOf(reach: number, [width, height]: number[]): { di: number; dj: number; weight: number }[] {
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, k) => k - reach);
  const directions = offsets
    .flatMap((di) => offsets.map((dj) => ({ di, dj, angle: Math.atan2(dj * height, di * width) })))
    .filter(({ di, dj }) => gcd(di, dj) === 1)
    .sort((a, b) => a.angle - b.angle);
  return directions.map(({ di, dj }, k) => {
    const span = directions[(k + 1) % directions.length].angle - directions.at(k - 1)!.angle;
    const angle = ((span + 2 * Math.PI) % (2 * Math.PI)) / 2;
    return { di, dj, weight: (width * height * angle) / (2 * Math.hypot(di * width, dj * height)) };
  });
}

/** Weighted by length. Links are mirrored in the walls, so that a front has its full length up to them, and a wall none. */
function linksOf({ domain, cells, options }: Problem): Links {
  const [nx, ny] = cells;
  const reach = Number(options.reach);
  const spacings = domain.map((axis, k) => lengthOf(axis) / cells[k]);
  if (options.mesh !== 'diagonal' && options.mesh !== 'union-jack')
    throw new InputError('min-cut needs vertices on a lattice: use the mesh diagonal or union-jack');
  if (Math.max(...spacings) > (1 + 1e-9) * MAX_ASPECT * Math.min(...spacings))
    throw new InputError(`min-cut measures lengths badly on cells more than ${MAX_ASPECT} times as long as wide`);
  if (reach > Math.min(nx, ny))
    throw new InputError(`a reach of ${reach} needs at least as many cells along each axis`);
  const directions = directionsOf(reach, spacings);
  if ((directions.length * nx * ny) / 2 > MAX_LINKS)
    throw new InputError(`min-cut takes at most ${MAX_LINKS} links: use fewer cells or a shorter reach`);
  const mirrored = (index: number, last: number): number => last - Math.abs(last - Math.abs(index));
  const [ends, weights]: number[][] = [[], []];
  for (let j = 0; j <= ny; j++) {
    for (let i = 0; i <= nx; i++) {
      const share = (i % nx ? 1 : 0.5) * (j % ny ? 1 : 0.5);
      for (const { di, dj, weight } of directions) {
        const [from, to] = [j * (nx + 1) + i, mirrored(j + dj, ny) * (nx + 1) + mirrored(i + di, nx)];
        // Each link is met from both of its ends, with the same weight.
        if (from >= to) continue;
        ends.push(from, to);
        weights.push(share * weight);
      }
    }
  }
  return { ends: Int32Array.from(ends), weights: Float64Array.from(weights) };
}

export function minCutMinimiser(problem: Problem, material: Material): Minimiser {
  const { ends, weights } = linksOf(problem);
  const [nx, ny] = problem.cells;
  const cut = new MinCut((nx + 1) * (ny + 1), { ends, weights: weights.map((weight) => material.tension * weight) });

  const phasesOf: Minimiser['phasesOf'] = (mesh, labels) => ({
    mesh,
    values: labels,
    perimeter: weights.reduce(
      (total, weight, k) => total + weight * Math.abs(labels[ends[2 * k]] - labels[ends[2 * k + 1]]),
      0,
    ),
    ...sumMoments(mesh, (corner) => (labels[mesh.corners[corner]] * mesh.area(Math.floor(corner / 3))) / 3),
    pieces: (triangle) => [{ corners: WHOLE, chi: cornersOf(mesh, triangle).map((vertex) => labels[vertex]) }],
  });

  return {
    phasesOf,
    valuesOf: ({ x, y }, region) => x.map((_, vertex) => Number(region(x[vertex], y[vertex]))),
    minimise(crystal) {
      const { mesh, values } = crystal.phases;
      const { inA, inB, elastic } = driveOf(material, crystal);
      const rewards = patchesOf(mesh).volumes.map((volume, vertex) => volume * (values[vertex] ? inA : inB)[vertex]);
      elastic.forEach((drive, triangle) => {
        if (drive) for (const vertex of cornersOf(mesh, triangle)) rewards[vertex] += (drive * mesh.area(triangle)) / 3;
      });
      const labels = cut.solve(rewards);
      return labels.every((label, vertex) => label === values[vertex])
        ? crystal
        : withPhases(crystal, phasesOf(mesh, labels));
    },
  };
}
