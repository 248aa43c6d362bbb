/** A column of a history that the model does not define may still be a plain function of one field. */
import { volumeOf } from '../../../../numerics/domain.js';
import type { Pilot } from '../pilot.js';
import { mapValues } from '../search/tickets.js';
import type { Watch } from '../trial.js';
import { weighingsOf } from '../weights.js';
import { fieldReader, measureOf, reportReader } from './reading.js';

/** The measure of the fields that the column `name` equals at the start of two runs, if just one does. */
export async function recognise(pilot: Pilot, name: string): Promise<string | undefined> {
  const { trials, tickets, mesh } = pilot;
  const { setting } = trials;
  const { expr, reductions } = measureOf(setting, name, true);
  if (!setting.scheme.batch || expr.op !== 'symbol' || reductions.size) return undefined;
  const volume = volumeOf(setting.domain);
  let measures = setting.model.fields.flatMap((field) => [
    `integral(${field})`,
    ...(volume === 1 ? [] : [`integral(${field}) / ${volume}`]),
    `maximum(abs(${field}))`,
    `maximum(${field})`,
    `minimum(${field})`,
  ]);
  const watch: Watch = (run) => (step) => {
    if (step) return undefined;
    const told = reportReader(name)(run)(0, 0)!;
    measures = measures.filter((text) =>
      weighingsOf(mesh, setting.domain).some((weighing) => {
        const own = fieldReader(text, weighing)(run)(0, 0)!;
        return Math.abs(own.value - told.value) <= 1e-10 * own.magnitude + 2 * (own.uncertainty + told.uncertainty);
      }),
    );
    return undefined;
  };
  for (const side of tickets.drawsStates ? [1, -1] : [1]) {
    const states = mapValues(tickets.ranges, (_, __, k) => tickets.states.ragged(side * (7 - (k % 7))));
    if (measures.length) await trials.run(pilot.gentle(tickets.initial(states)), watch);
  }
  // Of a field that is never negative, two of them are one.
  const distinct = new Set(measures.map((text) => (tickets.drawsStates ? text.replace(/abs\((.*)\)\)/, '$1)') : text)));
  return distinct.size === 1 ? measures[0] : undefined;
}
