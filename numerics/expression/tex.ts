/** Syntax to LaTeX, so that a model reads as it does in its paper. */
import { levelOf, type Syntax } from './syntax.js';

const GREEK = new Set(
  `alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega
   Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega`.split(/\s+/),
);
const SIGNS: Record<string, string> = {
  '<=': '\\le',
  '>=': '\\ge',
  '==': '=',
  '!=': '\\ne',
  and: '\\land',
  or: '\\lor',
};
const PREFIXES = new Map([
  ['grad', '\\nabla '],
  ['div', '\\nabla\\cdot '],
  ['lap', '\\nabla^2 '],
  ['inverse_lap', '\\nabla^{-2} '],
  ...['x', 'y', 'z', 't', 'n'].map((variable): [string, string] => [`d${variable}`, `\\partial_${variable} `]),
]);

/** How tightly a piece of LaTeX binds. */
const [RELATION, SUM, PRODUCT, PREFIX, POWER, ATOM] = [0, 1, 2, 3, 4, 5];

export function nameToTex(name: string): string {
  const word = (text: string): string => {
    if (GREEK.has(text)) return `{\\${text}}`;
    return text.length > 1 ? `\\mathrm{${text.replaceAll('_', '\\_')}}` : text.replace('_', '\\_');
  };
  const [, stem, index] = /^([^_\d]+)_?(.+)$/.exec(/[_\d]/.test(name) ? name : '') ?? [];
  return stem ? `${word(stem)}_{${word(index)}}` : word(name);
}

export function numberToTex(value: number): string {
  return String(value).replace(/e\+?(-?\d+)$/, '\\times 10^{$1}');
}

/** Stretchy brackets only around what is tall: around one line they add space. */
const bracketed = (tex: string): string => (/\\(frac|begin|left)/.test(tex) ? `\\left(${tex}\\right)` : `(${tex})`);

function operand(syntax: Syntax, needed: number): string {
  const [tex, binding] = render(syntax);
  return binding < needed ? bracketed(tex) : tex;
}

/** No text can spell this name. */
const MARK = '[mark]';

/** To be set in a box. */
export const marked = (syntax: Syntax): Syntax => ({ kind: 'call', name: MARK, primes: 0, args: [syntax] });

function renderCall(name: string, primes: number, args: Syntax[]): [string, number] {
  const [a, b] = args;
  if (name === MARK) return [`\\boxed{${toTex(a)}}`, Math.max(PRODUCT, Math.min(POWER, render(a)[1]))];
  if (PREFIXES.has(name) && a) return [PREFIXES.get(name) + operand(a, PREFIX), PREFIX];
  if (name === 'dot' && b) {
    const same = toTex(a) === toTex(b);
    return same
      ? [`\\left|${toTex(a)}\\right|^2`, POWER]
      : [`${operand(a, PREFIX)}\\cdot ${operand(b, PREFIX)}`, PRODUCT];
  }
  if (name === 'diff' && b) return [`\\frac{\\partial ${operand(a, ATOM)}}{\\partial ${operand(b, ATOM)}}`, POWER];
  if (name === 'integral' && a) return [`\\int_\\Omega \\left[${toTex(a)}\\right]`, PREFIX];
  if (name === 'sqrt' && a) return [`\\sqrt{${toTex(a)}}`, ATOM];
  if ((name === 'abs' || name === 'norm') && a) return [`\\left|${toTex(a)}\\right|`, ATOM];
  return [`${nameToTex(name)}${"'".repeat(primes)}{${bracketed(args.map(toTex).join(', '))}}`, ATOM];
}

function renderOperator(op: string, [a, b, c]: Syntax[]): [string, number] {
  if (op === '?') {
    return [`\\begin{cases}${toTex(b)} & ${toTex(a)} \\\\ ${toTex(c)} & \\text{otherwise}\\end{cases}`, RELATION];
  }
  if (!b) return [(op === 'not' ? '\\lnot ' : op) + operand(a, PRODUCT), SUM];
  if (op === '+' || op === '-') return [`${operand(a, SUM)} ${op} ${operand(b, PRODUCT)}`, SUM];
  if (op === '/') return [`\\frac{${toTex(a)}}{${toTex(b)}}`, POWER];
  if (op === '^') return [`{${operand(a, ATOM)}}^{${toTex(b)}}`, POWER];
  if (op !== '*') return [`${operand(a, SUM)} ${SIGNS[op] ?? op} ${operand(b, SUM)}`, RELATION];
  const right = operand(b, PRODUCT);
  const negated = a.kind === 'operator' && a.op === '-' && a.args.length === 1;
  const left = negated ? toTex(a) : operand(a, PRODUCT);
  return [`${left}${/^\{?\d/.test(right) ? '\\cdot ' : '\\,'}${right}`, negated ? SUM : PRODUCT];
}

/** A level stands above a field, and below a time or a step. */
function renderName(name: string): [string, number] {
  const { stem, level } = levelOf(name);
  const tex = stem === 'dt' ? '\\Delta t' : nameToTex(stem);
  if (level === undefined) return [tex, ATOM];
  const place = name.slice(stem.length + 1, -1);
  return stem === 'dt' || stem === 't' ? [`${tex}_{${place}}`, ATOM] : [`${tex}^{${place}}`, POWER];
}

function render(syntax: Syntax): [tex: string, binding: number] {
  switch (syntax.kind) {
    case 'number':
      return [numberToTex(syntax.value), String(syntax.value).includes('e') ? PRODUCT : ATOM];
    case 'name':
      return renderName(syntax.name);
    case 'list':
      return [`\\begin{pmatrix}${syntax.args.map(toTex).join(' \\\\ ')}\\end{pmatrix}`, ATOM];
    case 'call':
      return renderCall(syntax.name, syntax.primes, syntax.args);
    case 'operator':
      return renderOperator(syntax.op, syntax.args);
  }
}

export function toTex(syntax: Syntax): string {
  return render(syntax)[0];
}

/** A term of a sum. The first has no sign. */
export function termToTex(sign: string, syntax: Syntax): string {
  return sign ? `${sign} ${operand(syntax, PRODUCT)}` : operand(syntax, SUM);
}
