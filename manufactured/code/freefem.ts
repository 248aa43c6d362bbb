/** FreeFem++, whose names may hold no underscore, and which stops at a division by zero. */
import { guardedIn, withGuards } from './guards.js';
import { decimal, infix } from './infix.js';
import { BANNER, WEAK_FORM, withWeakSources, type Listing } from './listing.js';
import { routinesOf, worthNaming, type Language, type Routine } from './routines.js';

const FREEFEM: Language = {
  // It has hundreds of keywords, and plugins and macros add more. None is like the names made here.
  reserved: /^$/,
  camelCase: true,
  constantPrefix: 'par_',
  pi: 'pi',
  rewrite: withGuards,
  steps: (nodes) => worthNaming(nodes, guardedIn(nodes)),
  write: infix({ number: decimal, select: (condition, yes, no) => `(${condition} ? ${yes} : ${no})` }),
};

/** With one declaration, since FreeFem++ reads the clock at each statement, which costs more than the arithmetic. */
function definition({ name, variables, constants, steps, result }: Routine): string {
  const locals = [...constants.map(([target, value]) => [target, decimal(value)]), ...steps];
  const lines = [
    `func real ${name}(${variables.map((variable) => `real ${variable}`).join(', ')}) {`,
    ...(locals.length ? [`real ${locals.map((local) => local.join(' = ')).join(',\n    ')};`] : []),
    `return ${result};`,
  ];
  return `${lines.join('\n  ')}\n}`;
}

export function freefem(listing: Listing): string {
  const routines = routinesOf(withWeakSources(listing), FREEFEM);
  return `${[`// ${BANNER}\n// ${WEAK_FORM}`, ...routines.map(definition)].join('\n\n')}\n`;
}
