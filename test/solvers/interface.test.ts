/** What every built-in scheme owes the interface, tried on the problem of its benchmark. */
import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../formats/package-path.js';
import { loadCases } from '../../harness/planning/load.js';
import { openSetting } from '../../harness/planning/open-setting.js';
import { planCheck } from '../../harness/planning/plan.js';
import { checkpointBytes, readCheckpoint } from '../../harness/simulation/checkpoint.js';
import { simulate } from '../../harness/simulation/simulate.js';
import { schemes } from '../../solvers/registry.js';
import { project } from '../support/cli.js';

const checks = [];
// By naming the folder, every check and run is planned too, which the default of all shipped cases leaves out.
for (const source of await loadCases([packagePath('cases')])) {
  for (const [index, check] of (source.data.checks ?? []).entries())
    checks.push({ check, setting: await openSetting(source, index) });
}
const bytes = (fields) =>
  Object.values(fields).map(({ values }) => Buffer.from(Float64Array.from(values).buffer).toString('base64'));

describe.each(schemes.map(({ id }) => id))('%s', (id) => {
  const own = checks.filter(({ setting }) => setting.scheme.id === id);

  test('ships an order check and a benchmark', () => {
    expect(own.map(({ check }) => check.kind)).toEqual(expect.arrayContaining(['order', 'bench']));
  });

  test('continues from a checkpoint file bit for bit', async () => {
    const { check, setting } = own.find((each) => each.check.kind === 'bench');
    const { initial, resolution } = planCheck(setting, check);
    const plan = { initial, resolution: { ...resolution, steps: 6 }, stride: 1, snapshots: 2 };
    const file = project().path('checkpoint.bin');
    const record = async (from) => {
      const [rows, fields] = [[], []];
      const recorder = {
        row: (step, time, observation) => (rows[step] = { time, ...observation }),
        snapshot: (step, _, found) => (fields[step] = bytes(found)),
        checkpoint: (position) =>
          position.step === 3 && writeFileSync(file, checkpointBytes({ ...position, experiment: '', output: {} })),
      };
      expect((await simulate(setting, plan, recorder, 1, from)).failure).toBeUndefined();
      return { rows, fields };
    };
    const whole = await record(undefined);
    const resumed = await record(readCheckpoint(file));
    expect(Object.keys(resumed.rows)).toEqual(['4', '5', '6']);
    expect(resumed.rows.slice(4)).toEqual(whole.rows.slice(4));
    expect(resumed.fields[6]).toEqual(whole.fields[6]);
    expect(whole.fields[6]).not.toEqual(whole.fields[3]);
  });
});
