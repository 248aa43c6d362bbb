/**
 * Linear convex splitting of the auxiliary functional: Gu and Zhou (3.13), which for alpha = 0 and beta = 2 is (4.10),
 * (4.18) and (4.26).
 *
 * F is split in two ways: (4.6) or (4.22), whose convex quadratic part has the Hessian A = K + S, and (4.7) or (4.25),
 * whose concave quadratic part has the Hessian -B. A term c F of L is implicit in c A if c > 0 and in |c| B if c < 0,
 * as in (3.7). With P = v <w, .>, the implicit part of L has the Hessian
 *
 *   H = D + (I - P)* C (I - P) + P* E P,
 *
 * where D, C and E come from F(phi) - alpha F(phi), alpha F(across) and -beta F(along). That is a diagonal matrix plus
 * one of rank two, so the step is solved exactly. L falls at any dt while f'' <= S on the states that L looks at.
 */
import type { Expr } from '../../numerics/expression/graph.js';
import type { Operand } from '../../numerics/expression/lower.js';
import { InputError } from '../../numerics/input-error.js';
import { maxAbs } from '../../numerics/norms.js';
import { maximise } from '../../numerics/search.js';
import { pointwise } from '../shared/pointwise.js';
import type { Auxiliary } from './auxiliary.js';
import type { InnerScheme } from './inner-iteration.js';
import { saddleScheme } from './search.js';

/** A and B, for which the explicit parts are convex while |phi| stays within 1 or its initial size. */
function hessians({ landscape, phi }: Auxiliary): { A: Expr; B: Expr } {
  const { problem } = landscape;
  const reach = Math.max(1, maxAbs(phi.values.read()));
  const second = pointwise(problem.parameters.potential, ['phi'], 2);
  // Rounded, so that the paper's energies give its constants exactly.
  const largest = (f: (at: number) => number): number =>
    Number(Math.max(0, maximise(f, -reach, reach)).toPrecision(12));
  const xi = problem.number('xi');
  const S = Number(problem.options.stabiliser ?? largest(second));
  const a = Number(problem.options.concavity ?? largest((at) => -second(at) - xi ** 2));
  if (!Number.isFinite(S + a)) {
    throw new InputError(
      `the potential is not finite for all |phi| <= ${reach}: give the options "stabiliser" and "concavity"`,
    );
  }
  return { A: landscape.formula('K + S', { S }), B: landscape.formula('a + 2 * xi^2 * lambda', { a, xi }) };
}

const inner: InnerScheme = ({ auxiliary, dt, drive, change }) => {
  const { landscape, alpha, beta, mode } = auxiliary;
  const { grid, weight } = landscape;
  const { A, B } = hessians(auxiliary);
  const implicit = (c: number): Expr => landscape.formula('c > 0 ? c * A : -c * B', { c, A, B });
  const [C, E] = [implicit(alpha), implicit(-beta)];
  const resolvent = landscape.formula('G / (1 / dt + G * (A + D + C))', { dt, A, D: implicit(-alpha), C });
  const [alongW, alongCv] = [grid.scalar(), grid.scalar()];
  const [w, Cv] = ['Ginv * v', 'C * v'].map((text) => landscape.formula(text, { C, v: mode.modes }));
  const of = (text: string, more: Record<string, Operand> = {}): Expr =>
    landscape.formula(text, { R: resolvent, w, Cv, drive, alongW, alongCv, ...more });

  const products = grid.kernel({
    sum: [
      ...['w * R * w', 'w * R * Cv', 'Cv * R * Cv', 'w * R * drive', 'Cv * R * drive'].map((text) => of(text)),
      of('(C + E) * v^2', { C, E, v: mode.modes }),
    ],
  });
  const solve = grid.kernel({ store: [[change, of('R * (drive + alongW * w + alongCv * Cv)')]] });

  // With p = <w, change> and q = <Cv, change>, the change is R (drive + (q - stiffness p) w + p Cv).
  return () => {
    const [ww, wc, cc, wDrive, cDrive, stiffness] = products().map((total) => weight * total);
    const [pp, pq, qp, qq] = [1 + stiffness * ww - wc, -ww, stiffness * wc - cc, 1 - wc];
    const determinant = pp * qq - pq * qp;
    const [p, q] = [(qq * wDrive - pq * cDrive) / determinant, (pp * cDrive - qp * wDrive) / determinant];
    alongW.value = q - stiffness * p;
    alongCv.value = p;
    solve();
  };
};

export const saddleConvexSplitting = saddleScheme(
  'convex-splitting',
  {
    title: 'Iterative minimisation with linear convex splitting',
    options: {
      stabiliser: {
        description: "S, or 2C of Remark 1; by default the largest f'' for |phi| up to 1 or its initial size",
        min: 0,
      },
      concavity: { description: "a in B = a - 2 xi^2 lap; by default the largest -f'' - xi^2 over that range", min: 0 },
    },
  },
  '(3.13), (4.10), (4.18) and (4.26)',
  inner,
);
