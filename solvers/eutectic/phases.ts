/**
 * The right sides of (4.1) of Folch and Plapp, from its worked-out derivatives, with nine-point Laplacians.
 *
 * As the fractions add up to 1, the wells and the slopes (3.24) and (3.25) regroup into exchanges between two phases,
 * which take half the arithmetic. With P_ij = (p_i p_j)^2 + 2/3 p_alpha p_beta p_L, and drive_i = 15 lambda (mu A_i - B_i)
 * for a solid and 0 for the liquid:
 *
 *   tau r_i = W^2 lap_h p_i + saddles + sum over j of (2 p_i p_j (p_i - p_j) + P_ij (drive_i - drive_j)).
 *
 * As transcribed, (3.25) begins with -1/2 dg_i/dp_i. Differentiating (3.17) gives -1/2 dg_j/dp_j.
 */
import { neg, sum, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { formula, type Operand } from '../../numerics/expression/lower.js';
import { FluxStencil } from '../../numerics/grid/fluxes.js';
import type { Grid } from '../../numerics/grid/grid.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import type { OptionSpec, Problem } from '../scheme.js';
import { gapOf, liquidusOf, type Material } from './material.js';
import { SOLIDS } from './model.js';

export const TILT: OptionSpec = {
  description: 'the first term of (3.25)',
  choices: ['repaired', 'printed'],
  default: 'repaired',
};

export const bandOption = (tolerance: number): OptionSpec => ({
  description: 'how near to 0 or 1 a fraction must be to count as bulk, where it is left alone; 0 updates every cell',
  min: 0,
  max: 0.01,
  default: tolerance,
});

/** The fractions of alpha, beta and the liquid. */
export const fractionsOf = ([alpha, beta]: readonly Operand[]): Operand[] => [
  alpha,
  beta,
  formula('1 - (alpha + beta)', { alpha, beta }),
];

/** g of solid `i`, (3.17), multiplied out. */
export const tiltOf = (p: readonly Operand[], i: number): Expr =>
  formula('15 * p^2 * (p * (2/5 * p^2 - p + (2/3 - j * k)) + j * k)', { p: p[i], j: p[1 - i], k: p[2] });

/**
 * A fraction after a step. Adding a trifle and taking it away cuts off its tail at about 1e-46:
 * products of smaller numbers underflow, which slows a step by half.
 */
export const stepped = (p: CellArray, dt: Operand, rate: Expr): Expr =>
  formula('(p + dt * rate + 1e-30) - 1e-30', { p, dt, rate });

/** The second line of (4.1), for solid `i`. */
function saddleForce({ saddles, obstacle: b }: Material, p: readonly Operand[], i: number): Expr {
  const terms = saddles.map((a, raised) => {
    const [first, second] = [0, 1, 2].filter((other) => other !== raised);
    const operands = { a, b, own: p[raised], pair: formula('j * k', { j: p[first], k: p[second] }) };
    const f = {
      fa: formula('pair + own * (1 + b / 3 * own)', operands),
      fb: formula('pair * (1/2 + b / 3 * own)', operands),
    };
    return raised === i
      ? formula('2 * a * pair * ((1 - own) * fa - 2 * fb)', { ...operands, ...f })
      : formula('2 * a * pair * ((i - 2 * k) * fa + fb)', { ...operands, ...f, i: p[i], k: p[3 - i - raised] });
  });
  return sum(terms);
}

/** 1 / tau of (3.46). Taking sizes keeps it between its two values where round-off makes a fraction negative. */
function inverseTau({ solids: [{ tau: first }, { tau: second }] }: Material, [alpha, beta]: readonly Operand[]): Expr {
  const operands = {
    first,
    second,
    a: formula('abs(alpha) + 1e-100', { alpha }),
    b: formula('abs(beta) + 1e-100', { beta }),
  };
  return formula(first === second ? '1 / first' : '(a + b) / (first * a + second * b)', operands);
}

/** The time derivatives of p_alpha and p_beta. `heating` is T - T_E. */
export function phaseRates(
  problem: Problem,
  grid: Grid,
  material: Material,
  solids: readonly CellArray[],
  mu: CellArray,
  heating: Expr,
): Expr[] {
  const { width, coupling } = material;
  const p = fractionsOf(solids);
  const stencil = new FluxStencil(grid, true);
  // Drives and exchanges are halved, which saves a product in each.
  const drives = material.solids.map((solid) =>
    formula('15 / 2 * coupling * A * mu - 15 / 2 * coupling * A * liquidus', {
      coupling,
      mu,
      A: gapOf(solid, heating),
      liquidus: liquidusOf(solid, heating),
    }),
  );
  const triple = formula('2/3 * (alpha * beta * liquid)', { alpha: p[0], beta: p[1], liquid: p[2] });
  const weight = (i: number, j: number): Expr => formula('(i * j)^2 + triple', { i: p[i], j: p[j], triple });
  const exchange = (i: number, j: number): Expr =>
    formula('i * j * (i - j) + weight * (own - other)', {
      i: p[i],
      j: p[j],
      weight: weight(i, j),
      own: drives[i],
      other: drives[j] ?? 0,
    });
  const slip = (i: number, j: number): Expr =>
    formula('(right - printed) / 2 * drive', { right: weight(j, 2), printed: weight(i, 2), drive: drives[j] });
  return solids.map((own, i) =>
    formula('2 * inverse * (width^2 / 2 * lap + (melting + (saddle + source) / 2 + slip + between))', {
      inverse: inverseTau(material, p),
      width,
      lap: stencil.laplacian(own),
      melting: exchange(i, 2),
      between: i ? neg(exchange(0, 1)) : exchange(0, 1),
      saddle: saddleForce(material, p, i),
      slip: problem.options.tilt === 'printed' ? slip(i, 1 - i) : ZERO,
      source: problem.sources[`p_${SOLIDS[i]}`],
    }),
  );
}
