/** Symmetric quadrature on the reference cells, with positive weights that add up to the cell's volume. */
import { gauss, ruleOfDegree } from '../quadrature.js';
import { permutations, tuples, type CellElement, type Point } from './reference.js';

type CellRule = readonly { point: Point; weight: number }[];

/** The points of a tetrahedron with these barycentric coordinates in any order. */
const orbit = (weight: number, ...parts: number[]): CellRule =>
  permutations(parts).map((order) => ({ point: order.slice(1), weight }));
const nearCorners = (weight: number, a: number): CellRule => orbit(weight, a, a, a, 1 - 3 * a);

/** Exact to degree 5: Walkington, Quadrature on simplices of arbitrary dimension (2000). */
const NEAR_EDGE = 0.04550370412564965;
const FOURTEEN_POINTS = [
  ...nearCorners(0.018781320953002643, 0.3108859192633006),
  ...nearCorners(0.012248840519393659, 0.09273525031089122),
  ...orbit(0.007091003462846911, NEAR_EDGE, NEAR_EDGE, 0.5 - NEAR_EDGE, 0.5 - NEAR_EDGE),
];

/** Exact to degree 6: Keast, Moderate-degree tetrahedral quadrature formulas (1986). */
const TWENTY_FOUR_POINTS = [
  ...nearCorners(0.006653791709694645, 0.21460287125915167),
  ...nearCorners(0.0016795351758867763, 0.04067395853461134),
  ...nearCorners(0.009226196923942399, 0.3223378901422756),
  ...orbit(9 / 1120, 0.06366100187501753, 0.06366100187501753, 0.2696723314583159, 0.6030056647916491),
];

/** Exact for the square of the leading term of the element's error, which is of one degree more than the element. */
export function ruleOf({
  dimension,
  simplex,
  degree,
}: Pick<CellElement, 'dimension' | 'simplex' | 'degree'>): CellRule {
  if (simplex && dimension === 3) return degree === 1 ? FOURTEEN_POINTS : TWENTY_FOUR_POINTS;
  if (simplex && dimension === 2)
    return ruleOfDegree(2 * degree + 2).map(([xi, eta, weight]) => ({ point: [xi, eta], weight: weight / 2 }));
  return tuples(gauss(degree + 2), dimension).map((factors) => ({
    point: factors.map(([position]) => position),
    weight: factors.reduce((product, [, weight]) => product * weight, 1),
  }));
}
