/** Expressions for a number that a run has at each time: in observations, and in reductions over the fields. */
import type { Functions } from '../../manufactured/names.js';
import { namesIn, symbol, walk, type Expr } from '../../numerics/expression/graph.js';
import { scalar, type Value } from '../../numerics/expression/lower.js';
import { parse, type Syntax } from '../../numerics/expression/syntax.js';
import { InputError } from '../../numerics/input-error.js';
import type { KeyPath } from './document.js';
import type { Setting } from './setting.js';

const REDUCTIONS = ['integral', 'maximum', 'minimum', 'l2_error', 'h1_error', 'start'] as const;

export interface Reduction {
  /** `start` is its argument, itself a measure, at time 0. The others run over the domain. */
  kind: (typeof REDUCTIONS)[number];
  of: Expr;
  /** For the error of the field `of`. */
  exact?: Expr;
}

export interface Measure {
  text: string;
  /** In t, the names of observations, and the keys of `reductions`. */
  expr: Expr;
  reductions: ReadonlyMap<string, Reduction>;
}

/** Names outside any reduction over the domain. */
function outerNames(syntax: Syntax): string[] {
  if (syntax.kind === 'name') return [syntax.name];
  const closed = syntax.kind === 'call' && syntax.name !== 'start' && REDUCTIONS.some((kind) => kind === syntax.name);
  return syntax.kind === 'number' || closed ? [] : syntax.args.flatMap(outerNames);
}

/**
 * With `exact`, reductions may use `exact_u` and `source_u` for each field u. With `integrated`, the name of a conserved
 * quantity stands for its integral, and otherwise for what the scheme reports: a program's fields are seen too seldom.
 */
export function readMeasure(
  setting: Setting,
  path: KeyPath,
  text: string,
  exact?: Functions,
  integrated = !setting.scheme.batch,
): Measure {
  return setting.at(path, () => {
    const { names, model } = setting;
    const reductions = new Map<string, Reduction>();
    const reduce = (kind: Reduction['kind'], of: Expr): Expr => {
      if (walk([of]).some((node) => node.op === 'field' && node.index.some(Boolean))) {
        throw new InputError(`${kind}() takes values of the fields, not their derivatives`);
      }
      if (namesIn(of, 'field').some((name) => !model.fields.includes(name))) {
        throw new InputError(`${kind}() takes values of the fields, not nonlocal operators on them`);
      }
      const key = `${kind}#${of.id}`;
      const isError = kind.endsWith('_error');
      if (isError && (of.op !== 'field' || !exact)) throw new InputError(`${kind}() takes a field, and needs "exact"`);
      reductions.set(key, { kind, of, exact: isError ? exact![of.name] : undefined });
      return symbol(key);
    };

    const extra: Record<string, Expr> = {};
    for (const name of exact ? model.fields : []) {
      extra[`exact_${name}`] = exact![name];
      extra[`source_${name}`] = setting.manufacture(exact!).sources[name];
    }
    for (const name of outerNames(parse(text)).filter(
      (other) => !names.value(other) && other !== 'pi' && other !== 'e',
    )) {
      const density = Object.hasOwn(model.conserved ?? {}, name) && integrated && model.conserved![name];
      extra[name] ??= density ? reduce('integral', names.expression(density)) : symbol(name);
    }
    const call = (name: string, _: number, args: Value[]): Expr | undefined => {
      const kind = REDUCTIONS.find((other) => other === name);
      if (kind && args.length !== 1) throw new InputError(`${kind} takes 1 argument, not ${args.length}`);
      return kind && reduce(kind, scalar(args[0]));
    };

    const expr = names.expression(text, extra, call);
    for (const outer of [expr, ...[...reductions.values()].flatMap(({ kind, of }) => (kind === 'start' ? [of] : []))]) {
      const [local] = [
        ...namesIn(outer, 'field'),
        ...namesIn(outer, 'symbol').filter((name) => names.axes.some((axis) => axis === name)),
      ];
      if (local)
        throw new InputError(`"${local}" varies over the domain; put it inside integral(), maximum() or minimum()`);
    }
    return { text, expr, reductions };
  });
}
