/** Python with NumPy. */
import { wordsOf } from './identifiers.js';
import { decimal, infix } from './infix.js';
import { BANNER, usesAny, type Listing } from './listing.js';
import { constantsOf, routinesOf, type Language, type Routine } from './routines.js';

const NUMPY_NAMES: Record<string, string> = {
  asin: 'arcsin',
  acos: 'arccos',
  atan: 'arctan',
  atan2: 'arctan2',
  min: 'minimum',
  max: 'maximum',
  pow: 'power',
};

export const PYTHON_KEYWORDS = `False None True and as assert async await break class continue def del elif else except
  finally for from global if import in is lambda nonlocal not or pass raise return try while with yield`;

const PYTHON: Language = {
  reserved: wordsOf(`${PYTHON_KEYWORDS} np math float`),
  unicode: true,
  pi: 'np.pi',
  write: infix({
    number: decimal,
    signs: { pow: '**' },
    call: (name, args) =>
      `${name.startsWith('erf') ? `_${name}` : `np.${NUMPY_NAMES[name] ?? name}`}(${args.join(', ')})`,
    select: (...parts) => `np.where(${parts.join(', ')})`,
  }),
};

function definition({ name, variables, steps, result }: Routine): string {
  const list = variables.join(', ');
  return [
    `def ${name}(${list}):`,
    `${list} = ${variables.map((variable) => `np.asarray(${variable}, float)`).join(', ')}`,
    ...steps.map(([target, text]) => `${target} = ${text}`),
    `return ${result} + np.zeros(np.broadcast(${list}).shape)`,
  ].join('\n    ');
}

export function python(listing: Listing): string {
  const routines = routinesOf(listing, PYTHON);
  const special = (['erf', 'erfc'] as const).filter((name) => usesAny(listing, name));
  const globals = [
    ...special.map((name) => `_${name} = np.vectorize(math.${name}, otypes=[float])`),
    ...constantsOf(routines).map(([name, value]) => `${name} = ${decimal(value)}`),
  ];
  const imports = `"""${BANNER}"""\n${special.length ? 'import math\n\n' : ''}import numpy as np`;
  return `${[`${imports}\n\n${globals.join('\n')}`.trimEnd(), ...routines.map(definition)].join('\n\n\n')}\n`;
}
