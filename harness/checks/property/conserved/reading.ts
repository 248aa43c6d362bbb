/** The quantity of a conserved check, read from the fields or from what the scheme reports. */
import type { Expr } from '../../../../numerics/expression/graph.js';
import { InputError } from '../../../../numerics/input-error.js';
import { transfer } from '../../../../numerics/interpolate.js';
import { coordinateOf, sample, weightsOf, type Field } from '../../../../numerics/mesh.js';
import { combine, maxAbs, weightedSum } from '../../../../numerics/norms.js';
import { readMeasure, type Measure } from '../../../planning/measure.js';
import type { Setting } from '../../../planning/setting.js';
import { fieldsOf, hasFields } from '../../../simulation/stepping.js';
import { meter, needsFields, snapshots, type Reading } from '../../meter.js';
import { mapValues } from '../search/tickets.js';
import type { Fields, Run } from '../trial.js';
import { weightErrors, weightsBy, type Weighing } from '../weights.js';

/** `guess` is what the guessing of weights adds to the uncertainty. */
export type Read = (step: number, time: number) => (Reading & { guess?: number }) | undefined;
export type Reader = (run: Run) => Read;

/** Read again, because it may hold parameters that a run has drawn. */
export const measureOf = (setting: Setting, text: string, integrated: boolean): Measure =>
  readMeasure(setting, setting.key('quantity'), text, undefined, integrated);

export const densitiesOf = ({ reductions }: Measure): Expr[] =>
  [...reductions.values()].flatMap(({ kind, of }) => (kind === 'integral' ? [of] : []));

/** The largest difference between any field and its mirror image. */
export function asymmetryReader(axis: number): Reader {
  return ({ stepper, setting, steps }) =>
    (step) => {
      if (!hasFields(setting, step, steps)) return undefined;
      const { domain, model } = setting;
      const fields = fieldsOf(stepper, setting);
      const gaps = model.fields.map((name) => {
        const { mesh, values } = fields[name];
        const { min, max, boundary } = domain[axis];
        const coordinates = domain.map((_, k) => coordinateOf(mesh, k));
        const points: Field = { mesh: { kind: 'points', coordinates }, values };
        // In a period, the node on the lower end is its own image.
        const reflected = coordinates[axis].map((at) => (boundary === 'periodic' && at === min ? at : min + max - at));
        const image = transfer(points, { kind: 'points', coordinates: coordinates.with(axis, reflected) }, domain);
        if (!image) throw new InputError(`the mesh is not symmetric about the middle of ${domain[axis].name}`);
        return maxAbs(combine([1, points], [-1, image]).values);
      });
      const magnitude = Math.max(...model.fields.map((name) => maxAbs(fields[name].values)));
      // Sharp droplets magnify the round-off of the coordinates.
      const uncertainty = 1e-9 * magnitude + Math.max(...model.fields.map((name) => stepper.uncertainty?.(name) ?? 0));
      return { value: Math.max(...gaps), magnitude, uncertainty };
    };
}

/** With the scheme's word for the model's conserved quantities. */
export function reportReader(text: string): Reader {
  return ({ stepper, setting, steps }) => {
    const measure = measureOf(setting, text, false);
    const read = meter(measure, setting, stepper);
    return (step, time) => (!needsFields(measure) || hasFields(setting, step, steps) ? read(time) : undefined);
  };
}

/** The share of an integral by which other weights could change it, or its change since `before`. */
function guessedShare(
  { model, domain }: Setting,
  density: Expr,
  fields: Fields,
  time: number,
  before?: Fields,
): number {
  const { mesh } = fields[model.fields[0]];
  const values = sample(density, mesh, time, ({ name }) => fields[name].values);
  const earlier = before && sample(density, mesh, 0, ({ name }) => before[name].values);
  const changes = values.map((value, i) => Math.abs(value - (earlier?.[i] ?? 0)));
  return (
    weightedSum(weightErrors(mesh, domain), changes) / weightedSum(weightsOf(mesh, domain), values.map(Math.abs)) || 0
  );
}

/** With those quantities integrated from the fields. `guessed` says whether the value or only its drift is in doubt. */
export function fieldReader(text: string, weighing: Weighing = 'nearest', guessed?: 'value' | 'drift'): Reader {
  return ({ stepper, setting, steps, before }) => {
    const { domain } = setting;
    const measure = measureOf(setting, text, true);
    const plain = snapshots(stepper, setting);
    const weighed = (time: number): Fields =>
      mapValues(plain(time), ({ mesh, values }) => {
        const coordinates = domain.map((_, k) => coordinateOf(mesh, k));
        return { mesh: { kind: 'points', coordinates, weights: weightsBy(weighing, mesh, domain) }, values };
      });
    const read = meter(measure, setting, stepper, weighing === 'nearest' ? plain : weighed);
    return (step, time) => {
      if (needsFields(measure) && !hasFields(setting, step, steps)) return undefined;
      const reading = read(time);
      if (!guessed) return reading;
      const shares = densitiesOf(measure).map((density) =>
        guessedShare(setting, density, plain(time), time, guessed === 'drift' ? before : undefined),
      );
      return { ...reading, guess: Math.max(0, ...shares) * reading.magnitude };
    };
  };
}
