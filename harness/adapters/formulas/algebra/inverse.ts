/**
 * The inverse of a block's Jacobian, as an expression. Its fields are solved for cell by cell if no derivative acts on
 * them, and otherwise mode by mode, with each coefficient replaced by its mean. Its numbers are eliminated exactly.
 */
import type { Domain } from '../../../../numerics/domain.js';
import { eliminate } from '../../../../numerics/expression/elimination.js';
import { add, mul, neg, ONE, sub, sum, ZERO, type Expr } from '../../../../numerics/expression/graph.js';
import { formula } from '../../../../numerics/expression/lower.js';
import { meanOf, ofModes, symbolOf } from './axes.js';
import type { Block } from './blocks.js';
import { dependsOn, image, imageAt, leavesOf, slopeOf, tangent, varies, type Operator } from './operators.js';

/** The terms of a symbol, by the axes along which they turn cosines into sines, as bits. Only term 0 is diagonal. */
type Terms = Map<number, Expr>;

export class Inverse {
  /** False if a mean, or a symbol that is only nearly right, stands in for a part of the Jacobian. */
  isExact = true;
  readonly isPointwise: boolean;
  private readonly fields: Block;
  private readonly numbers: Block;
  /** By columns. */
  private readonly entries: Expr[][];

  /** With `guarded`, a singular cell or mode is passed on as it is, as a preconditioner may do. */
  constructor(
    private readonly block: Block,
    private readonly domain: Domain,
    guarded = false,
  ) {
    [this.fields, this.numbers] = [true, false].map((isField) => ({
      unknowns: block.unknowns.filter((unknown) => varies(unknown) === isField),
      equations: block.equations.filter((_, k) => varies(block.unknowns[k]) === isField),
    }));
    const { unknowns, equations } = this.fields;
    const images = equations.flatMap(leavesOf).filter((leaf) => imageAt(leaf) && dependsOn(leaf, unknowns));
    this.isPointwise = !images.some(varies);
    if (!images.every(varies)) this.isExact = false;
    const entryOf = (equation: Expr, unknown: Expr): Expr =>
      this.isPointwise ? slopeOf(equation, unknown) : (this.termsOf(equation, unknown).get(0) ?? ZERO);
    const identity = unknowns.map((_, i) => unknowns.map((__, j) => (i === j ? ONE : ZERO)));
    const matrix = equations.map((equation) => unknowns.map((unknown) => entryOf(equation, unknown)));
    this.entries = eliminate(matrix, identity, true).map((column, j) =>
      column.map((entry, i) =>
        guarded ? formula('abs(entry) < 1e300 ? entry : plain', { entry, plain: identity[j][i] }) : entry,
      ),
    );
  }

  /** The change of each unknown that changes the equations by `residuals`. */
  of(residuals: readonly Expr[]): Expr[] {
    const { block, fields, numbers } = this;
    const own = (part: Block): Expr[] => part.unknowns.map((unknown) => residuals[block.unknowns.indexOf(unknown)]);
    const free = this.forFields(own(fields));
    const columns = numbers.unknowns.map((unknown) => tangent([unknown], [ONE]));
    const responses = columns.map((column) => this.forFields(fields.equations.map(column)));
    const reduced = (equation: Expr, direct: Expr, change: Expr[]): Expr =>
      sub(direct, tangent(fields.unknowns, change)(equation));
    const [amounts] = eliminate(
      numbers.equations.map((equation) =>
        columns.map((column, j) => reduced(equation, column(equation), responses[j])),
      ),
      [own(numbers).map((residual, i) => reduced(numbers.equations[i], residual, free))],
      true,
    );
    const changes = free.map((change, i) => sub(change, sum(amounts.map((amount, j) => mul(amount, responses[j][i])))));
    return block.unknowns.map(
      (unknown) => changes[fields.unknowns.indexOf(unknown)] ?? amounts[numbers.unknowns.indexOf(unknown)],
    );
  }

  private forFields(residuals: readonly Expr[]): Expr[] {
    const times = (symbol: Expr, residual: Expr): Expr =>
      this.isPointwise ? mul(symbol, residual) : image({ kind: 'solve', symbol }, residual);
    return residuals.map((_, i) => sum(residuals.map((residual, j) => times(this.entries[j][i], residual))));
  }

  private termsOf(quantity: Expr, unknown: Expr): Terms {
    const total: Terms = new Map();
    for (const leaf of leavesOf(quantity).filter((other) => dependsOn(other, [unknown]))) {
      const [found, coefficient] = [imageAt(leaf), slopeOf(quantity, leaf)];
      if (varies(coefficient)) this.isExact = false;
      const factor = varies(coefficient) ? meanOf(coefficient, this.domain) : coefficient;
      const terms = found ? this.under(found.operator, this.termsOf(found.argument, unknown)) : new Map([[0, ONE]]);
      for (const [bits, term] of terms) total.set(bits, add(total.get(bits) ?? ZERO, mul(factor, term)));
    }
    return total;
  }

  private under(operator: Operator, terms: Terms): Terms {
    const scaled = (factor: Expr): Terms => new Map([...terms].map(([bits, term]) => [bits, mul(factor, term)]));
    const exact = symbolOf(operator, this.domain);
    if (exact) return scaled(exact);
    this.isExact = false;
    if (operator.kind === 'integral') return new Map();
    if ('symbol' in operator) return scaled(operator.symbol);
    if (operator.kind === 'second') return scaled(neg(sum(operator.along.map(({ axis }) => ofModes('second', axis)))));
    const { axis } = operator.along;
    const turned = scaled(ofModes(operator.kind, axis));
    if (operator.kind === 'jump') return turned;
    return new Map([...turned].map(([bits, term]) => [bits ^ (1 << axis), bits & (1 << axis) ? neg(term) : term]));
  }
}
