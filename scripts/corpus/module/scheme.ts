/** The corpus's solver as a module. Of phasecheck it uses only `pointwise`. program/ holds its twin in C. */
import type { Field, Mesh, Observation, Scheme } from 'phasecheck';
import { Flow } from './flow.js';
import { METHODS, type Levels } from './methods.js';
import { DEFAULTS, type Settings } from './settings.js';

function fieldsOf({ grid, names, settings }: Flow, { now, before }: Levels): Record<string, Field> {
  const shown = grid.points.filter(({ weight }) => weight);
  const column = (name: 'x' | 'y' | 'weight'): Float64Array => Float64Array.from(shown, (point) => point[name]);
  const mesh: Mesh = settings.weights
    ? { kind: 'points', coordinates: grid.axes.map((_, k) => column(k ? 'y' : 'x')), weights: column('weight') }
    : { kind: 'grid', axes: grid.axes };
  const state = settings.bug === 'end-time' ? before : now;
  return Object.fromEntries(
    names.map((name, k) => [name, { mesh, values: state[k].filter((_, i) => grid.points[i].weight) }]),
  );
}

function observationOf(flow: Flow, { now, before, time, last }: Levels, least: number): Observation {
  const { log, method } = flow.settings;
  const { gradient, well } = flow.energy(now[0]);
  const energy = gradient * (log === 'double-gradient' ? 2 : 1) + well * (log === 'well-sign' ? -1 : 1);
  const counted = log === 'first-mass' ? flow.start : now;
  const observation: Observation = {
    energy: log === 'least' ? least : energy,
    mass: flow.integral((i) => counted.reduce((sum, u) => sum + u[i], 0)),
  };
  if (log === 'decay') observation.modified_energy = totalEnergy(flow, flow.start[0]) / (1 + time);
  else if (method === 'sbdf2') {
    const change = flow.integral((i) => (now[0][i] - before[0][i]) ** 2);
    observation.modified_energy = energy + (last && change * (1 / (4 * flow.mobility * last) + 1));
  }
  return observation;
}

function totalEnergy(flow: Flow, u: Float64Array): number {
  const { gradient, well } = flow.energy(u);
  return gradient + well;
}

export default {
  id: 'corpus/finite-volumes',
  uneven: true,
  options: Object.fromEntries(
    Object.entries(DEFAULTS).map(([name, value]) => [name, { description: 'See settings.ts.', default: value }]),
  ),
  create(problem) {
    const settings = { ...DEFAULTS, ...problem.options } as Settings;
    const flow = new Flow(problem, settings);
    let levels: Levels = { now: flow.start, before: flow.start, time: 0, last: 0 };
    let least = totalEnergy(flow, flow.start[0]);
    return {
      step(dt) {
        const now = METHODS[settings.method](flow, levels, dt);
        if (settings.bug === 'leak') now[0] = now[0].map((u) => u * (1 - settings.size));
        if (settings.log === 'least' && totalEnergy(flow, now[0]) < least) least = totalEnergy(flow, now[0]);
        levels = { now, before: levels.now, time: levels.time + dt, last: dt };
      },
      fields: () => fieldsOf(flow, levels),
      observe: () => observationOf(flow, levels, least),
      save: () => ({
        time: levels.time,
        last: levels.last,
        least,
        ...Object.fromEntries(
          flow.names.flatMap((name, k) => [
            [name, levels.now[k]],
            [`${name}_`, levels.before[k]],
          ]),
        ),
      }),
      restore(saved) {
        const [now, before] = ['', '_'].map((mark) => flow.names.map((name) => saved[name + mark] as Float64Array));
        levels = { now, before, time: saved.time as number, last: saved.last as number };
        least = saved.least as number;
      },
    };
  },
} satisfies Scheme;
