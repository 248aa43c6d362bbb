/** What a reference check shows beside its numbers: curves, pictures, and how its runs differ. */
import { mean } from '../../../numerics/regression.js';
import type { ReferenceCheck, Variant } from '../../planning/case.generated.js';
import type { Range } from '../../planning/plan-property.js';
import type { Statistic } from '../../planning/plan-quantity.js';
import type { ReferenceRun } from '../../planning/plan-quantity.js';
import type { Target } from '../../planning/plan-reference.js';
import type { Chart, Evidence, Series } from '../../results/results.generated.js';
import { short } from '../../results/wording.js';
import { series } from '../evidence.js';
import type { Recording } from './recording.js';

type Recordings = ReadonlyMap<ReferenceRun, Recording>;

function publishedOf(targets: readonly Target[]): Series[] {
  const points = targets.flatMap(({ quantity, accepted, claimed }) => {
    if (quantity.kind !== 'at' || typeof accepted !== 'object' || !accepted.every(Number.isFinite)) return [];
    return [{ time: quantity.window[0], value: claimed ?? mean(accepted), accepted: accepted as Range }];
  });
  if (!points.length) return [];
  const [times, values] = [points.map(({ time }) => time), points.map(({ value }) => value)];
  const [low, high] = [0, 1].map((end) => points.map(({ accepted }) => accepted[end]));
  return [{ ...series('published', times, values, 'points'), low, high }];
}

function curvesOf(text: string, recordings: Recordings): Series[] {
  return [...recordings].flatMap(([{ variant, resolution, added }, { traces }]) => {
    const trace = traces.get(text);
    if (!trace) return [];
    const times = [...trace.keys()].map((step) => step * resolution.dt);
    const name = variant ?? 'measured';
    return [series(added ? `${name}, to t = ${short(times.at(-1)!)}` : name, times, [...trace.values()])];
  });
}

/** One for each measure, and one for the first condition: the others are mostly the same curve at another level. */
function chartsOf(targets: readonly Target[], recordings: Recordings): Chart[] {
  const statistics = targets.filter(
    (target): target is Target & { quantity: Statistic } => 'window' in target.quantity,
  );
  const charts = [...new Set(statistics.map(({ quantity }) => quantity.measure.text))].map((text): Chart => {
    const own = statistics.filter(({ quantity }) => quantity.measure.text === text);
    const windows = own.flatMap(({ quantity }) => (quantity.kind === 'at' ? [] : quantity.window));
    return {
      title: text,
      xLabel: 't',
      yLabel: /^\w+$/.test(text) ? text : 'measure',
      series: [...curvesOf(text, recordings), ...publishedOf(own)],
      marks: [...new Set(windows)].map((x) => ({ x, label: 'window' })),
    };
  });
  const event = targets.map(({ quantity }) => quantity).find((quantity) => quantity.kind === 'when');
  if (!event) return charts;
  const { text } = event.condition;
  return [...charts, { title: text, xLabel: 't', yLabel: 'left to go', series: curvesOf(text, recordings) }];
}

function changesOf({ scheme, options, parameters, initial, ...resolution }: Variant): string {
  const starts = Object.entries(initial ?? {}).map(([name, text]) => [`initial ${name}`, text]);
  const changes = [...Object.entries({ ...parameters, ...options, ...resolution }), ...starts];
  const named =
    typeof scheme === 'object'
      ? ['command' in scheme ? scheme.command.join(' ') : (scheme.name ?? 'other formulas')]
      : scheme
        ? [scheme]
        : [];
  return [...named, ...changes.map(([name, value]) => `${name} = ${value}`)].join(', ');
}

/** `inputs` has a row for each value that only feeds a formula. */
export function overviewOf(
  targets: readonly Target[],
  recordings: Recordings,
  inputs: (string | number)[][],
): Evidence {
  const variants = [...recordings.keys()].flatMap(({ variant, setting, added }) =>
    variant && !added ? [[variant, changesOf((setting.check as ReferenceCheck).variants![variant])]] : [],
  );
  const tables = [
    { title: 'The runs', columns: ['run', 'what it changes'], rows: variants },
    { title: 'The values compared', columns: ['name', 'meaning', 'value'], rows: inputs },
  ].filter(({ rows }) => rows.length);
  return {
    charts: chartsOf(targets, recordings),
    pictures: [...recordings.values()].flatMap(({ views }) => views),
    ...(tables.length && { tables }),
  };
}
