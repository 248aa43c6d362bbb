/** Faults in the equations: a term or a parameter of the wrong size, a term at the wrong time, a wrong spacing. */
import { forcingOf, withSources } from '../../../manufactured/forcing.js';
import { syntaxOf, type Formula, type Names } from '../../../manufactured/names.js';
import { scaled, sitesOf, type Site } from '../../../manufactured/perturbations.js';
import { ownersOf } from '../../../manufactured/sources.js';
import { lengthOf } from '../../../numerics/domain.js';
import { lower } from '../../../numerics/expression/lower.js';
import { constant, field, mul, substitute, walk, type Expr } from '../../../numerics/expression/graph.js';
import { parseEquation, toText, type Syntax } from '../../../numerics/expression/syntax.js';
import { marked, toTex } from '../../../numerics/expression/tex.js';
import type { Setting } from '../../planning/setting.js';
import type { Cause } from '../../results/results.generated.js';
import { short } from '../../results/wording.js';
import type { Input, Level, Scene, Suspect } from './suspect.js';
import { factorOf, inSteps, timesClause, undone } from './wording.js';

export const PROBE = 0.01;
/** Of a step. */
export const HALF = 0.5;

const inputOf = ({ setting, exact }: Scene, names: Names): Input => ({
  forcing: forcingOf(names, exact, setting.wallValues),
});

/** The input for a solver that has other things where the model has the fields' derivatives. */
export function withLeaves(scene: Scene, replace: (leaf: Expr) => Expr): Input {
  const { names, domain } = scene.setting;
  const changed = scene.setting.namesOn(domain);
  const put = changed.withFields.bind(changed);
  const isOwn = ({ op, name }: Expr): boolean => op === 'field' && names.model.fields.includes(name);
  changed.withFields = (expr, functions) =>
    put(
      substitute(expr, (leaf) => (isOwn(leaf) ? replace(leaf) : undefined)),
      functions,
    );
  return inputOf(scene, changed);
}

const withTerm = (scene: Scene, site: Site, replacement: Syntax): Input =>
  inputOf(scene, scene.setting.namesOn(scene.setting.domain, site.modelWith(replacement)));

export function siteCause({ names, model }: Setting, site: Site): Omit<Cause, 'kind'> {
  const owner = site.equation === undefined ? undefined : ownersOf(names)[site.equation];
  return {
    field: owner ?? (model.fields.length === 1 ? model.fields[0] : undefined),
    term: toText(site.term),
    within: owner ? `the equation of ${owner}` : site.place.replace(/^wall of/, 'the wall condition of'),
    equations: [site.sidesWith(marked(site.term)).map(toTex).join(' = ')],
  };
}

/** What a cause says of a site, and how a sentence names it. */
function about(setting: Setting, site: Site): { cause: Omit<Cause, 'kind'>; subject: string } {
  const cause = siteCause(setting, site);
  const isPlain = site.equation !== undefined && setting.model.fields.length === 1;
  return { cause, subject: `\`${cause.term}\`${isPlain ? '' : ` in ${cause.within}`}` };
}

function markedName(syntax: Syntax, name: string): Syntax {
  if ('name' in syntax && syntax.name === name) return marked(syntax);
  if (!('args' in syntax)) return syntax;
  const args = syntax.args.map((arg) => markedName(arg, name));
  return args.every((arg, k) => arg === syntax.args[k]) ? syntax : { ...syntax, args };
}

/** The equations, conditions and definitions that use a name, with it marked. */
function usesOf({ model }: Setting, name: string): string[] {
  const stated = [...model.equations, ...Object.values(model.conditions?.robin ?? {})].map(parseEquation);
  const named = Object.entries(model.definitions ?? {}).map(([own, text]) => [syntaxOf(own), syntaxOf(text)]);
  return [...stated, ...named].flatMap((sides) => {
    const shown = sides.map((side) => markedName(side, name));
    return shown.some((side, k) => side !== sides[k]) ? [shown.map(toTex).join(' = ')] : [];
  });
}

const times = (text: Formula, factor: number): Formula =>
  Array.isArray(text) ? text.map((entry) => times(entry, factor)) : `${factor} * (${text})`;

