/** LaTeX, for amsmath: each function, then the abbreviations that it uses. */
import type { Expr } from '../../numerics/expression/graph.js';
import type { Syntax } from '../../numerics/expression/syntax.js';
import { nameToTex, numberToTex, termToTex, toTex } from '../../numerics/expression/tex.js';
import { Identifiers } from './identifiers.js';
import { abbreviations, linesOf } from './latex-layout.js';
import { BANNER, type Listing } from './listing.js';
import { constantsOf, routinesOf, type Language, type NameOf, type Routine } from './routines.js';

const OPERATORS: Partial<Record<Expr['op'], string>> = {
  add: '+',
  sub: '-',
  neg: '-',
  mul: '*',
  div: '/',
  pow: '^',
  less: '<',
  lessOrEqual: '<=',
  equal: '==',
  select: '?',
};

function syntaxFor(node: Expr, nameOf: NameOf): Syntax {
  const name = nameOf(node);
  if (name) return { kind: 'name', name };
  if (node.op === 'constant') {
    const size: Syntax = { kind: 'number', value: Math.abs(node.value) };
    return node.value < 0 ? { kind: 'operator', op: '-', args: [size] } : size;
  }
  const args = node.args.map((arg) => syntaxFor(arg, nameOf));
  const op = OPERATORS[node.op];
  return op ? { kind: 'operator', op, args } : { kind: 'call', name: node.op, primes: 0, args };
}

function write(node: Expr, nameOf: NameOf): string {
  const lines = linesOf(node, nameOf).map((terms) =>
    terms
      .map(([sign, term]) => {
        const syntax = syntaxFor(term, nameOf);
        return term === node ? toTex(syntax) : termToTex(sign, syntax);
      })
      .join(' '),
  );
  return lines.join(' \\\\\n  &\\quad {}');
}

const LATEX: Language = { reserved: /^$/, pi: 'pi', steps: abbreviations, write };

/** TeX reads a whole display before it sets any of it, so one has no more equations than this. */
const ROWS = 40;

function aligned(rows: string[]): string {
  const displays = Array.from({ length: Math.ceil(rows.length / ROWS) }, (_, k) =>
    rows.slice(k * ROWS, (k + 1) * ROWS),
  );
  return displays.map((part) => `\\begin{align*}\n  ${part.join(' \\\\\n  ')}\n\\end{align*}\n`).join('');
}

function display({ role, field, variables, steps, result }: Routine): string {
  const letter = nameToTex(new Identifiers(LATEX).claim(field));
  const head = role === 'source' ? `S_{${letter}}` : `{${letter}}_{\\text{${role}}}`;
  return aligned([
    `${head}(${variables.map((name) => nameToTex(name)).join(', ')}) &= ${result}`,
    ...steps.map(([name, text]) => `${nameToTex(name)} &= ${text}`),
  ]);
}

export function latex(listing: Listing): string {
  const routines = routinesOf(listing, LATEX);
  const constants = constantsOf(routines).map(([name, value]) => `${nameToTex(name)} &= ${numberToTex(value)}`);
  return `% ${BANNER}\n\\begingroup\\allowdisplaybreaks\n${routines.map(display).join('')}${aligned(constants)}\\endgroup\n`;
}
