/**
 * Steps 3 and 4 of section 4.1: the right side of (11), with the slopes across faces taken over nine points, (26).
 * By (6), (7), (18) and (19), m = 6 sigma / l and kappa = 3 sigma l / 4, so the energy of the interfaces is
 *
 *   sigma(theta) e,     e = 6 f0 / l + 3 l sum |grad eta|^2 / 8,
 *
 * and the flux of eta_i is kappa grad eta_i + e d sigma / d grad eta_i.
 */
import { add, constant, mul, neg, ONE, sub, sum, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { dot } from '../../numerics/expression/matrix.js';
import { divergence, facesOf, type Face } from '../../numerics/grid/faces.js';
import type { Grid } from '../../numerics/grid/grid.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import { fractionsOf } from './equilibrium.js';
import type { Material, Pair } from './material.js';
import { FLAT } from './model.js';

/** The share of a slope that comes from each of the two faces beside its own, (26). */
export const LATERAL = 1 / 8;

type Complex = readonly [Expr, Expr];

/** The phase fields at a cell or a face, with their gradients in the plane. */
interface Site {
  values: Expr[];
  gradients: Complex[];
}

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [sub(mul(a, c), mul(b, d)), add(mul(a, d), mul(b, c))];
const power = (z: Complex, count: number): Complex => (count === 1 ? z : times(z, power(z, count - 1)));

const normalOf = ({ gradients }: Site, { first, second }: Pair): Complex => [
  sub(gradients[first][0], gradients[second][0]),
  sub(gradients[first][1], gradients[second][1]),
];

/** The cosine and sine of a (theta - theta^0), without the angle. Both are zero where the fields are flat. */
function phaseOf([x, y]: Complex, { symmetry, orientation }: Pair): Complex {
  const isEven = symmetry % 2 === 0;
  const scale = formula(`1 / ${isEven ? '' : 'sqrt'}(x^2 + y^2 + 1e-200)`, { x, y });
  const [real, imaginary] = power([x, y], isEven ? 2 : 1);
  const turned = power([mul(real, scale), mul(imaginary, scale)], isEven ? symmetry / 2 : symmetry);
  return times(turned, [constant(Math.cos(symmetry * orientation)), constant(-Math.sin(symmetry * orientation))]);
}

/** (17), with cusps at the facets. */
function cusped(normal: Complex, pair: Pair): Expr {
  const { cusp_depth: beta, cusp_sharpness: r } = pair;
  const tangent = formula('sqrt(max(1 - cosine, 0) / max(1 + cosine, 1e-30))', { cosine: phaseOf(normal, pair)[0] });
  return formula('1 - beta + 2 * beta * tanh(r * tangent)', { beta, r, tangent });
}

/** (16) and (17) as transcribed. */
function transcribed([x, y]: Complex, { cusp_depth: beta, cusp_sharpness: r, symmetry, orientation }: Pair): Expr {
  const angle = formula('symmetry * (atan2(abs(y), abs(x)) - orientation)', { x, y, symmetry, orientation });
  return formula('1 - beta + 2 * beta * tanh(r / tan(angle / 2))', { beta, r, angle });
}

function wellOf(values: Expr[]): Expr {
  const squares = values.map((eta) => formula('eta^2', { eta }));
  const overlap = sum(squares.flatMap((square, i) => squares.slice(0, i).map((other) => mul(square, other))));
  return formula('fourth / 4 - second / 2 + 3 / 2 * overlap + 1 / 4', {
    fourth: dot(squares, squares),
    second: sum(squares),
    overlap,
  });
}

export class PhaseFields {
  private readonly cell: Site;

  constructor(
    private readonly grid: Grid,
    private readonly material: Material,
    private readonly phases: CellArray[],
  ) {
    const slopes = (eta: CellArray): Expr[] =>
      facesOf(grid, LATERAL).map(([behind, ahead]) => mul(constant(0.5), add(behind.slope(eta), ahead.slope(eta))));
    this.cell = this.siteOf((eta) => eta.expr, slopes);
  }

  private siteOf(valueOf: (eta: CellArray) => Expr, gradientOf: (eta: CellArray) => Expr[]): Site {
    return { values: this.phases.map(valueOf), gradients: this.phases.map(gradientOf).map(([x, y = ZERO]) => [x, y]) };
  }

  /** (5). */
  private blend({ values }: Site, of: (pair: Pair) => Expr): Expr {
    const { pairs } = this.material;
    const terms = pairs.map(of);
    if (terms.every((term) => term === terms[0])) return terms[0];
    const weights = pairs.map(({ first, second }) =>
      formula('max(a^2 * b^2, 1e-100)', { a: values[first], b: values[second] }),
    );
    return formula('total * (1 / weight)', { total: dot(weights, terms), weight: sum(weights) });
  }

  private tensionAt(site: Site): Expr {
    return this.blend(site, (pair) => {
      const { tension, anisotropy } = pair;
      return formula('tension * (1 + anisotropy * cosine)', {
        tension,
        anisotropy,
        cosine: phaseOf(normalOf(site, pair), pair)[0],
      });
    });
  }

  private flux(i: number, face: Face): Expr {
    const { width } = this.material;
    const site = this.siteOf(face.mean, face.gradient);
    const turning = this.blend(site, (pair) => {
      const { tension, anisotropy, symmetry, first, second } = pair;
      const [x, y] = normalOf(site, pair);
      const sign = this.grid.dimension < 2 ? 0 : Number(i === first) - Number(i === second);
      const operands = { x, y, along: face.axis ? x : neg(y), sine: phaseOf([x, y], pair)[1], flat: FLAT / width ** 2 };
      return mul(
        constant(-sign * tension * anisotropy * symmetry),
        formula('sine * along / (x^2 + y^2 + flat)', operands),
      );
    });
    const slopes = site.gradients.flat();
    return formula('3 / 4 * width * tension * slope + turning * (6 / width * well + 3 / 8 * width * squares)', {
      width,
      turning,
      tension: this.tensionAt(site),
      slope: site.gradients[i][face.axis],
      well: wellOf(site.values),
      squares: dot(slopes, slopes),
    });
  }

  /** For each phase field. `grand` has f - mu . x of each phase. The ghosts of the phase fields must be filled. */
  rates(grand: Expr[], facets: string): Expr[] {
    const { cell, phases, grid } = this;
    const shape = facets === 'printed' ? transcribed : cusped;
    const L = this.blend(cell, (pair) =>
      mul(constant(pair.kinetics), pair.cusp_depth ? shape(normalOf(cell, pair), pair) : ONE),
    );
    const total = sum(phases.map((eta) => formula('eta^2', { eta })));
    const m = mul(constant(6 / this.material.width), this.tensionAt(cell));
    const fractions = fractionsOf(phases);
    return phases.map((eta, i) => {
      const gap = dot(
        fractions,
        grand.map((other) => sub(grand[i], other)),
      );
      const spread = divergence(grid, (face) => this.flux(i, face), LATERAL);
      const text = 'L * (spread - eta * (m * (3 * total - 2 * eta^2 - 1) + 2 * gap * (1 / total)))';
      return formula(text, { L, spread, eta, m, total, gap });
    });
  }

  /** The density of the interfaces' energy. With one isotropic tension, its sum has exactly the variation in `rates`. */
  energy(): Expr {
    const [plain, smooth] = [0, LATERAL].map((share) => facesOf(this.grid, share).flat());
    const squares = sum(
      this.phases.flatMap((eta) => plain.map((face, k) => mul(face.slope(eta), smooth[k].slope(eta)))),
    );
    const operands = {
      tension: this.tensionAt(this.cell),
      width: this.material.width,
      well: wellOf(this.cell.values),
      squares,
    };
    return formula('tension * (6 / width * well + 3 / 16 * width * squares)', operands);
  }
}
