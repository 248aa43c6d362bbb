/** Two results documents side by side. Verdicts and counters are judged; times are only shown. */
import { risenCounters } from '../execution/bench/gate.js';
import { machineName } from './document.js';
import type { Entry, Results, Section, Table } from './results.generated.js';
import { duration, short } from './wording.js';

type Row = [id: string, what: string, old: string, current: string, change: string];

/** At the finest level that both have. */
function finestErrors(old: Entry, current: Entry): [step: number, old: number, current: number] | undefined {
  for (const { step, error } of current.evidence.convergence?.levels.toReversed() ?? []) {
    const match = old.evidence.convergence?.levels.find((level) => Math.abs(level.step / step - 1) < 1e-9);
    if (error !== null && match && match.error !== null) return [step, match.error, error];
  }
  return undefined;
}

const ratio = (old: number, current: number): string => (old === current ? '' : `${short(current / old)}×`);

function rowsOf(old: Entry, current: Entry, sameMachine: boolean): Row[] {
  const { id, kind } = current;
  const rows: Row[] = [[id, 'verdict', old.verdict, current.verdict, old.verdict === current.verdict ? '' : 'changed']];
  if (kind !== 'bench' && typeof old.observed === 'number' && typeof current.observed === 'number') {
    const [before, after] = [short(old.observed, 6), short(current.observed, 6)];
    const change = current.observed - old.observed;
    rows.push([
      id,
      kind === 'order' || kind === 'gci' ? 'order' : 'observed',
      before,
      after,
      before === after ? '' : (change > 0 ? '+' : '') + short(change),
    ]);
  }
  const errors = finestErrors(old, current);
  if (errors) {
    const [step, before, after] = errors.map((value) => Number(value.toPrecision(4)));
    rows.push([
      id,
      `error at ${current.evidence.convergence!.variable} = ${short(step)}`,
      short(before, 4),
      short(after, 4),
      ratio(before, after),
    ]);
  }
  const [before, after] = [old.evidence.timing, current.evidence.timing];
  if (!before || !after) return rows;
  for (const name of Object.keys(after.counters).filter((counter) => Object.hasOwn(before.counters, counter))) {
    rows.push([
      id,
      name,
      String(before.counters[name]),
      String(after.counters[name]),
      ratio(before.counters[name], after.counters[name]),
    ]);
  }
  const times = [before.secondsPerStep, after.secondsPerStep] as const;
  const sameBackend = (old.backend === 'native') === (current.backend === 'native');
  const change = !sameMachine ? 'different machines' : sameBackend ? ratio(...times) : 'different back ends';
  return [...rows, [id, 'time per step', duration(times[0]), duration(times[1]), change]];
}

/** The new entry, with what it was before. A counter that rose refutes it. */
function judged(old: Entry | undefined, current: Entry): Entry {
  if (!old) return { ...current, reason: `New. ${current.reason}` };
  const rise = risenCounters(old.evidence.timing?.counters ?? {}, current.evidence.timing?.counters ?? {});
  if (rise) return { ...current, verdict: 'refuted', expect: 'confirmed', reason: rise };
  return old.verdict === current.verdict ? current : { ...current, reason: `Was ${old.verdict}. ${current.reason}` };
}

/** A claim that is no longer checked must not pass unnoticed. */
function dropped({ id, scheme, kind, check, topic, verdict }: Entry): Entry {
  const reason = `Was ${verdict}, and is missing from the new document.`;
  return {
    id,
    scheme,
    kind,
    check,
    topic,
    verdict: 'inconclusive',
    expect: 'confirmed',
    claimed: null,
    observed: null,
    reason,
    seconds: 0,
    evidence: {},
  };
}

export function compareResults(
  old: Results,
  current: Results,
): Results & { sections: [Required<Omit<Section, 'charts'>>] } {
  const earlier = new Map(old.checks.map((entry) => [entry.id, entry]));
  const ids = new Set(current.checks.map(({ id }) => id));
  const gone = old.checks.filter(({ id }) => !ids.has(id));
  const machines = [old, current].map(({ machine }) => machineName(machine));
  const sameMachine = machines[0] === machines[1];
  const rows: Row[] = [
    ...current.checks.flatMap((entry): Row[] =>
      earlier.has(entry.id)
        ? rowsOf(earlier.get(entry.id)!, entry, sameMachine)
        : [[entry.id, 'verdict', '–', entry.verdict, 'new']],
    ),
    ...gone.map(({ id, verdict }): Row => [id, 'verdict', verdict, '–', 'missing']),
  ];
  const note = sameMachine
    ? 'The times come from separate runs, so they are shown and not judged; bench --against judges them.'
    : `The times come from different machines (${machines.join('; ')}), so they cannot be compared.`;
  const table: Table = { title: 'Old beside new', columns: ['claim', 'what', 'old', 'new', 'change'], rows };
  return {
    ...current,
    checks: [...current.checks.map((entry) => judged(earlier.get(entry.id), entry)), ...gone.map(dropped)],
    sections: [
      {
        title: 'Comparison',
        notes: !sameMachine || current.checks.some(({ evidence }) => evidence.timing) ? [note] : [],
        tables: [table],
      },
    ],
  };
}