export function wrongSizes(setting: Setting): Suspect[] {
  const { model, parameters, domain } = setting;
  const sized = (
    cause: Omit<Cause, 'kind'>,
    subject: string,
    input: (scene: Scene, factor: number) => Input,
  ): Suspect => ({
    probe: PROBE,
    input: (scene, size) => input(scene, 1 + size),
    cause: (size) => ({ kind: 'coefficient', ...cause, factor: factorOf(size) }),
    clause: (size) => timesClause(subject, size),
  });
  const only = model.fields.length === 1 ? model.fields[0] : undefined;
  const ofParameters = Object.entries(parameters).map(([name, text]) =>
    sized({ field: only, term: name, equations: usesOf(setting, name) }, `\`${name}\``, (scene, factor) =>
      inputOf(scene, setting.namesOn(domain, model, { ...parameters, [name]: times(text, factor) })),
    ),
  );
  const ofTerms = sitesOf(model).map((site) => {
    const { cause, subject } = about(setting, site);
    return sized(cause, subject, (scene, factor) => withTerm(scene, site, scaled(site.term, factor)));
  });
  const ofSources = model.fields.map((name): Suspect => ({
    probe: PROBE,
    input: ({ forcing }, size) => ({
      forcing: withSources(forcing, (source, own) => (own === name ? mul(constant(1 + size), source) : source)),
    }),
    cause: (size) => ({ kind: 'coefficient', field: name, term: `source_${name}`, factor: factorOf(undone(size)) }),
    clause: (size) => timesClause(`the source of ${name}`, undone(size)),
  }));
  return [...ofTerms, ...ofParameters, ...ofSources];
}

export function lags(setting: Setting): Suspect[] {
  const { names, model } = setting;
  return sitesOf(model).flatMap((site): Suspect[] => {
    const owner = site.equation === undefined ? undefined : ownersOf(names)[site.equation];
    // A field's own rate is the clock by which the others are late.
    if (owner && walk([lower(site.term, names)].flat(2) as Expr[]).includes(field(owner, [0, 0, 0, 1]))) return [];
    const { cause, subject } = about(setting, site);
    const rate: Syntax = { kind: 'call', name: 'dt', primes: 0, args: [site.term] };
    const input: Suspect['input'] = (scene, size, { dt }) =>
      withTerm(scene, site, { kind: 'operator', op: '+', args: [site.term, scaled(rate, size * dt)] });
    return [
      {
        probe: HALF,
        input,
        cause: (size) => ({ kind: 'lag', ...cause, factor: Number(size.toFixed(2)) }),
        clause: (size) => `${subject} were taken ${inSteps(size)}`,
      },
    ];
  });
}

/** The input for a solver whose derivatives along each axis are divided by these. */
const stretched = (scene: Scene, ratios: readonly number[]): Input =>
  withLeaves(scene, (leaf) =>
    mul(constant(ratios.reduce((product, ratio, k) => product / ratio ** leaf.index[k], 1)), leaf),
  );

/** For all axes, and for each alone. `counted` spacings are off by whole cells in n, and the others by a fixed factor. */
export function wrongSpacings({ domain }: Setting, counted: boolean): Suspect[] {
  const choices = [domain, ...(domain.length > 1 ? domain.map((axis) => [axis]) : [])];
  return choices.map((axes): Suspect => {
    const along = axes === domain ? '' : ` along ${axes[0].name}`;
    const ratio = (size: number, { cells }: Level, k: number): number =>
      counted ? cells[k] / (cells[k] - size) : 1 + size;
    const shown = (size: number): string =>
      counted
        ? `L/(n ${size > 0 ? '-' : '+'} ${Math.abs(Math.round(size))}) where it is L/n`
        : `${short(factorOf(size), 4)} times what it is`;
    return {
      probe: counted ? HALF : PROBE,
      input: (scene, size, level) =>
        stretched(
          scene,
          domain.map((axis, k) => (axes.includes(axis) ? ratio(size, level, k) : 1)),
        ),
      cause: () => ({ kind: 'spacing' }),
      clause: (size) => `it took the spacing${along} to be ${shown(size)}`,
      // As with 1/n for L/n.
      isLikely: (size) =>
        counted || axes.some((axis) => Math.abs((1 + size) * lengthOf(axis) - 1) < 0.1 * Math.abs(size)),
      // The numerical diffusion of a scheme of first order can look the same, but not to a whole number.
      allows: (size) => !counted || (Math.abs(size) > HALF && Math.abs(size - Math.round(size)) < 0.1),
    };
  });
}
