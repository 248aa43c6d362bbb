/** A stepper whose state is finite-element functions on one triangulation. */
import { resolve } from 'node:path';
import { readGmsh } from '../../formats/gmsh.js';
import { DEGREES } from '../../numerics/fem/basis.js';
import { disc, PATTERNS, rectangle, type Pattern } from '../../numerics/fem/meshes.js';
import { Points } from '../../numerics/fem/points.js';
import { onQuarters, ruleOfDegree } from '../../numerics/fem/quadrature.js';
import { refine } from '../../numerics/fem/refine.js';
import type { ElementFunction, Space } from '../../numerics/fem/space.js';
import type { Triangulation } from '../../numerics/fem/triangulation.js';
import { InputError, suggest } from '../../numerics/input-error.js';
import { Workspace } from '../../numerics/kernel/workspace.js';
import type { Field } from '../../numerics/mesh.js';
import type { OptionSpec, Problem, Stepper } from '../scheme.js';
import { statefulStepper, type Carried, type Method } from './stateful-stepper.js';

const MAX_TRIANGLES = 2 ** 22;

/** The option that `triangulate` reads. */
export function meshOption(usual: Pattern | 'disc'): { mesh: OptionSpec } {
  return { mesh: { description: `${PATTERNS.join(', ')}, disc, or the path of a Gmsh file (.msh)`, default: usual } };
}

/** A mesh from a file is cut in four until no edge is longer than the diagonal of a cell. */
function imported(path: string, { domain, cells }: Problem): Triangulation {
  let mesh = readGmsh(path, domain);
  const diagonal = Math.hypot(...domain.map(({ min, max }, k) => (max - min) / cells[k]));
  const isCoarse = (): boolean => mesh.edgesOf.some((edge) => mesh.length(edge) > (1 + 1e-9) * diagonal);
  while (isCoarse()) {
    if (4 * mesh.triangleCount > MAX_TRIANGLES)
      throw new InputError(`${path}: refining it to these cells takes over ${MAX_TRIANGLES} triangles`);
    mesh = refine(mesh, () => true).mesh;
  }
  return mesh;
}

/** A disc has half as many rings as the domain has cells across. */
export function triangulate(problem: Problem): Triangulation {
  const { domain, cells, options, folder } = problem;
  const choice = String(options.mesh);
  if (4 * cells[0] * cells[1] > MAX_TRIANGLES)
    throw new InputError(`finite elements take at most ${MAX_TRIANGLES / 4} cells`);
  if (/\.msh$/i.test(choice)) return imported(resolve(folder, choice), problem);
  if (choice === 'disc') return disc(domain, Math.ceil(cells[0] / 2));
  const pattern = PATTERNS.find((known) => known === choice);
  if (!pattern) throw new InputError(`unknown mesh "${choice}"${suggest(choice, [...PATTERNS, 'disc', 'FILE.msh'])}`);
  return rectangle(domain, cells, pattern);
}

/** The nodes on Dirichlet walls. An edge of the boundary belongs to the axis whose ends it is nearer to. */
export function dirichletNodes({ domain }: Problem, space: Space): Int32Array {
  return space.boundary((...point) => {
    const [across, up] = domain.map(({ min, max }, k) => Math.min(point[k] - min, max - point[k]) / (max - min));
    return domain[across < up ? 0 : 1].boundary === 'dirichlet';
  });
}

export interface ElementMethod extends Method {
  fields: Record<string, ElementFunction>;
  /** Further fields, computed when asked for. */
  outputs?(time: number): Record<string, Field>;
  /** Whatever else is carried from one step to the next. */
  state?: Record<string, Carried>;
}

export function elementStepper(
  problem: Problem,
  build: (workspace: Workspace, mesh: Triangulation) => ElementMethod,
  mesh = triangulate(problem),
): Stepper {
  const workspace = new Workspace();
  const method = build(workspace, mesh);
  const functions = Object.entries(method.fields);
  const elements = functions.map(([, u]) => u.space.element);
  // Fine enough to integrate the square of an error, whose leading term is of one degree more than the elements.
  const degree = 2 * Math.max(...elements.map((element) => (element === 'iso-P2' ? 1 : DEGREES[element]))) + 2;
  const rule = elements.includes('iso-P2') ? onQuarters(ruleOfDegree(degree)) : ruleOfDegree(degree);
  let points: Points | undefined;
  return statefulStepper(workspace, method, { ...method.fields, ...method.state }, (time) => ({
    ...Object.fromEntries(
      functions.map(([name, u]) => [name, (points ??= new Points(workspace, mesh, rule)).field(u)]),
    ),
    ...method.outputs?.(time),
  }));
}
