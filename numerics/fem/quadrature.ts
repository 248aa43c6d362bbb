/** Quadrature on the reference triangle. Weights add up to one. */

export type Rule = readonly (readonly [xi: number, eta: number, weight: number])[];

/** The three points with barycentric coordinates (a, a, 1 - 2a). */
const orbit = (a: number, weight: number): Rule => [
  [a, a, weight],
  [1 - 2 * a, a, weight],
  [a, 1 - 2 * a, weight],
];

/** Exact to degree 1. With P1 it lumps the mass. */
export const VERTICES: Rule = orbit(0, 1 / 3);

/** The six points whose barycentric coordinates are a, b and 1 - a - b in any order. */
const fullOrbit = (a: number, b: number, weight: number): Rule =>
  [a, b, 1 - a - b].flatMap((xi, i, all) => all.filter((_, j) => j !== i).map((eta) => [xi, eta, weight] as const));

/** Exact to degree 6: Dunavant, High degree efficient symmetrical Gaussian quadrature rules for the triangle (1985). */
const TWELVE_POINTS: Rule = [
  ...orbit(0.06308901449150223, 0.05084490637020682),
  ...orbit(0.2492867451709104, 0.1167862757263794),
  ...fullOrbit(0.05314504984481695, 0.3103524510337844, 0.08285107561837357),
];

/** Gauss-Legendre on [0, 1], by Newton's method on the three-term recurrence. */
export function gauss(count: number): [point: number, weight: number][] {
  return Array.from({ length: count }, (_, k) => {
    let [x, slope] = [Math.cos((Math.PI * (k + 0.75)) / (count + 0.5)), 0];
    for (let iteration = 0; iteration < 8; iteration++) {
      let [previous, value] = [1, x];
      for (let n = 2; n <= count; n++) [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    return [(1 + x) / 2, 1 / ((1 - x * x) * slope * slope)];
  });
}

/** Exact for polynomials of `degree`, with positive weights and no point on an edge. Symmetric up to degree 6. */
export function ruleOfDegree(degree: number): Rule {
  if (degree <= 1) return [[1 / 3, 1 / 3, 1]];
  if (degree === 2) return orbit(1 / 6, 1 / 3);
  const root = Math.sqrt(15);
  // Radon's seven points.
  if (degree <= 5)
    return [[1 / 3, 1 / 3, 9 / 40], ...[-root, root].flatMap((r) => orbit((6 + r) / 21, (155 + r) / 1200))];
  if (degree === 6) return TWELVE_POINTS;
  // A square collapsed onto the triangle; its Jacobian costs one degree.
  return gauss(Math.ceil(degree / 2 + 1)).flatMap(([xi, outer]) =>
    gauss(Math.ceil((degree + 1) / 2)).map(
      ([share, inner]) => [xi, share * (1 - xi), 2 * outer * inner * (1 - xi)] as const,
    ),
  );
}

/** `rule` on each of the four triangles between the midpoints, as the iso-P2 element needs. */
export function onQuarters(rule: Rule): Rule {
  const quarters = [
    [0, 0, 0.5],
    [0.5, 0, 0.5],
    [0, 0.5, 0.5],
    [0.5, 0.5, -0.5],
  ];
  return quarters.flatMap(([x, y, scale]) =>
    rule.map(([xi, eta, weight]) => [x + scale * xi, y + scale * eta, weight / 4] as const),
  );
}
