/** Reads the triangles of a Gmsh file in the ASCII formats 2.2 and 4.1. Points, lines and groups are passed over. */
import type { Domain } from '../numerics/domain.js';
import { flawIn } from '../numerics/fem/soundness.js';
import { Triangulation } from '../numerics/fem/triangulation.js';
import { InputError, messageOf } from '../numerics/input-error.js';
import { readText } from './text-file.js';

const MAX_MESH_BYTES = 256 * 2 ** 20;
const TRIANGLE = 2;
/** Gmsh's element types for a point and for lines of the first five orders. */
const LOWER_DIMENSIONAL = new Set([15, 1, 8, 26, 27, 28]);

class Lines {
  private readonly lines: string[];
  /** How many lines were read. */
  at = 0;

  constructor(private readonly path: string) {
    this.lines = readText(path, MAX_MESH_BYTES).split('\n');
  }

  error(cause: string): InputError {
    return new InputError(`${this.path}:${this.at}: ${cause}`);
  }

  enter(section: string): void {
    this.at = this.lines.findIndex((line) => line.trim().toLowerCase() === `$${section.toLowerCase()}`) + 1;
    if (!this.at) throw new InputError(`${this.path}: there is no $${section} section; is this a Gmsh mesh?`);
  }

  /** The next line that is not blank, which must hold at least `count` numbers. */
  numbers(count: number): number[] {
    while (this.at < this.lines.length && !this.lines[this.at].trim()) this.at++;
    const line = this.lines[this.at++]?.trim();
    if (line === undefined) throw this.error('the file ends early');
    const numbers = line.split(/\s+/).map(Number);
    if (numbers.length < count || !numbers.every(Number.isFinite))
      throw this.error(`expected ${count} numbers, found "${line.slice(0, 60)}"`);
    return numbers;
  }

  /** A section whose header counts too few entries would otherwise lose the rest silently. */
  leave(section: string): void {
    while (this.lines[this.at]?.trim() === '') this.at++;
    if (this.lines[this.at++]?.trim().toLowerCase() !== `$end${section.toLowerCase()}`)
      throw this.error(`expected $End${section}`);
  }
}

type Nodes = Map<number, number[]>;

function readNodes(lines: Lines, blocks: boolean): Nodes {
  const nodes: Nodes = new Map();
  lines.enter('Nodes');
  for (let left = lines.numbers(1)[0]; left > 0; left--) {
    const [tag, ...rest] = lines.numbers(4);
    const tags: number[] = [];
    while (blocks && tags.length < rest[2]) tags.push(lines.numbers(1)[0]);
    for (const each of tags) nodes.set(each, lines.numbers(3));
    if (!blocks) nodes.set(tag, rest);
  }
  lines.leave('Nodes');
  return nodes;
}

/** The node tags and the line of each triangle. Format 2.2 repeats one for each physical group that it is in. */
function readTriangles(lines: Lines, blocks: boolean, nodes: Nodes): { tags: number[]; line: number }[] {
  const triangles = new Map<string, { tags: number[]; line: number }>();
  const add = (type: number, tags: number[]): void => {
    if (LOWER_DIMENSIONAL.has(type)) return;
    if (type !== TRIANGLE)
      throw lines.error(`elements of type ${type} are not supported; mesh with three-node triangles`);
    if (tags.length !== 3 || !tags.every((tag) => nodes.has(tag)))
      throw lines.error('a triangle needs three nodes from $Nodes');
    triangles.set(tags.toSorted((a, b) => a - b).join(), { tags, line: lines.at });
  };
  lines.enter('Elements');
  for (let left = lines.numbers(1)[0]; left > 0; left--) {
    const header = lines.numbers(4);
    if (!blocks) add(header[1], header.slice(3 + header[2]));
    else for (let count = header[3]; count > 0; count--) add(header[2], lines.numbers(2).slice(1));
  }
  lines.leave('Elements');
  return [...triangles.values()];
}

/** With `domain`, the mesh must fit it. */
export function readGmsh(path: string, domain?: Domain): Triangulation {
  const lines = new Lines(path);
  lines.enter('MeshFormat');
  const [version, binary] = lines.numbers(2);
  if (binary || (version !== 4.1 && Math.floor(version) !== 2))
    throw lines.error('save the mesh as ASCII, in format 2.2 or 4.1');
  const nodes = readNodes(lines, version === 4.1);
  const triangles = readTriangles(lines, version === 4.1, nodes);
  const tags = triangles.flatMap((triangle) => triangle.tags);
  if (!tags.length)
    throw new InputError(`${path}: there are no triangles; if it has physical groups, put the surface in one`);

  const used = [...new Set(tags)];
  const numbers = new Map(used.map((tag, k) => [tag, k]));
  const [x, y, z] = [0, 1, 2].map((axis) => Float64Array.from(used, (tag) => nodes.get(tag)![axis]));
  if (z.some((height) => Math.abs(height - z[0]) > 1e-12))
    throw new InputError(`${path}: the mesh is not in a plane of constant z`);
  let mesh: Triangulation;
  try {
    mesh = new Triangulation(
      x,
      y,
      Int32Array.from(tags, (tag) => numbers.get(tag)!),
    );
  } catch (error) {
    throw new InputError(`${path}: ${messageOf(error)}`);
  }
  const flaw = flawIn(mesh, domain);
  if (!flaw) return mesh;
  throw new InputError(
    `${path}${flaw.triangle === undefined ? '' : `:${triangles[flaw.triangle].line}`}: ${flaw.cause}`,
  );
}
