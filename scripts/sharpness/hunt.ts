/** Putting wrong terms to the quick checks. Only an order check with an exact solution reads the model's equations. */
import { diagnosed, type Judged } from '../../harness/checks/diagnosis/findings.js';
import { siteCause } from '../../harness/checks/diagnosis/terms.js';
import { checkOrder, judgeClaims } from '../../harness/checks/order/check.js';
import { Study } from '../../harness/checks/order/study.js';
import type { OrderCheck } from '../../harness/planning/case.generated.js';
import type { Case } from '../../harness/planning/case.js';
import { openSetting } from '../../harness/planning/open-setting.js';
import { planOrder, workOf, type OrderPlan } from '../../harness/planning/plan-order.js';
import { Setting } from '../../harness/planning/setting.js';
import { sizeOf } from '../../manufactured/adequacy.js';
import { perturbationsOf, sitesOf } from '../../manufactured/perturbations.js';
import { wallSourcesOf } from '../../manufactured/wall-data.js';
import { weakSourcesOf } from '../../manufactured/weak-sources.js';
import { sub, type Expr } from '../../numerics/expression/graph.js';
import { messageOf } from '../../numerics/input-error.js';
import type { Model } from '../../solvers/model.js';
import { familyOf } from '../../solvers/registry.js';
import { namingOf, type Naming } from '../corpus/naming.js';

/** The size of the mistake. */
export const FACTOR = 1.03;
/** A change in a source below this, relative to the source, is round-off: the check does not exercise the term. */
const UNSEEN = 1e-10;

export interface Fate {
  term: string;
  /** `doubted`: a check was inconclusive or could not run, so the family fails, though nothing was refuted. */
  fate: 'refuted' | 'doubted' | 'survived';
  /** The check that caught it, or why none did. */
  detail: string;
  /** What the diagnosis made of a refuted term, and the runs that it took. */
  naming?: Naming;
  runs?: number;
  /** Its words, unless it named the term alone. */
  said?: string;
}

export interface Effort {
  /** A check may add this many times the work of its listed levels. */
  cut?: number;
  /** The search goes on after a check that is only in doubt. */
  persist?: boolean;
}

interface Witness {
  id: string;
  index: number;
  setting: Setting;
  plan: OrderPlan;
  /** What a refutation costs it, as far as is known. */
  seconds: number;
}

/** A witness with one term of its model wrong. */
interface Trial {
  witness: Witness;
  model: Model;
  /** The number of that term among the sites of the model. */
  site: number;
}

async function witnessesOf(cases: readonly Case[], family: string): Promise<Witness[]> {
  const witnesses: Witness[] = [];
  for (const source of cases) {
    for (const [index, check] of (source.data.checks ?? []).entries()) {
      if (check.kind !== 'order' || !check.exact || check.tier === 'full' || check.expect === 'refuted') continue;
      const setting = await openSetting(source, index);
      if (familyOf(setting.scheme.id) !== family) continue;
      const [id, plan, began] = [`${source.id}/${check.id}`, planOrder(setting, check), performance.now()];
      // A check that fails anyway would seem to catch everything.
      const failed = (await checkOrder(new Study(setting, plan))).find(({ verdict }) => verdict !== 'confirmed');
      if (failed) throw new Error(`${id} is not confirmed as it stands: ${failed.reason}`);
      witnesses.push({ id, index, setting, plan, seconds: (performance.now() - began) / 1000 });
    }
  }
  return witnesses;
}

