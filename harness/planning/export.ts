/** The functions of a case, ready to be written in another language. */
import { idleTerms, idleWallData, isFiniteOn, sizeOf } from '../../manufactured/adequacy.js';
import { completed } from '../../manufactured/algebraic.js';
import type { Listing } from '../../manufactured/code/listing.js';
import { mismatchesOf } from '../../manufactured/mismatches.js';
import type { Formula, Names } from '../../manufactured/names.js';
import type { Functions } from '../../manufactured/names.js';
import { sourcesOf } from '../../manufactured/sources.js';
import { symbolicListing } from '../../manufactured/symbolic.js';
import { wallListingOf } from '../../manufactured/wall-data.js';
import { weakSourcesOf } from '../../manufactured/weak-sources.js';
import { withFields } from '../../numerics/expression/derivative.js';
import { assign, bounded, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { suggest } from '../../numerics/input-error.js';
import { hasDirichletWall } from '../../numerics/walls.js';
import type { Check } from './case.generated.js';
import type { Case } from './case.js';
import { draftOrder } from './draft-order.js';
import { openSetting } from './open-setting.js';
import { briefOf, STEADY_END } from './plan-order.js';
import type { Setting, Start } from './setting.js';

type Formulas = Readonly<Record<string, Formula>>;

/** A check, or the `run` block, that has functions to export. */
interface Origin {
  id: string;
  index?: number;
  formulas: Formulas;
  /** Of a manufactured solution. */
  end?: Formula;
  /** The same for two origins whose functions are the same. */
  signature: string;
}

interface Export {
  /** The id of the check, or `run`. */
  origin: string;
  listing: Listing;
  warnings: string[];
  /** The largest size of a function on the domain, up to the end time. */
  sizeOf(expr: Expr): number;
}

/** With the solution and the end that phasecheck designs where the case gives none. Pilot runs never change the solution. */
async function completedChecks(source: Case, wanted?: string): Promise<Check[]> {
  const checks = (source.data.checks ?? []).map(async (check, index) => {
    if (check.kind !== 'order' || check.id !== (wanted ?? check.id)) return check;
    const setting = await openSetting(source, index);
    return briefOf(setting, check) ? setting.at(setting.key(), () => draftOrder(setting, check).check) : check;
  });
  return Promise.all(checks);
}

function originsOf({ data }: Case, whole: readonly Check[]): Origin[] {
  const checks = whole.flatMap((check, index): Origin[] => {
    const exact = 'exact' in check ? check.exact : undefined;
    const formulas = exact ?? check.initial ?? {};
    if (Object.values(formulas).some((text) => typeof text === 'object')) return [];
    const signature = JSON.stringify([formulas, check.parameters, check.domain]);
    const end = exact && (('end' in check ? check.end : undefined) ?? STEADY_END);
    return [{ id: check.id, index, formulas: formulas as Formulas, end, signature }];
  });
  const run = data.run ? [{ id: 'run', formulas: data.run.initial, signature: '' }] : [];
  return [...checks.filter(isManufactured), ...run, ...checks.filter((origin) => !isManufactured(origin))];
}

const isManufactured = ({ end }: Origin): boolean => end !== undefined;

function listingOf(setting: Setting, origin: Origin): Listing {
  const { model, domain, parameters, source, check } = setting;
  const each = (value: (field: string) => Expr): Functions =>
    Object.fromEntries(model.fields.map((field) => [field, value(field)]));
  const read = (names: Names, formulas: Formulas): Functions =>
    Object.entries(formulas).reduce<Functions>(
      (earlier, [field, text]) => ({ ...earlier, [field]: bounded(() => withFields(names.expression(text), earlier)) }),
      {},
    );
  return symbolicListing(setting.names, { ...parameters, ...source.data.define }, (names) => {
    const given = completed(names, read(names, origin.formulas), isManufactured(origin) ? 'exact' : 'initial');
    const initial = each((field) => assign(given[field], { t: 0 }));
    const exact = isManufactured(origin) ? each((field) => given[field]) : undefined;
    const walls = { ...(exact ?? initial), ...read(names, (check?.domain ?? source.data.domain).values ?? {}) };
    const boundary = hasDirichletWall(domain) ? walls : undefined;
    const sources = exact ? sourcesOf(names, exact) : each(() => ZERO);
    return {
      initial,
      exact,
      source: sources,
      weak: weakSourcesOf(names, exact),
      boundary,
      ...wallListingOf(names, exact),
    };
  });
}

function inadequacies(setting: Setting, origin: Origin): string[] {
  const { names, domain } = setting;
  const mismatches = (start: Start, end: number): string[] =>
    mismatchesOf(names, start, setting.wallValues, end).map(({ clause }) => clause);
  if (!isManufactured(origin)) {
    const initial = setting.functions(setting.key('initial'), origin.formulas as Record<string, string>);
    return [`"${origin.id}" has no exact solution, so the sources are zero`, ...mismatches({ initial }, 0)];
  }
  const exact = setting.functions(setting.key('exact'), origin.formulas as Record<string, string>);
  const end = setting.positive(setting.key('end'), origin.end!);
  const singular = Object.entries(setting.manufacture(exact).sources).filter(
    ([, expr]) => !isFiniteOn(expr, domain, end),
  );
  return [
    ...singular.map(([field]) => `the source of ${field} is not finite everywhere up to the end time`),
    ...mismatches({ exact }, end),
    ...idleWallData(names, exact, end),
    ...idleTerms(names, exact, end).map(
      (term) => `the term ${term} vanishes for this solution, so it is not exercised`,
    ),
  ];
}

/** From the check `wanted`; by default from the first exact solution, or else the first initial state. */
export async function exportCase(source: Case, wanted?: string): Promise<Export> {
  const origins = originsOf(source, await completedChecks(source, wanted));
  const origin = wanted === undefined ? origins[0] : origins.find(({ id }) => id === wanted);
  if (!origin) {
    const which = wanted === undefined ? '' : ` "${wanted}"`;
    const hint = suggest(
      wanted ?? '',
      origins.map(({ id }) => id),
    );
    throw source.document.error([], `no check${which} has an exact solution or a fixed initial state${hint}`);
  }
  const setting = await openSetting(source, origin.index);
  const others = origins.filter((other) => isManufactured(other) && other.signature !== origin.signature);
  const choice = `these are the functions of "${origin.id}"; --check picks another: ${others.map(({ id }) => id).join(', ')}`;
  return {
    origin: origin.id,
    listing: listingOf(setting, origin),
    sizeOf: (expr) => sizeOf(expr, setting.domain, origin.end ? setting.positive(setting.key('end'), origin.end) : 0),
    warnings: [...(wanted === undefined && others.length ? [choice] : []), ...inadequacies(setting, origin)],
  };
}
