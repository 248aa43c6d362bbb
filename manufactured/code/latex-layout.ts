/** What fits on a line of a LaTeX article. Widths are estimates, in points, on the generous side. */
import type { Expr } from '../../numerics/expression/graph.js';
import type { NameOf } from './routines.js';

/** Of the 345 that a line has, what the name and the arguments of a function leave. */
const LINE = 225;
const WIDTH = { character: 5.6, abbreviation: 22, sign: 13, product: 4, brackets: 14, cases: 70 };

const isSum = ({ op }: Expr): boolean => op === 'add' || op === 'sub';

function widthOf(node: Expr, nameOf: NameOf): number {
  const name = nameOf(node);
  if (name) return Math.max(name.length * WIDTH.character, /^w\d/.test(name) ? WIDTH.abbreviation : 0);
  if (node.op === 'constant') return String(node.value).replace('e', ' x 10').length * WIDTH.character;
  const widths = node.args.map((arg) => widthOf(arg, nameOf));
  if (node.op === 'div') return Math.max(...widths) + WIDTH.product;
  if (node.op === 'select') return WIDTH.cases + widths[0] + Math.max(widths[1], widths[2]);
  const total = widths.reduce((a, b) => a + b);
  if (isSum(node)) return total + WIDTH.sign;
  if (node.op !== 'mul') return total + WIDTH.brackets + (node.op === 'pow' ? 0 : node.op.length * WIDTH.character);
  return total + WIDTH.product + WIDTH.brackets * node.args.filter((arg) => isSum(arg) && !nameOf(arg)).length;
}

/** What is used twice, and the widest parts of whatever is too wide. A sum that stands alone is broken into lines instead. */
export function abbreviations(nodes: readonly Expr[], leafName: NameOf): Expr[] {
  const [seen, named] = [new Set<Expr>(), new Set<Expr>()];
  const isTrivial = ({ op, args }: Expr): boolean => !args.length || (op === 'neg' && !args[0].args.length);
  for (const arg of nodes.flatMap((node) => node.args)) (seen.has(arg) && !isTrivial(arg) ? named : seen).add(arg);
  const nameOf: NameOf = (node) => (named.has(node) ? 'w1' : leafName(node));
  const width = (node: Expr): number => widthOf(node, nameOf);
  const fullWidth = (node: Expr): number => widthOf(node, (other) => (other === node ? undefined : nameOf(other)));
  for (const node of nodes) {
    // A sum is never too wide for itself, but may be for its user, or as a term of another.
    const parts = isSum(node) ? node.args.slice(1) : node.args;
    for (const part of parts.filter((arg) => !isTrivial(arg)).sort((a, b) => width(b) - width(a))) {
      const needed = isSum(node) ? width(part) + WIDTH.sign + WIDTH.brackets : fullWidth(node);
      if (needed > LINE) named.add(part);
    }
  }
  return nodes.filter((node) => named.has(node));
}

/** The terms of a sum, with their signs, by line. */
export function linesOf(sum: Expr, nameOf: NameOf): [sign: string, term: Expr][][] {
  const terms: [string, Expr][] = [];
  let rest = sum;
  for (; isSum(rest) && !nameOf(rest); rest = rest.args[0]) terms.push([rest.op === 'add' ? '+' : '-', rest.args[1]]);
  const lines: [string, Expr][][] = [[['', rest]]];
  let used = widthOf(rest, nameOf);
  for (const [sign, term] of terms.reverse()) {
    const width = widthOf(term, nameOf) + WIDTH.sign + (isSum(term) ? WIDTH.brackets : 0);
    used += width;
    if (used > LINE) [lines[lines.length], used] = [[], width + WIDTH.sign];
    lines.at(-1)!.push([sign, term]);
  }
  return lines;
}
