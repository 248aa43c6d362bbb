/**
 * The extension of Section 4. By the isoperimetric inequality a patch omega in one phase holds no new front if
 *
 *   sigma sqrt(k pi) >= M sqrt(|omega|),   (21), (22)
 *
 * where k is 4 inside, 2 on a wall and 1 in a right-angled corner. M must be the largest gain in the patch, not the
 * smallest as transcribed. Any other patch is searched for a closed front that meets (19), then refined and searched again.
 */
import { refine } from '../../numerics/fem/refine.js';
import type { Triangulation } from '../../numerics/fem/triangulation.js';
import { refined, withPhases, type Crystal } from './crystal.js';
import { Landscape } from './landscape.js';
import type { Material } from './material.js';
import { cornersOf } from './patches.js';
import { propagate } from './propagation.js';

/** psi at the end of a spoke, as a share of its size at the centre, for a front through the midpoint or the end. */
const [MIDPOINT, CORNER] = [1, 1e-3];

interface Search {
  /** n_ref: the most levels of refinement. */
  depth: number;
  /** The area below which a triangle is not refined. */
  finest: number;
  /** False keeps refinements that found nothing, as the last row of Table 1 does. */
  undo: boolean;
  count(name: string, amount: number): void;
}

/** The angle that the domain fills at a vertex: k pi is twice this. */
function angleAt({ mesh, patches }: Landscape, vertex: number): number {
  const { x, y } = mesh;
  return patches.triangles[vertex].reduce((total, triangle) => {
    const [a, b] = cornersOf(mesh, triangle).filter((corner) => corner !== vertex);
    const dot = (x[a] - x[vertex]) * (x[b] - x[vertex]) + (y[a] - y[vertex]) * (y[b] - y[vertex]);
    return total + Math.atan2(2 * mesh.area(triangle), dot);
  }, 0);
}

function mayHoldFront(landscape: Landscape, vertex: number): boolean {
  const { mesh, patches, tension } = landscape;
  if (landscape.touchesFront(vertex)) return false;
  let largest = 0;
  for (const triangle of patches.triangles[vertex]) {
    for (let k = 0; k < 3; k++) largest = Math.max(largest, landscape.urge(mesh.corners[3 * triangle + k], triangle));
  }
  return largest > 0 && largest * patches.sizes[vertex] > tension * Math.sqrt(2 * angleAt(landscape, vertex));
}

/** Tries fronts through the midpoints and the ends of the spokes: all of one kind, then each spoke changed if that gains. */
function nucleate(landscape: Landscape, vertex: number): boolean {
  const ring = landscape.patches.neighbours[vertex];
  const size = (landscape.psi[vertex] < 0 ? -1 : 1) * landscape.patches.sizes[vertex];
  return [
    [CORNER, MIDPOINT],
    [MIDPOINT, CORNER],
  ].some(([usual, other]) =>
    landscape.attemptAll([vertex, ...ring], () => {
      landscape.move(vertex, -size);
      for (const end of ring) landscape.move(end, usual * size);
      for (const end of ring) landscape.attempt(end, other * size);
    }),
  );
}

/** The vertices that got a front, and those still in doubt. Fronts that meet merge, as they share one level set. */
function searchPatches(landscape: Landscape): { nuclei: number[]; doubtful: number[] } {
  const [nuclei, doubtful]: number[][] = [[], []];
  for (let vertex = 0; vertex < landscape.psi.length; vertex++) {
    if (mayHoldFront(landscape, vertex)) (nucleate(landscape, vertex) ? nuclei : doubtful).push(vertex);
  }
  return { nuclei, doubtful };
}

/** A crystal on a refinement of the mesh that a search began with, and the triangle of that mesh that holds each new one. */
interface Trial {
  crystal: Crystal;
  origins: Int32Array;
}

function deepen({ crystal, origins }: Trial, marked: (triangle: number) => boolean, search: Search): Trial {
  const { mesh } = crystal.phases;
  const refinement = refine(mesh, (triangle) => marked(triangle) && mesh.area(triangle) > search.finest);
  search.count('refinedTriangles', refinement.mesh.triangleCount - mesh.triangleCount);
  return { crystal: refined(crystal, refinement), origins: refinement.parents.map((parent) => origins[parent]) };
}

const trianglesAround = ({ patches }: Landscape, vertices: number[]): number[] =>
  vertices.flatMap((vertex) => patches.triangles[vertex]);

const identity = ({ triangleCount }: Triangulation): Int32Array =>
  Int32Array.from({ length: triangleCount }, (_, k) => k);

/** Refines the patches in doubt until one holds a front or none is in doubt. Only the refinement under a front is kept. */
function searchFiner(material: Material, crystal: Crystal, suspects: number[], search: Search): Crystal {
  const start: Trial = { crystal, origins: identity(crystal.phases.mesh) };
  let [trial, marked] = [start, new Set(suspects)];
  for (let level = 1; level <= search.depth && marked.size; level++) {
    trial = deepen(trial, (triangle) => marked.has(triangle), search);
    const probe = new Landscape(material, trial.crystal);
    const { nuclei, doubtful } = searchPatches(probe);
    marked = new Set(trianglesAround(probe, doubtful));
    if (!nuclei.length) continue;

    const fertile = new Set(trianglesAround(probe, nuclei).map((triangle) => trial.origins[triangle]));
    let kept = search.undo ? start : trial;
    for (let k = 0; search.undo && k < level; k++) {
      const { origins } = kept;
      kept = deepen(kept, (triangle) => fertile.has(origins[triangle]), search);
    }
    const landscape = new Landscape(material, kept.crystal);
    const found = searchPatches(landscape).nuclei.length;
    if (!found) continue;
    search.count('nuclei', found);
    propagate(landscape);
    return withPhases(kept.crystal, landscape.phases());
  }
  const grew = trial.origins.length > start.origins.length;
  return grew && !search.undo ? trial.crystal : crystal;
}

/** After `landscape` has been propagated. */
export function withNuclei(material: Material, crystal: Crystal, landscape: Landscape, search: Search): Crystal {
  const { nuclei, doubtful } = searchPatches(landscape);
  search.count('nuclei', nuclei.length);
  if (nuclei.length) propagate(landscape);
  const moved = withPhases(crystal, landscape.phases());
  const suspects = trianglesAround(
    landscape,
    doubtful.filter((vertex) => mayHoldFront(landscape, vertex)),
  ).filter((triangle) => landscape.mesh.area(triangle) > search.finest);
  return suspects.length ? searchFiner(material, moved, suspects, search) : moved;
}
