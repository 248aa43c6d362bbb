/** A history as charts, with its step changes marked. Times from different machines or back ends are never joined or compared. */
import { median } from '../../../numerics/statistics.js';
import { machineName } from '../../results/document.js';
import type { Chart, Section, Table } from '../../results/results.generated.js';
import { counted } from '../../results/wording.js';
import type { History, HistoryRecord } from './history.js';

/** A level must last this many commits, so that one slow run is no step. */
const LEAST_RUN = 2;
const LEAST_CHANGE = Math.log(1.05);
const STANDARD_ERRORS = 5;
const MAX_COMMITS = 400;

interface StepChange {
  /** The first point of the new level. */
  at: number;
  ratio: number;
}

/** Binary segmentation of the logarithms, by medians, against a noise estimated from successive differences. */
export function stepChanges(times: readonly number[]): StepChange[] {
  const logs = times.map(Math.log);
  if (logs.length < 2 * LEAST_RUN) return [];
  const noise = 1.05 * median(logs.slice(1).map((value, k) => Math.abs(value - logs[k])));
  const scatter = (values: number[]): number => {
    const centre = median(values);
    return values.reduce((total, value) => total + Math.abs(value - centre), 0);
  };
  const split = (from: number, to: number): number[] => {
    let best: { at: number; cost: number } | undefined;
    for (let at = from + LEAST_RUN; at <= to - LEAST_RUN; at++) {
      const [before, after] = [logs.slice(from, at), logs.slice(at, to)];
      const needed = Math.max(LEAST_CHANGE, STANDARD_ERRORS * noise * Math.sqrt(1 / before.length + 1 / after.length));
      // The points either side of a step must show it themselves: a median of two can be one outlier's doing.
      const nearest = Math.min(
        ...after.slice(0, LEAST_RUN).flatMap((b) => before.slice(-LEAST_RUN).map((a) => Math.abs(b - a))),
      );
      const cost = scatter(before) + scatter(after);
      if (Math.abs(median(after) - median(before)) > needed && nearest > needed / 3 && cost < (best?.cost ?? Infinity))
        best = { at, cost };
    }
    return best ? [...split(from, best.at), best.at, ...split(best.at, to)] : [];
  };
  const ends = [0, ...split(0, logs.length), logs.length];
  const level = (k: number): number => median(logs.slice(ends[k], ends[k + 1]));
  return ends.slice(1, -1).map((at, k) => ({ at, ratio: Math.exp(level(k + 1) - level(k)) }));
}

/** Runs of one unmodified commit share a place on the axis. */
function byCommit(records: HistoryRecord[]): HistoryRecord[][] {
  const places = new Map<unknown, HistoryRecord[]>();
  for (const record of records) {
    const key = record.commit && !record.modified ? record.commit : record;
    places.set(key, [...(places.get(key) ?? []), record]);
  }
  return [...places.values()].slice(-MAX_COMMITS);
}

const labelOf = ([{ commit, modified }]: HistoryRecord[]): string =>
  commit ? commit.slice(0, 7) + (modified ? '+' : '') : 'no commit';

function trendOf(id: string, commits: HistoryRecord[][]): { chart: Chart; rows: Table['rows'] } {
  const having = commits
    .map((records, k) => ({
      x: k + 1,
      label: labelOf(records),
      records: records.filter(({ benchmarks }) => Object.hasOwn(benchmarks, id)),
    }))
    .filter(({ records }) => records.length);
  const chart: Required<Pick<Chart, 'marks'>> & Chart = {
    title: id,
    xLabel: 'commit, in the order recorded',
    yLabel: 'seconds per step',
    series: [],
    marks: [],
  };
  const rows: Table['rows'] = [];
  const mark = ({ x, label }: (typeof having)[number], change: string): void => {
    chart.marks.push({ x, label: `${label}: ${change}` });
    rows.push([id, label, change]);
  };

  const machineOf = ({ machine, benchmarks }: HistoryRecord): string =>
    machineName(machine) + (benchmarks[id].backend === 'native' ? ', native code' : '');
  for (const machine of new Set(having.flatMap(({ records }) => records.map(machineOf)))) {
    const points = having.flatMap((place) => {
      const times = place.records
        .filter((record) => machineOf(record) === machine)
        .map(({ benchmarks }) => benchmarks[id].secondsPerStep);
      return times.length ? [{ place, time: median(times) }] : [];
    });
    const y = points.map(({ time }) => time);
    chart.series.push({
      name: machine,
      x: points.map(({ place }) => place.x),
      y,
      style: y.length > 1 ? 'line' : 'points',
    });
    for (const { at, ratio } of stepChanges(y))
      mark(points[at].place, `time ${ratio > 1 ? '+' : ''}${(100 * (ratio - 1)).toFixed(0)}%`);
  }
  having.slice(1).forEach((place, k) => {
    const [before, after] = [having[k], place].map(({ records }) => records[0].benchmarks[id].counters);
    const changed = Object.keys(after).filter((name) => Object.hasOwn(before, name) && before[name] !== after[name]);
    if (changed.length) mark(place, changed.map((name) => `${name} ${before[name]} to ${after[name]}`).join(', '));
  });
  return { chart, rows };
}

export function trendSection({ records, damaged }: History, ids: readonly string[]): Section {
  const commits = byCommit(records);
  const trends = ids.map((id) => trendOf(id, commits)).filter(({ chart }) => chart.series.length);
  const rows = trends.flatMap((trend) => trend.rows);
  return {
    title: 'Trends',
    notes: [
      `${counted(records.length, 'run')} in the history. A step in time is a hint, since the machine may have changed its pace: settle it with bench --against.`,
      ...(damaged.length ? [`These lines of the history could not be read: ${damaged.slice(0, 20).join(', ')}.`] : []),
    ],
    charts: trends.map(({ chart }) => chart),
    tables: rows.length ? [{ title: 'Step changes', columns: ['benchmark', 'commit', 'change'], rows }] : [],
  };
}
