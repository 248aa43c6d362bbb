/** A [Functions] block for MOOSE. ParsedFunction takes the syntax of fparser, whose `:=` names a subexpression. */
import { partial } from '../../numerics/expression/derivative.js';
import { assign, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { InputError } from '../../numerics/input-error.js';
import { isRim, normalOf, normalSymbol, usesNormal } from '../../numerics/walls.js';
import { guardedIn, withGuards } from './guards.js';
import { wordsOf } from './identifiers.js';
import { infix, MATH_NAMES } from './infix.js';
import { BANNER, constantSymbol, nodesOf, usesAny, type Listing } from './listing.js';
import { routinesOf, worthNaming, type Language, type Routine } from './routines.js';

/** The parser takes two numbers for equal when they differ by no more. */
const TOLERANCE = 1e-12;

const MOOSE: Language = {
  reserved: wordsOf(`${MATH_NAMES} arg cbrt ceil conj cot csc eval exp2 hypot if imag int log10 log2 plog polar real sec
    trunc pi e NaN`),
  pi: 'pi',
  rewrite: withGuards,
  steps: (nodes) => worthNaming(nodes, guardedIn(nodes)),
  write: infix({
    number: String,
    signs: { pow: '^', equal: '=' },
    select: (...parts) => `if(${parts.join(', ')})`,
  }),
};

function block({ name, constants, steps, result }: Routine): string {
  const statements = [...steps.map(([target, text]) => `${target} := ${text};`), result];
  const symbols = [
    `symbol_names = '${constants.map(([symbol]) => symbol).join(' ')}'`,
    `symbol_values = '${constants.map(([, value]) => value).join(' ')}'`,
  ];
  const lines = [
    `[${name}]`,
    'type = ParsedFunction',
    `expression = '${statements.join(`\n${' '.repeat(18)}`)}'`,
    ...(constants.length ? symbols : []),
  ];
  return `  ${lines.join('\n    ')}\n  []\n`;
}

/** The lower and the upper one, as MOOSE's generated meshes name them. */
const SIDES = { x: ['left', 'right'], y: ['bottom', 'top'], z: ['back', 'front'] };

/** On a shape: NAME + NAME_nx * nx + NAME_ny * ny. */
function byComponent(name: string, expr: Expr, axes: readonly string[]): [string, Expr][] {
  const factors = axes.map((axis): [string, Expr] => [`${name}_n${axis}`, partial(expr, normalSymbol(axis))]);
  if (factors.some(([, factor]) => usesNormal(factor)))
    throw new InputError(`MOOSE's functions know no normal, so on a shape the condition ${name} must be linear in it`);
  return [[name, assign(expr, Object.fromEntries(axes.map((axis) => [normalSymbol(axis).name, 0])))], ...factors];
}

/** A ParsedFunction knows no normal, so a condition gets a function for each of its walls. */
function bySide(listing: Listing): Listing {
  const { axes, wall: functions = {}, posedOn = {} } = listing;
  const sides = Object.entries(functions).flatMap(([name, expr]) =>
    posedOn[name].flatMap((wall) => {
      if (isRim(wall)) return byComponent(name, expr, axes);
      const normal = normalOf(wall, axes).map((part, k) => [normalSymbol(axes[k]).name, part]);
      return [[`${name}_${SIDES[wall.axis.name][Number(wall.upper)]}`, assign(expr, Object.fromEntries(normal))]];
    }),
  );
  return { ...listing, wall: Object.fromEntries(sides) };
}

export function moose(listing: Listing): string {
  if (usesAny(listing, 'erf', 'erfc')) throw new InputError('the function parser of MOOSE may lack erf; use tanh');
  // MOOSE knows all three coordinates, whatever the dimension.
  const routines = routinesOf({ ...bySide(listing), axes: ['x', 'y', 'z'] }, MOOSE);
  return `# ${BANNER}\n[Functions]\n${routines.map(block).join('')}[]\n`;
}

/** Of comparisons that the parser would decide otherwise. `sizeOf` gives the largest size of a function on the domain. */
export function mooseWarnings(listing: Listing, sizeOf: (expr: Expr) => number): string[] {
  const constants = Object.fromEntries(
    Array.from(listing.constants ?? [], ([name, value]) => [constantSymbol(name).name, value]),
  );
  const isBlurred = ({ op, args }: Expr): boolean => {
    const isComparison = op === 'less' || op === 'lessOrEqual' || op === 'equal';
    if (!isComparison && op !== 'select') return false;
    // A condition that is no comparison is compared with zero.
    const sides = (isComparison ? args : [args[0], ZERO]).map((side) => assign(side, constants));
    if (sides.some(({ value }) => value !== 0 && Math.abs(value) <= TOLERANCE)) return true;
    // Closer than round-off, they are equal for any parser.
    const [a, b] = sides;
    return sizeOf(formula('abs(a - b) <= most and abs(a - b) > 1e-9 * abs(a)', { a, b, most: TOLERANCE })) > 0;
  };
  if (!nodesOf(bySide(listing)).some(isBlurred)) return [];
  return [
    `a comparison turns on differences below ${TOLERANCE}, the tolerance of MOOSE's parser, which takes such numbers for equal; multiply both sides by a large number`,
  ];
}
