/**
 * Fractional steps on nodes: the cubic term is integrated exactly, (1.7) and (2.4), and the linear rest by a backward
 * difference formula, (2.13), (2.16) or (2.19). With H = rho c u + l phi / 2 and R = phi / (2a) + 2u, repaired:
 *
 *   z(s, y) = y / sqrt(1 + s y^2 / (a tau))
 *
 *   1-IMBDF   H' - H = dt k lap u'                   tau (phi' - z(dt, phi)) = dt (xi^2 lap phi' + R')
 *   2-IMBDF   3H' - 4H + H_old = 2 dt k lap u'       tau (3 phi' - 4 z(dt, phi) + z(2 dt, phi_old)) = 2 dt (xi^2 lap phi' + R')
 *   2-SBDF    as 2-IMBDF, with 2R - R_old for R'
 *
 * The second-order phase row is BDF2 for z(t' - t, phi(t)), so the splitting adds no error of lower order.
 */
import type { Expr } from '../../numerics/expression/graph.js';
import { formula, type Operand } from '../../numerics/expression/lower.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { InputError } from '../../numerics/input-error.js';
import { LineSystem } from '../../numerics/linear/line-system.js';
import type { Problem } from '../scheme.js';
import type { GridMethod } from '../shared/grid-stepper.js';
import { bdf2, euler, WEIGHTS, type Formula, type Weights } from './formulas.js';
import { materialOf, type Material } from './model.js';
import { stabilityProbe } from './stability.js';
import { Walls } from './walls.js';

function checkStep(dt: number, { a, tau }: Material): void {
  if (dt < 2 * a * tau) return;
  throw new InputError(
    `dt = ${dt} is outside the range of the scheme: it must be below 2 a tau = ${2 * a * tau}, or the implicit term phi / (2a) can make the linear system singular`,
  );
}

export function fractionalSteps(problem: Problem, grid: Grid, rule: Formula): GridMethod {
  const { order, implicit } = rule;
  const material = materialOf(problem.number);
  checkStep(problem.dt, material);
  const printed = (defect: string): boolean => problem.options[defect] === 'printed';
  const [u, phi] = [grid.sample(problem.initial.u), grid.sample(problem.initial.phi)];
  const [uOld, phiOld] = [grid.sample(problem.initial.u), grid.sample(problem.initial.phi)];
  const [heatKnown, phaseKnown] = [grid.array(), grid.array()];
  const [dt, lastDt, inflow, inflowOld] = Array.from({ length: 4 }, () => grid.scalar());
  const weights = Object.fromEntries(WEIGHTS.map((name) => [name, grid.scalar()]));
  const walls = new Walls(problem, grid, printed('walls'));
  const of = (text: string, more: Record<string, Operand> = {}): Expr =>
    formula(text, { ...material, ...weights, u, phi, uOld, phiOld, dt, lastDt, heatKnown, phaseKnown, ...more });

  const cubicStep = (span: Expr, y: Operand): Expr =>
    of('y / sqrt(1 + s * y^power / (a * relaxation))', {
      s: span,
      y,
      power: printed('cubic') ? 1 : 2,
      relaxation: printed('relaxation') ? 1 : material.tau,
    });
  const z = cubicStep(dt.expr, phi);
  const zOld = order === 1 ? z : cubicStep(of(printed('history') ? 'lastDt' : 'dt + lastDt'), phiOld);
  const [kept, keptOld] = printed('latent_heat') ? [z, zOld] : [phi, phiOld];
  const enthalpy = (u: Operand, phi: Operand): Expr => of('capacity * u + latent / 2 * phi', { u, phi });
  const reaction = (u: Operand, phi: Operand): Expr => of('phi / (2 * a) + 2 * u', { u, phi });
  const heatHistory = of('recent * H - older * HOld + span * source', {
    H: enthalpy(u, kept),
    HOld: enthalpy(uOld, keptOld),
    source: problem.sources.u,
  });
  const phaseHistory = of('tau * (recent * z - older * zOld) + span * ((1 - implicit) * R + source)', {
    z,
    zOld,
    R: of('(1 + ratio) * R - ratio * ROld', { R: reaction(u, kept), ROld: reaction(uOld, keptOld) }),
    source: problem.sources.phi,
  });
  const prepare = grid.kernel({
    store: [
      [heatKnown, heatHistory],
      [phaseKnown, phaseHistory],
      [uOld, u],
      [phiOld, phi],
    ],
  });
  const system = new LineSystem(
    grid,
    [u, phi],
    [
      of('lead * H - heatKnown - conduction', { H: enthalpy(u, phi), conduction: walls.conduction(u, weights.span) }),
      of('lead * tau * phi - phaseKnown - span * (xi^2 * lap + implicit * R)', {
        lap: walls.phaseLaplacian(phi),
        R: reaction(u, phi),
      }),
    ],
  );
  const influx = grid.kernel({ sum: [walls.heatFlux(u)] });
  const bulk = of('(phi^2 - 1)^2 / (8 * a) + 2 * capacity / latent * u^2');
  const totals = grid.kernel({
    sum: [
      of('width * bulk + xi^2 / 2 * slope', { width: walls.width, bulk, slope: walls.slopeSquared(phi) }),
      of('width * H', { width: walls.width, H: enthalpy(u, phi) }),
    ],
  });
  const probe = problem.options.stability ? stabilityProbe(grid, material, rule, system.matrix) : undefined;

  let factored: Weights | undefined;
  function useWeights(next: Weights): void {
    for (const name of WEIGHTS) weights[name].value = next[name];
    if (next.lead !== factored?.lead || next.span !== factored.span) system.linearise();
    factored = next;
  }

  return {
    fields: { u, phi },
    state: { uOld, phiOld, lastDt, inflow, inflowOld, ...probe?.state },
    step(size, time) {
      checkStep(size, material);
      const oneLevel = order === 1 || (!lastDt.value && !printed('start'));
      lastDt.value ||= size;
      dt.value = size;
      grid.time.value = time + size;
      const now = oneLevel ? euler(size) : bdf2(size, size / lastDt.value, implicit);
      useWeights(now);
      prepare();
      system.solveLinear();
      probe?.advance(now);
      // The heat that the walls have let in, integrated by the same formula as the enthalpy.
      const gain = (now.older * (inflow.value - inflowOld.value) + now.span * influx()[0]) / now.lead;
      inflowOld.value = inflow.value;
      inflow.value += gain;
      lastDt.value = size;
    },
    observe() {
      const [energy, total] = totals();
      return { energy, enthalpy: total, inflow: inflow.value, ...probe?.observe(lastDt.value || problem.dt) };
    },
  };
}
