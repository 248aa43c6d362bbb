/**
 * What a quantity is on a Dirichlet wall. A function of the fields takes its value from theirs. One that holds
 * derivatives, as a chemical potential does, has no flux through the wall, or that of the manufactured solution.
 */
import { derivative, withFields } from '../../../../numerics/expression/derivative.js';
import { apply, assign, field, fold, sum, ZERO, type Expr } from '../../../../numerics/expression/graph.js';
import { lower, scalar } from '../../../../numerics/expression/lower.js';
import type { Operation } from '../../../../numerics/expression/operations.js';
import { levelOf, parseEquation } from '../../../../numerics/expression/syntax.js';
import { InputError } from '../../../../numerics/input-error.js';
import type { WallData } from '../algebra/calculus.js';
import { imageAt, leavesOf } from '../algebra/operators.js';
import { timeAt, variableOf, type Context, type Variable } from './variables.js';

/** Stands for an inverse Laplacian, which has no flux through any wall. */
const NONLOCAL = field('inverse_lap()', [1, 0, 0, 0]);

/** The most derivatives in space that a field has in it. */
const orderOf = (quantity: Expr): number =>
  Math.max(0, ...leavesOf(quantity).map(({ index: [x = 0, y = 0, z = 0] }) => x + y + z));

export class DirichletData implements WallData {
  /** `meaningOf` gives a stage or an auxiliary in other terms, if it can. */
  constructor(
    private readonly context: Context,
    private readonly meaningOf: (variable: Variable, level: number) => Expr | undefined,
  ) {}

  get isManufactured(): boolean {
    return Boolean(this.context.exact);
  }

  valueOf(quantity: Expr): Expr {
    return this.given(this.smooth(quantity), this.context.walls);
  }

  slopeOf(quantity: Expr): Expr | undefined {
    const { model, names, exact } = this.context;
    const smooth = this.smooth(quantity);
    if (!orderOf(smooth)) return undefined;
    const sides = model.equations.flatMap(parseEquation).map((side) => scalar(lower(side, names)));
    if (orderOf(smooth) >= Math.max(...sides.map(orderOf))) {
      throw new InputError(
        'a derivative is taken of something that holds as many derivatives as the model, so its value on the Dirichlet walls is unknown: make it a stage, and give that value under "walls"',
      );
    }
    return exact ? this.given(smooth, exact) : ZERO;
  }

  /** In the levels of the model's fields, with exact derivatives. */
  private readonly smooth: (quantity: Expr) => Expr = fold<Expr>((node, args) => {
    if (args.length) return apply(node.op as Operation, ...args);
    if (node.op !== 'field') return node;
    const { domain, variables } = this.context;
    const [found, variable] = [imageAt(node), variableOf(variables, node)];
    if (!found) return !variable ? ZERO : variable.role === 'field' ? node : this.smooth(this.meant(variable, node));
    const { operator } = found;
    if (!('along' in operator)) return NONLOCAL;
    const along = (inner: Expr, axis: number): Expr => derivative(inner, domain[axis].name);
    const inner = this.smooth(found.argument);
    if (operator.kind === 'second') return sum(operator.along.map(({ axis }) => along(along(inner, axis), axis)));
    return operator.kind === 'jump' ? ZERO : along(inner, operator.along.axis);
  });

  private meant(variable: Variable, leaf: Expr): Expr {
    const meaning = this.meaningOf(variable, levelOf(leaf.name).level!);
    if (meaning) return meaning;
    const [{ name }, [first]] = [variable, this.context.model.fields];
    throw new InputError(
      `the value of ${name} on the Dirichlet walls is unknown: give it under "walls", as in { ${name}: "boundary_${first}(t + dt / 2)" }`,
    );
  }

  private given(smooth: Expr, functions: Readonly<Record<string, Expr>>): Expr {
    const values = leavesOf(smooth)
      .filter((leaf) => leaf.op === 'field')
      .map(({ name }) => {
        const { stem, level } = levelOf(name);
        return [name, level === undefined ? ZERO : assign(functions[stem], { t: timeAt(level) })];
      });
    return withFields(smooth, Object.fromEntries(values));
  }
}
