/** Faults of the clock: the source, the wall data or the result at the wrong time, and a poor first step. */
import { forcingOf, mapped, withSources } from '../../../manufactured/forcing.js';
import { derivative } from '../../../numerics/expression/derivative.js';
import { add, assign, constant, mul, sub, symbol, type Expr } from '../../../numerics/expression/graph.js';
import { bordersOf } from '../../../numerics/walls.js';
import type { Setting } from '../../planning/setting.js';
import type { Suspect } from './suspect.js';
import { HALF, withLeaves } from './terms.js';
import { inSteps } from './wording.js';

/** What a solver that reads it `by` later gets right. */
const early = (expr: Expr, by: number): Expr => assign(expr, { t: sub(symbol('t'), constant(by)) });

const rateOf = (expr: Expr, order: number): Expr => (order ? rateOf(derivative(expr, 't'), order - 1) : expr);

const rounded = (size: number): number => Number(size.toFixed(2));

function sourceTime(field?: string): Suspect {
  return {
    probe: HALF,
    input: ({ forcing }, size, { dt }) => ({
      forcing: withSources(forcing, (source, own) => (field && own !== field ? source : early(source, size * dt))),
    }),
    cause: (size) => ({ kind: 'source-time', field, factor: rounded(size) }),
    clause: (size) => `the source${field ? ` of ${field}` : ''} were taken ${inSteps(size)}`,
  };
}

const wallTime: Suspect = {
  probe: HALF,
  thin: true,
  input({ forcing }, size, { dt }) {
    const moved = (expr: Expr): Expr => early(expr, size * dt);
    const wallSources = mapped(forcing.wallSources, (axes) => axes.map((ends) => ends.map(moved)));
    const wallFunctions = mapped(forcing.wallFunctions ?? {}, moved);
    return { forcing: { ...forcing, walls: mapped(forcing.walls, moved), wallSources, wallFunctions } };
  },
  cause: () => ({ kind: 'wall', wall: 'all' }),
  clause: (size) => `the data on the walls were taken ${inSteps(size)}`,
};

const endTime: Suspect = {
  probe: HALF,
  input({ setting, exact }, size, { dt }) {
    const [initial, values] = [exact, setting.wallValues].map((own) => mapped(own, (expr) => early(expr, size * dt)));
    return { initial, forcing: forcingOf(setting.names, initial, values) };
  },
  cause: (size) => ({ kind: 'end-time', factor: rounded(size) }),
  clause: (size) => `it returned the solution ${inSteps(size)}`,
};

function firstStep(order: number): Suspect {
  return {
    probe: HALF,
    input: ({ exact, forcing }, size, { dt }) => ({
      forcing,
      initial: mapped(exact, (expr) => sub(expr, mul(constant(size * dt ** order), rateOf(expr, order)))),
    }),
    cause: () => ({ kind: 'start' }),
    clause: (size) =>
      order > 1
        ? `its first step were of lower order, and left an error of dt^${order}`
        : `its first step were of lower order, and ${size < 0 ? 'lost' : 'gained'} ${Math.abs(rounded(size))} of a step`,
  };
}

/** The truncation error of a difference quotient in time. It is no bug. */
function ownError(order: number, field?: string): Suspect {
  return {
    probe: HALF,
    input: (scene, size, { dt }) =>
      withLeaves(scene, (leaf) =>
        leaf.index[3] && (!field || leaf.name === field)
          ? add(leaf, mul(constant(size * dt ** order), rateOf(leaf, order)))
          : leaf,
      ),
    cause: () => undefined,
    clause: () => `it were simply of order ${order}`,
  };
}

/** Those that leave an error of this order in the step. The first is the own error of all fields. */
export function clockFaults({ model, domain }: Setting, order: number): Suspect[] {
  const several = model.fields.length > 1 ? model.fields : [];
  const always = [ownError(order), ...several.map((name) => ownError(order, name)), firstStep(order)];
  if (order > 1) return always;
  const walled = bordersOf(domain).some(({ kind }) => kind !== 'no-flux');
  return [...always, sourceTime(), ...several.map(sourceTime), endTime, ...(walled ? [wallTime] : [])];
}
