/** The variables and the clock at every level that a scheme reads. */
import type { Expr } from '../../../../numerics/expression/graph.js';
import { levelOf } from '../../../../numerics/expression/syntax.js';
import type { Grid } from '../../../../numerics/grid/grid.js';
import type { Scalar } from '../../../../numerics/kernel/lattice.js';
import type { Carried } from '../../../../solvers/shared/stateful-stepper.js';
import type { Method } from '../reading/method.js';
import { leafOf, NEWEST, stepAt, timeAt, type Variable } from '../reading/variables.js';
import { exchange, type Storage } from './pass.js';

export class Levels {
  readonly storage = new Map<Expr, Storage>();
  /** The steps taken so far. */
  readonly count: Scalar;
  /** Each from the oldest level to the newest. */
  private readonly histories = new Map<string, Storage[]>();

  constructor(grid: Grid, { variables, step, start, inputs }: Method) {
    const strategies = [...step.strategies, ...(start?.strategies ?? [])];
    const withModes = strategies.flatMap(({ unknowns, hasModes }) => (hasModes ? unknowns : []));
    const keep = (name: string, leafAt: (level: number) => Expr, least: number, create: () => Storage): void => {
      const read = inputs
        .map((leaf) => levelOf(leaf.name))
        .flatMap(({ stem, level }) => (stem === name && level ? [level] : []));
      const oldest = Math.min(least, ...read);
      const history = Array.from({ length: NEWEST - oldest + 1 }, create);
      history.forEach((place, k) => this.storage.set(leafAt(oldest + k), place));
      this.histories.set(name, history);
    };
    const number = (): Storage => ({ number: grid.scalar() });
    for (const variable of variables) {
      const hasModes = withModes.includes(leafOf(variable, NEWEST));
      const arrays = (): Storage => ({ cells: grid.array(), modes: hasModes ? grid.array() : undefined });
      keep(
        variable.name,
        (level) => leafOf(variable, level),
        variable.role === 'stage' ? NEWEST : 0,
        variable.isNumber ? number : arrays,
      );
    }
    keep('t', timeAt, 0, number);
    keep('dt', stepAt, 0, number);
    this.count = grid.scalar();
  }

  newest({ name }: Variable): Storage {
    return this.histories.get(name)!.at(-1)!;
  }

  /** Makes the levels that do not exist yet equal to the newest. */
  backfill({ name }: Variable): void {
    const history = this.histories.get(name)!;
    const { cells, modes, number } = history.at(-1)!;
    for (const place of history.slice(0, -1)) {
      place.cells?.data.set(cells!.data);
      place.modes?.data.set(modes!.data);
      if (number) place.number!.value = number.value;
    }
  }

  /** Before the first step, all are taken to be as long as it. */
  expect(dt: number): void {
    for (const { number } of this.histories.get('dt')!) number!.value = dt;
  }

  /** Frees the newest level for a step. `next` is the length of the one after it. */
  advance(time: number, dt: number, next: number): void {
    if (!this.count.value++) this.expect(dt);
    for (const history of this.histories.values())
      for (let k = 1; k < history.length; k++) exchange(history[k - 1], history[k]);
    const [times, steps] = [this.histories.get('t')!, this.histories.get('dt')!];
    [times.at(-2)!.number!.value, times.at(-1)!.number!.value] = [time, time + dt];
    [steps.at(-2)!.number!.value, steps.at(-1)!.number!.value] = [dt, next];
  }

  /** For a checkpoint. */
  carried(): Record<string, Carried> {
    const items = [...this.histories].flatMap(([name, history]) =>
      history.flatMap((place, k) =>
        Object.entries<Carried | undefined>({ ...place }).flatMap(([kind, item]) =>
          item ? [[`${name}.${history.length - 1 - k}.${kind}`, item]] : [],
        ),
      ),
    );
    return { ...Object.fromEntries(items), 'clock.steps': this.count };
  }
}
