/** Solves the blocks of a step in turn, and tells a step that has no solution from one that blows up. */
import { ZERO, type Expr } from '../../../../numerics/expression/graph.js';
import { maxAbs } from '../../../../numerics/norms.js';
import { UnsolvedStep } from '../../../../solvers/scheme.js';
import { short } from '../../../results/wording.js';
import type { Block } from '../algebra/blocks.js';
import { leavesOf } from '../algebra/operators.js';
import type { System } from '../reading/system.js';
import { leafOf, NEWEST, stepAt, unknownName, variableOf, type Variable } from '../reading/variables.js';
import type { Levels } from './levels.js';
import { Newton } from './newton.js';
import { Pass, type Storage } from './pass.js';
import type { Space } from './space.js';

/** From a value beyond this, what is not finite is taken for an overflow. */
const BLOWN_UP = 1e30;
const UNDEFINED =
  'the equations are singular, or take a root, a logarithm or a quotient where there is none (for a Poisson equation write inverse_lap)';

const sizeOf = ({ cells, number }: Storage): number => (cells ? maxAbs(cells.read()) : Math.abs(number!.value));

/** An unknown starts from its last value; a stage from that of a field that its equation adds to it, and else from zero. */
function guessesFor({ unknowns, equations }: Block, variables: readonly Variable[]): Expr[][] {
  const last = variables
    .filter(({ role, isNumber }) => role !== 'stage' && !isNumber)
    .map((variable) => leafOf(variable, 0));
  const guesses = [false, true].map((plain) =>
    unknowns.map((unknown, k) => {
      const variable = variableOf(variables, unknown)!;
      if (variable.role !== 'stage') return leafOf(variable, 0);
      const added = last.find((leaf) => leavesOf(equations[k]).includes(leaf));
      return plain ? (added ? ZERO : last[0]) : (added ?? ZERO);
    }),
  );
  return guesses[0].every((guess, k) => guess === guesses[1][k]) ? [guesses[0]] : guesses;
}

export class Solver {
  private readonly pass: Pass;
  private readonly newtons: Newton[] = [];
  private failure?: { block: Block; fault: string };

  constructor(
    private readonly system: System,
    private readonly variables: readonly Variable[],
    space: Space,
    private readonly levels: Levels,
  ) {
    const pass = (this.pass = new Pass(space, new Map(levels.storage)));
    for (const block of system.strategies) {
      if (block.solution) pass.assign(this.placesOf(block), block.solution);
      else {
        const newton = new Newton(block, guessesFor(block, variables), pass);
        this.newtons.push(newton);
        pass.tasks.push(() => {
          const fault = !this.failure && newton.solve();
          if (fault) this.failure = { block, fault };
        });
      }
    }
    const places = system.strategies.flatMap((block) => this.placesOf(block));
    const total = space.grid.kernel({ sum: places.map(({ cells, number }) => (cells ?? number)!) });
    pass.tasks.push(() => {
      if (!total().every(Number.isFinite)) this.failure ??= { block: system.strategies.at(-1)!, fault: UNDEFINED };
    });
  }

  /** What the iterations of the last step left over. */
  error(kind: 'absolute' | 'relative'): number {
    return this.newtons.reduce((total, { error }) => total + error[kind], 0);
  }

  solve(): void {
    this.failure = undefined;
    this.pass.run();
    if (this.failure) this.fail(this.failure);
  }

  private placesOf({ unknowns }: Block): Storage[] {
    return unknowns.map((unknown) => this.levels.storage.get(unknown)!);
  }

  private fail(last: { block: Block; fault: string }): void {
    const { levels, variables, system } = this;
    const solved = system.strategies.slice(
      0,
      system.strategies.findIndex((block) => block === last.block),
    );
    const broken = solved.find((block) => !this.placesOf(block).map(sizeOf).every(Number.isFinite));
    const { block, fault } = broken ? { block: broken, fault: UNDEFINED } : last;
    const known = [
      ...variables.flatMap((variable) => levels.storage.get(leafOf(variable, 0)) ?? []),
      ...solved.slice(0, broken && solved.indexOf(broken)).flatMap((other) => this.placesOf(other)),
    ];
    if (!known.every((place) => sizeOf(place) < BLOWN_UP)) {
      for (const variable of variables) levels.storage.get(leafOf(variable, NEWEST))!.cells?.data.fill(NaN);
      return;
    }
    const names = block.unknowns.map((unknown) => unknownName(variableOf(variables, unknown)!));
    const dt = levels.storage.get(stepAt(0))!.number!.value;
    throw new UnsolvedStep(
      `step ${levels.count.value} with dt = ${short(dt)} could not be solved for ${names.join(', ')}: ${fault}`,
    );
  }
}