/** The sources come from the wrong model, while the scheme stays as it is. Undefined if they are the same as before. */
function posed({ witness, model }: Trial): { setting: Setting; plan: OrderPlan } | undefined {
  const { source, scheme, check, domain } = witness.setting;
  const data = { ...source.data, model } as Case['data'];
  const setting = new Setting({ ...source, data }, scheme, witness.index);
  const plan = planOrder(setting, check as OrderCheck);
  const [right, wrong] = [witness, { setting, plan }].map(({ setting: own, plan: { start } }) => ({
    ...own.manufacture(start.exact!),
    robin: Object.values(wallSourcesOf(own.names, start.exact)).flat(2),
  }));
  const change = (a: Expr, b: Expr): number =>
    a === b ? 0 : sizeOf(sub(a, b), domain, plan.end) / (sizeOf(a, domain, plan.end) || 1);
  const changes = new Map(model.fields.map((name) => [name, change(right.sources[name], wrong.sources[name])]));
  const largest = Math.max(...changes.values(), ...right.robin.map((data, k) => change(data, wrong.robin[k])));
  if (largest < UNSEEN) {
    // A uniform flux has no divergence, but finite elements feel it at walls and fronts.
    const [before, after] = [witness, { setting, plan }].map((own) =>
      weakSourcesOf(own.setting.names, own.plan.start.exact),
    );
    for (const name of model.fields)
      changes.set(name, Math.max(...before[name].flux.map((part, k) => change(part, after[name].flux[k]))));
    if (Math.max(...changes.values()) < UNSEEN) return undefined;
  }
  return {
    setting,
    plan: { ...plan, claims: plan.claims.toSorted((a, b) => changes.get(b.field)! - changes.get(a.field)!) },
  };
}

/** To the check the model is right, and the scheme has 1/1.03 of its term. */
async function namingFor({ site }: Trial, judged: Judged): Promise<Pick<Fate, 'naming' | 'runs' | 'said'>> {
  const { study } = judged.gauge;
  const before = study.runsMade;
  const [{ evidence, reason }] = await diagnosed(study, [judged]);
  const { term, within } = siteCause(study.setting, sitesOf(study.setting.model)[site]);
  const naming = namingOf(evidence.diagnosis, { kind: 'coefficient', term, within, factor: 1 / FACTOR });
  const said = naming === 'named' ? undefined : reason.slice(judged.finding.reason.length + 1);
  return { naming, runs: study.runsMade - before, said };
}

async function attempt(trial: Trial, cut: number): Promise<(Omit<Fate, 'term'> & { seconds: number }) | undefined> {
  let doubt: string | undefined;
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  try {
    const wrong = posed(trial);
    if (!wrong) return undefined;
    const listed = wrong.plan.levels.reduce((total, level) => total + workOf(level), 0);
    const plan = { ...wrong.plan, budget: Math.min(wrong.plan.budget, cut * listed) };
    for await (const judged of judgeClaims(new Study(wrong.setting, plan))) {
      const { verdict, reason } = judged.finding;
      if (verdict === 'refuted')
        return { fate: 'refuted', detail: trial.witness.id, seconds: seconds(), ...(await namingFor(trial, judged)) };
      if (verdict !== 'confirmed') doubt ??= reason;
    }
  } catch (error) {
    doubt = messageOf(error);
  }
  const detail = doubt ? `${trial.witness.id}: ${doubt}` : 'too small an effect';
  return { fate: doubt ? 'doubted' : 'survived', detail, seconds: 3 * seconds() };
}

/** The cheapest checks come first, and the search ends at the first that does not pass. */
async function fateOf(term: string, trials: readonly Trial[], { cut = Infinity, persist }: Effort): Promise<Fate> {
  let best: Fate = { term, fate: 'survived', detail: 'no quick check exercises it' };
  for (const trial of trials.toSorted((a, b) => a.witness.seconds - b.witness.seconds)) {
    const result = await attempt(trial, cut);
    if (!result) continue;
    const { seconds, ...found } = result;
    trial.witness.seconds = (trial.witness.seconds + seconds) / 2;
    if (best.fate === 'survived' || found.fate === 'refuted') best = { term, ...found };
    if (found.fate === 'refuted' || (found.fate === 'doubted' && !persist)) break;
  }
  return best;
}

/** The fate of each term of a family's models whose name holds `filter`. */
export async function* hunt(
  cases: readonly Case[],
  family: string,
  filter = '',
  effort: Effort = {},
): AsyncGenerator<Fate> {
  const terms = new Map<string, Trial[]>();
  for (const witness of await witnessesOf(cases, family)) {
    for (const [site, { name, model }] of perturbationsOf(witness.setting.model, FACTOR).entries())
      if (name.includes(filter)) terms.set(name, [...(terms.get(name) ?? []), { witness, model, site }]);
  }
  for (const [term, trials] of terms) yield await fateOf(term, trials, effort);
}
