/** Shape functions on the reference triangle. */

/** P0 is constant on each triangle. iso-P2 has the nodes of P2 and is linear on each quarter of a triangle. */
export type Element = 'P0' | 'P1' | 'P2' | 'P3' | 'iso-P2';
export const DEGREES: Record<Element, number> = { P0: 0, P1: 1, P2: 2, P3: 3, 'iso-P2': 2 };

/** Barycentric coordinates times the degree. */
type Node = readonly [number, number, number];

/** The corners, then the nodes on the edge opposite each, anticlockwise, then the inner one. */
export function nodesOfDegree(degree: number): Node[] {
  if (!degree) return [[0, 0, 0]];
  const rotated = (node: number[], k: number): Node => [node[(3 - k) % 3], node[(4 - k) % 3], node[(5 - k) % 3]];
  const onEdge = Array.from({ length: degree - 1 }, (_, step) => [0, degree - 1 - step, step + 1]);
  return [
    ...[0, 1, 2].map((k) => rotated([degree, 0, 0], k)),
    ...[0, 1, 2].flatMap((k) => onEdge.map((node) => rotated(node, k))),
    ...(degree === 3 ? [[1, 1, 1] as const] : []),
  ];
}

/** A value and its derivatives in the three barycentric coordinates. */
type Jet = [value: number, slopes: number[]];

/** Silvester's product: for each coordinate, the polynomial that vanishes on the node lines below the node. */
function lagrange(node: Node, degree: number, point: number[]): Jet {
  const factors = node.map((count, k) => {
    let [value, slope] = [1, 0];
    for (let line = 0; line < count; line++) {
      const factor = (degree * point[k] - line) / (line + 1);
      [value, slope] = [value * factor, slope * factor + (value * degree) / (line + 1)];
    }
    return { value, slope };
  });
  const slopes = factors.map(({ slope }, k) => slope * factors[(k + 1) % 3].value * factors[(k + 2) % 3].value);
  return [factors[0].value * factors[1].value * factors[2].value, slopes];
}

/** A hat on the lattice of midpoints falls with whichever coordinate is furthest from the node's. */
function hat(node: Node, point: number[]): Jet {
  const offsets = node.map((count, k) => 2 * point[k] - count);
  const k = offsets.reduce((best, offset, other) => (Math.abs(offset) > Math.abs(offsets[best]) ? other : best), 0);
  const value = 1 - Math.abs(offsets[k]);
  return value > 0 ? [value, [0, 0, 0].with(k, -2 * Math.sign(offsets[k]))] : [0, [0, 0, 0]];
}

/** For each shape function, its value and its derivatives in xi and eta. */
export function shapesAt(element: Element, xi: number, eta: number): [number, number, number][] {
  const point = [1 - xi - eta, xi, eta];
  return nodesOfDegree(DEGREES[element]).map((node) => {
    const [value, slopes] = element === 'iso-P2' ? hat(node, point) : lagrange(node, DEGREES[element], point);
    return [value, slopes[1] - slopes[0], slopes[2] - slopes[0]];
  });
}
