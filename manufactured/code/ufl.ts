/** UFL, the form language of FEniCSx and Firedrake. The functions take the parts of a SpatialCoordinate and a FacetNormal. */
import { wordsOf } from './identifiers.js';
import { decimal, infix } from './infix.js';
import { BANNER, usesAny, WEAK_FORM, withWeakSources, type Listing } from './listing.js';
import { PYTHON_KEYWORDS } from './python.js';
import { constantsOf, routinesOf, type Language, type Routine } from './routines.js';

const UFL_NAMES: Record<string, string> = { log: 'ufl.ln', min: 'ufl.min_value', max: 'ufl.max_value', abs: 'abs' };
const RELATIONS: Record<string, string> = { less: 'lt', lessOrEqual: 'le', equal: 'eq' };

const ATAN2 = 'getattr(ufl, "atan2", None) or ufl.atan_2';
/** What UFL lacks, or has had under two names. */
const HELPERS = {
  atan2: ATAN2,
  erfc: 'lambda a: 1 - ufl.erf(a)',
  floor: `lambda a: a - 0.5 + (${ATAN2})(ufl.sin(2 * ufl.pi * a), -ufl.cos(2 * ufl.pi * a)) / (2 * ufl.pi)`,
};

const UFL: Language = {
  reserved: wordsOf(`${PYTHON_KEYWORDS} ufl abs getattr`),
  unicode: true,
  pi: 'ufl.pi',
  write: infix({
    number: decimal,
    signs: { pow: '**' },
    call(name, args) {
      if (name === 'pow') return undefined;
      return `${name in HELPERS ? `_${name}` : (UFL_NAMES[name] ?? `ufl.${name}`)}(${args.join(', ')})`;
    },
    relation: (name, left, right) => `ufl.${RELATIONS[name]}(${left}, ${right})`,
    select: (...parts) => `ufl.conditional(${parts.join(', ')})`,
  }),
};

function definition({ name, variables, steps, result }: Routine): string {
  return [
    `def ${name}(${variables.join(', ')}):`,
    ...steps.map(([target, text]) => `${target} = ${text}`),
    `return ufl.as_ufl(${result})`,
  ].join('\n    ');
}

export function ufl(given: Listing): string {
  const listing = withWeakSources(given);
  const routines = routinesOf(listing, UFL);
  const helpers = (['atan2', 'erfc', 'floor'] as const).filter((name) => usesAny(listing, name));
  const globals = [
    ...helpers.map((name) => `_${name} = ${HELPERS[name]}`),
    ...constantsOf(routines).map(([name, value]) => `${name} = ${decimal(value)}`),
  ];
  const opening = `"""${BANNER}\n${WEAK_FORM}\n"""\nimport ufl\n\n${globals.join('\n')}`.trimEnd();
  return `${[opening, ...routines.map(definition)].join('\n\n\n')}\n`;
}
