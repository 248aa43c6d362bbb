/**
 * The right sides of (4.1) of Folch and Plapp, from its worked-out derivatives, with nine-point Laplacians.
 *
 * As transcribed, (3.25) begins with -1/2 dg_i/dp_i. Differentiating (3.17) gives -1/2 dg_j/dp_j.
 */
import { sum, type Expr } from '../../numerics/expression/graph.js';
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

/** The fractions of alpha, beta and the liquid. */
export const fractionsOf = ([alpha, beta]: readonly Operand[]): Operand[] => [
  alpha,
  beta,
  formula('1 - (alpha + beta)', { alpha, beta }),
];

/** g of solid `i`, (3.17). */
export const tiltOf = (p: readonly Operand[], i: number): Expr =>
  formula('p^2 / 4 * (15 * (1 - p) * (1 + p - (k - j)^2) + p * (9 * p^2 - 5))', { p: p[i], j: p[1 - i], k: p[2] });

/** (3.24), over 5/2. */
const ownSlope = (p: readonly Operand[], i: number): Expr =>
  formula('p * ((k - j)^2 * (3 * p - 2) + (1 - p)^2 * (3 * p + 2))', { p: p[i], j: p[1 - i], k: p[2] });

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
  const wells = p.map((one) => formula('p * (1 - p) * (1 - 2 * p)', { p: one }));
  const drives = material.solids.map((solid) =>
    formula('5 / 2 * coupling * A * (mu - liquidus)', {
      coupling,
      mu,
      A: gapOf(solid, heating),
      liquidus: liquidusOf(solid, heating),
    }),
  );
  return solids.map((own, i) => {
    const j = 1 - i;
    const first = ownSlope(p, problem.options.tilt === 'printed' ? i : j);
    return formula(
      'inverse * (width^2 * lap + 2/3 * (other + liquid - 2 * well) + saddle + (slope * drive + cross * across) + source)',
      {
        inverse: inverseTau(material, p),
        width,
        lap: stencil.laplacian(own),
        well: wells[i],
        other: wells[j],
        liquid: wells[2],
        saddle: saddleForce(material, p, i),
        slope: ownSlope(p, i),
        drive: drives[i],
        cross: formula('3 * j^2 * (1 - j) * (k - i) - first / 2', { i: p[i], j: p[j], k: p[2], first }),
        across: drives[j],
        source: problem.sources[`p_${SOLIDS[i]}`],
      },
    );
  });
}
