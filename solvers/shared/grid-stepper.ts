/** A stepper whose state is arrays and scalars on one grid. */
import { Grid, type Placement } from '../../numerics/grid/grid.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import { Workspace } from '../../numerics/kernel/workspace.js';
import type { Field } from '../../numerics/mesh.js';
import type { Problem, Stepper } from '../scheme.js';
import { statefulStepper, type Carried, type Method } from './stateful-stepper.js';

/** Its `step` sets `grid.time` for the kernels that need it. */
export interface GridMethod extends Method {
  fields: Record<string, CellArray>;
  /** Fields that are not arrays of the grid: on another mesh, or computed when asked for. */
  outputs?(time: number): Record<string, Field>;
  /** Whatever else is carried from one step to the next. */
  state?: Record<string, Carried>;
  /** Rebuilds `state` from `fields` alone. A method that has a state can be restarted only if it has this. */
  restart?(): void;
}

export function gridStepper(problem: Problem, build: (grid: Grid) => GridMethod, placement?: Placement): Stepper {
  const grid = new Grid(new Workspace(problem.threads), problem.domain, problem.cells, placement);
  const method = build(grid);
  const { setTime, ...stepper } = statefulStepper(
    grid.workspace,
    method,
    { ...method.fields, ...method.state },
    (time) => ({
      ...Object.fromEntries(Object.entries(method.fields).map(([name, array]) => [name, grid.field(array)])),
      ...method.outputs?.(time),
    }),
  );
  const restart: Stepper['restart'] = (values, at) => {
    for (const name of problem.model.fields) method.fields[name].write(values[name]);
    setTime((grid.time.value = at));
    method.restart?.();
  };
  return { ...stepper, restart: method.restart || !method.state ? restart : undefined };
}
