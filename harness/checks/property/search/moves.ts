/** Where a search goes that chance rarely does: the extreme modes of the grid, and the neighbours of a run. */
import { lengthOf, type Domain } from '../../../../numerics/domain.js';
import type { Mesh } from '../../../../numerics/mesh.js';
import { dirichletEnds } from '../../../../numerics/walls.js';
import { MAX_SMALLNESS, type Shape, type State, type Wave } from './states.js';
import { GRADES, type Ticket, type Tickets } from './tickets.js';

export type Move = (ticket: Ticket) => Ticket;

/** At this phase the checkerboard of a period is as large on nodes as on cell centres. */
const DIAGONAL = 55;

const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));
const mode = (waves: readonly Wave[], square?: boolean): Shape => ({ kind: 'modes', terms: [waves], square });

/** The checkerboard: along each axis, the shortest wave that the points of `mesh` can hold. */
export function highestWaves(mesh: Mesh, domain: Domain, cells: readonly number[]): Wave[] {
  return domain.map((axis, k) => {
    const { boundary, min, max } = axis;
    const points = mesh.kind === 'grid' ? mesh.axes[k] : undefined;
    if (boundary === 'periodic') return [(points?.length ?? cells[k]) >> 1, DIAGONAL];
    const count = points?.length ?? cells[k] + 1;
    const [lower, upper] = dirichletEnds(axis);
    if (!lower && !upper) return [count - 1, 0];
    // An odd number of quarter waves vanishes on one wall and is flat on the other.
    if (lower !== upper)
      return [points && (points[0] > min || points.at(-1)! < max) ? count - 0.5 : count - 1.5, Number(lower)];
    return [points && points[0] > min ? count : count - 2, 1];
  });
}

/**
 * Small single modes at the ends of the range, where a double well is stiffest: the highest, which an explicit step
 * amplifies first, and the lowest, which too small a stabiliser does. `square` makes them touch the end everywhere.
 */
export function extremeTickets(tickets: Tickets, highest: readonly Wave[], square: boolean): Ticket[] {
  if (!tickets.drawsStates) return [];
  const along = (count: number): Wave[] => highest.map(([, phase], k) => [k ? 0 : count, phase]);
  const atEnds = [mode(highest, square), mode(along(0)), mode(along(1))].flatMap((shape) =>
    [10, -10].map((position) => ({ shape, smallness: 9, position })),
  );
  const central = [4, 0].map((smallness) => ({ shape: mode(highest, !smallness), smallness, position: 0 }));
  return [...atEnds, ...central].map((state) => tickets.uniformly(state));
}

/** One point that stands out from a state at the end of the range. A linear step that keeps its bound keeps any. */
export function spikeTickets(tickets: Tickets, mesh: Mesh): Ticket[] {
  const { domain } = tickets.setting;
  if (!tickets.drawsStates) return [];
  const place = domain.map((axis, k) => {
    const positions = mesh.kind === 'grid' ? mesh.axes[k] : mesh.coordinates[k];
    return Number(((100 * (positions[Math.floor(0.52 * positions.length)] - axis.min)) / lengthOf(axis)).toFixed(3));
  });
  const radius = Number((30 / Math.max(...tickets.plan.cells)).toPrecision(2));
  const shape: Shape = { kind: 'droplets', terms: [[place, radius, Math.ceil(Math.log2(200 / radius))]] };
  return [10, -10].map((position) => tickets.uniformly({ shape, smallness: 2, position, inverted: position > 0 }));
}

function stateMoves(highest: readonly Wave[]): ((state: State) => Partial<State>)[] {
  const rewave =
    (axis: number, change: (count: number) => number) =>
    ({ shape }: State): Partial<State> => {
      const waves = shape.kind === 'modes' ? shape.terms[0] : highest;
      const count = clamp(change(waves[axis][0]), 0, highest[axis][0]);
      return { shape: mode(waves.with(axis, [count, highest[axis][1]]), shape.kind === 'modes' && shape.square) };
    };
  const counts = [(n: number) => 2 * n || 1, (n: number) => n >> 1, (n: number) => n + 1, (n: number) => n - 1];
  return [
    ...counts.flatMap((change) => highest.map((_, axis) => rewave(axis, change))),
    ...[5, -5, 1, -1].map((by) => (state: State) => ({ position: clamp(state.position + by, -10, 10) })),
    ...[3, -3].map((by) => (state: State) => ({
      smallness: clamp(Math.round(state.smallness) + by, 0, MAX_SMALLNESS),
    })),
    ({ shape }) => ({ shape: shape.kind === 'modes' ? { ...shape, square: !shape.square } : shape }),
    ({ inverted }) => ({ inverted: !inverted }),
  ];
}

/** Each changes one thing. */
export function movesOf({ ranges, plan }: Tickets, highest: readonly Wave[]): Move[] {
  const shifted = (grade: number, by: number): number => clamp(grade + by * GRADES, 0, GRADES);
  const ofParameters = Object.keys(plan.vary).flatMap((name) =>
    [0.5, -0.5].map((by): Move => (ticket) => ({
      ...ticket,
      parameters: { ...ticket.parameters, [name]: shifted(ticket.parameters[name], by) },
    })),
  );
  const ofStates = stateMoves(highest).flatMap((change) =>
    Object.keys(ranges).map((name): Move => {
      return (ticket) => {
        const state = ticket.states[name];
        return { ...ticket, states: { ...ticket.states, [name]: { ...state, ...change(state) } } };
      };
    }),
  );
  const ofStep = (by: number): Move => {
    return (ticket) => ({ ...ticket, dt: shifted(ticket.dt, by) });
  };
  return [ofStep(1), ...ofParameters, ...ofStates, ofStep(-0.1)];
}

/** Towards a counterexample that is easier to read: for each field one smooth mode, or else one of its terms. */
export function simplifications({ ranges, states }: Tickets): Move[] {
  const firstTerm = (shape: Shape): Shape =>
    'terms' in shape ? ({ ...shape, terms: shape.terms.slice(0, 1) } as Shape) : shape;
  const changes = [
    (): State => states.smooth(1, 0, 0),
    (state: State): State => ({ ...state, shape: firstTerm(state.shape) }),
  ];
  return changes.flatMap((change) =>
    Object.keys(ranges).map((name): Move => {
      return (ticket) => ({ ...ticket, states: { ...ticket.states, [name]: change(ticket.states[name]) } });
    }),
  );
}
