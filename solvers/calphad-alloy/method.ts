/**
 * One explicit step of any of the three schemes, in the order of the paper's section III: the phase fields, then the
 * conservation term, then the exchange. The exchange ends a step here, where the paper's flow chart begins the next
 * with it, so that the fields that are reported have equal diffusion potentials.
 */
import { add, mul, sub, sum, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import type { Grid } from '../../numerics/grid/grid.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import type { Problem } from '../scheme.js';
import type { GridMethod } from '../shared/grid-stepper.js';
import { Alloy, vectorOf } from './alloy.js';
import { advanced, interfacesOf, ratesOf } from './interfaces.js';
import { observer, derivedFields } from './observations.js';
import { exchange, partitioned, permeated } from './partition.js';
import { survey } from './presence.js';
import { stabilityOf } from './stability.js';
import { antitrapping, diffusion } from './transport.js';

export type Coupling = 'finite-dissipation' | 'iterative' | 'noniterative';

/** The paper's 1e-10 mol %, on the norm of a cell's exchange terms. */
export const TOLERANCE = 1e-12;
const MAX_EXCHANGES = 2000;
/** Finding the stability limit costs a third of a step, and it changes slowly. */
const CHECK_EVERY = 8;

/** By phase and solute, the change in composition that goes with new phase fractions. */
function conservation(alloy: Alloy, coupling: Coupling, next: readonly Expr[], permeability?: Expr[]): Expr[][] {
  const { phases, solutes, dt } = alloy;
  const remainder = solutes.map((i) =>
    sub(
      mul(dt.expr, alloy.transport[i].expr),
      sum(phases.map(({ phi, c }, k) => mul(c[i].expr, sub(next[k], phi.expr)))),
    ),
  );
  if (coupling === 'noniterative') return partitioned(alloy, remainder, next);
  const changes = permeability ? permeated(alloy, remainder, next, permeability) : phases.map(() => remainder);
  return changes.map((own, k) =>
    own.map((change) => formula('present ? change : 0', { present: phases[k].present, change })),
  );
}

export function alloyMethod(problem: Problem, grid: Grid, coupling: Coupling): GridMethod {
  const alloy = new Alloy(problem, grid);
  const { phases, solutes, liquid, band, dt } = alloy;
  const { options } = problem;
  const permeability =
    coupling === 'finite-dissipation' ? vectorOf(problem.parameters.permeability, solutes.length) : undefined;
  const interfaces = interfacesOf(alloy);
  const stability = stabilityOf(alloy, interfaces, permeability);
  const [unsettled, next] = [grid.array(), phases.map(() => grid.array())];

  const diffuse = diffusion(
    alloy,
    solutes.map((i) => (permeability ? ZERO : alloy.source(liquid, i))),
  );
  const fractions = advanced(alloy, ratesOf(alloy, interfaces, permeability));
  const move = grid.kernel({
    store: [
      ...next.map((array, k): [CellArray, Expr] => [array, fractions[k]]),
      [alloy.melting, formula('(next - phi) * (1 / dt)', { next: fractions.at(-1)!, phi: liquid.phi, dt })],
    ],
    sum: [1],
    where: band,
  });
  const addCurrent = antitrapping(alloy);
  const changes = conservation(
    alloy,
    coupling,
    next.map(({ expr }) => expr),
    permeability,
  );
  const conserve = grid.kernel({
    store: [
      ...phases.flatMap(({ c }, k) => c.map((array, i) => [array, add(array.expr, changes[k][i])] as const)),
      ...phases.map(({ phi }, k) => [phi, next[k]] as const),
      [alloy.melting, 0],
    ],
    where: band,
  });
  const lookAround = survey(alloy, unsettled);
  const sources = Object.entries(alloy.sources).map(([name, array]) => [array, problem.sources[name]] as const);
  const updateSources = sources.length ? grid.kernel({ store: sources }) : undefined;
  const exchanges = permeability
    ? undefined
    : exchange(alloy, unsettled, options.cross_terms === true, Number(options.tolerance ?? TOLERANCE));
  const moves = { value: 0 };
  const checked = { dt: 0, age: 0 };

  function settle(converge: boolean): void {
    lookAround();
    updateSources?.();
    if (!exchanges || exchanges.run(converge ? MAX_EXCHANGES : 1) || !converge) return;
    const remedy = options.cross_terms ? 'a larger tolerance' : 'the iterative scheme with cross_terms: true';
    throw new Error(
      `the diffusion potentials are still unequal after ${MAX_EXCHANGES} exchanges; unless a phase would need a mole fraction outside (0, 1), try ${remedy}`,
    );
  }

  // The compositions of a start are given everywhere, and (27) assumes that their potentials are equal.
  for (const { present } of phases) present.data.fill(1);
  settle(true);
  const observe = observer(alloy, interfaces);

  return {
    fields: alloy.fields,
    outputs: () => derivedFields(alloy),
    state: {
      phiL: liquid.phi,
      band,
      moves,
      ...(exchanges && { exchanges: exchanges.count }),
      ...Object.fromEntries(phases.map(({ label, present }) => [`present.${label}`, present])),
      ...Object.fromEntries(Object.entries(alloy.sources).map(([name, array]) => [`source.${name}`, array])),
    },
    step(size, time) {
      dt.value = size;
      grid.time.value = time;
      for (const phase of phases) {
        phase.fillPhi();
        phase.fillCompositions();
      }
      if (options.refuse_unstable && (size > checked.dt || ++checked.age >= CHECK_EVERY)) {
        stability.check(size, time);
        [checked.dt, checked.age] = [size, 0];
      }
      diffuse();
      moves.value += move()[0];
      addCurrent?.();
      conserve();
      grid.time.value = time + size;
      settle(coupling === 'iterative');
    },
    observe: (time) => ({
      ...observe(time),
      ...stability.observe(),
      evaluations: moves.value + (exchanges?.count.value ?? 0),
    }),
    uncertainty: (name) => (coupling === 'iterative' && /^c\d/.test(name) ? Number(options.tolerance) : 0),
  };
}
