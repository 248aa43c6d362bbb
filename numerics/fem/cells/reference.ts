/** Lagrange elements on the unit simplex and the unit cube, with their nodes in the order of VTK's cells. */
import { solveDense } from '../../linear/dense.js';

export type Point = readonly number[];

export interface CellElement {
  name: string;
  dimension: number;
  simplex: boolean;
  degree: number;
  /** In reference coordinates, the corners first. */
  nodes: readonly Point[];
  /** The exponents of the monomials that span its functions. */
  powers: readonly Point[];
  /** The coefficients of each node's shape function. */
  shapes: readonly Point[];
  /** Each way to number the same cell from other corners, as the node that takes each place. */
  symmetries: readonly Point[];
}

/** Every list of `length` of the `items`. */
export function tuples<T>(items: readonly T[], length: number): T[][] {
  return length ? tuples(items, length - 1).flatMap((rest) => items.map((item) => [item, ...rest])) : [[]];
}

/** Every distinct order of the `items`. */
export function permutations(items: Point): number[][] {
  if (!items.length) return [[]];
  return [...new Set(items)].flatMap((item) =>
    permutations(items.toSpliced(items.indexOf(item), 1)).map((rest) => [item, ...rest]),
  );
}

const total = (point: Point): number => point.reduce((a, b) => a + b);

/** The images of a point under each symmetry of the cell. */
function imagesOf(point: Point, simplex: boolean): Point[] {
  const parts = simplex ? [...point, 1 - total(point)] : point;
  const turned = permutations([...parts.keys()]).map((order) => point.map((_, k) => parts[order[k]]));
  if (simplex) return turned;
  const flips = tuples([false, true], point.length);
  return turned.flatMap((image) => flips.map((flip) => image.map((part, k) => (flip[k] ? 1 - part : part))));
}

/** `places` has a word for each node, whose digits are its coordinates times the degree. */
function element(name: string, degree: number, places: string, spans: (powers: Point) => boolean): CellElement {
  const nodes = places.split(' ').map((word) => [...word].map((digit) => Number(digit) / degree));
  const dimension = nodes[0].length;
  const simplex = nodes.every((node) => total(node) <= 1);
  const powers = tuples([0, 1, 2].slice(0, degree + 1), dimension).filter(spans);
  const shapes = solveDense(
    nodes.map((node) => powers.map((power) => node.reduce((product, part, k) => product * part ** power[k], 1))),
    nodes.map((_, i) => nodes.map((_, j) => Number(i === j))),
  )!;
  const [words, images] = [nodes.map(String), nodes.map((node) => imagesOf(node, simplex))];
  const symmetries = images[0].map((_, k) => images.map((image) => words.indexOf(String(image[k]))));
  return { name, dimension, simplex, degree, nodes, powers, shapes, symmetries };
}

const upTo = (degree: number) => (powers: Point) => total(powers) <= degree;
const all = (): boolean => true;
const serendipity = (powers: Point): boolean => powers.filter((power) => power === 2).length < 2;
const QUADRILATERAL = '00 20 22 02 10 21 12 01';
const HEXAHEDRON = '000 200 220 020 002 202 222 022 100 210 120 010 102 212 122 012 001 201 221 021';

const ELEMENTS = [
  element('line', 1, '0 1', all),
  element('line', 2, '0 2 1', all),
  element('triangle', 1, '00 10 01', upTo(1)),
  element('triangle', 2, '00 20 02 10 11 01', upTo(2)),
  element('quadrilateral', 1, '00 10 11 01', all),
  element('quadrilateral', 2, QUADRILATERAL, serendipity),
  element('quadrilateral', 2, `${QUADRILATERAL} 11`, all),
  element('tetrahedron', 1, '000 100 010 001', upTo(1)),
  element('tetrahedron', 2, '000 200 020 002 100 110 010 001 101 011', upTo(2)),
  element('hexahedron', 1, '000 100 110 010 001 101 111 011', all),
  element('hexahedron', 2, HEXAHEDRON, serendipity),
  element('hexahedron', 2, `${HEXAHEDRON} 011 211 101 121 110 112 111`, all),
];

export function elementOf(name: string, nodes: number): CellElement | undefined {
  return ELEMENTS.find((known) => known.name === name && known.nodes.length === nodes);
}

export const centreOf = ({ dimension, simplex }: CellElement): Point =>
  new Array<number>(dimension).fill(1 / (simplex ? dimension + 1 : 2));

/** By how much a point in reference coordinates is outside the cell; negative inside. */
export function excessOf({ simplex }: CellElement, point: Point): number {
  return Math.max(-Math.min(...point), (simplex ? total(point) : Math.max(...point)) - 1);
}
