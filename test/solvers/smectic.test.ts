import { describe, expect, test } from 'vitest';
import { settingOf, stepperOf } from '../support/setting.js';
import { check } from '../support/verdicts.js';

const data = (name, parameters = {}, options = {}) => ({
  scheme: `smectic/ieq-${name}`,
  parameters,
  options,
  domain: { x: [0, 1], y: [0, 1], boundary: 'no-flux' },
});
const rest = { phi: 0, u: 0, v: 0, p: 0 };
const stirred = { phi: '0.3 * cos(pi*x) * cos(pi*y) + 0.2 * x^2', u: 'sin(5*y)', v: 'x * y', p: 'x - y^2' };
const gap = (a, b) => Math.max(...a.map((value, k) => Math.abs(value - b[k])));

/** The stepper after its steps, and what it observed from the start. */
async function run(setup, initial, dt, steps) {
  const stepper = await stepperOf(setup, initial, [4, 4], dt);
  const history = [stepper.observe()];
  while (history.length <= steps) {
    stepper.step(dt);
    history.push(stepper.observe());
  }
  return { fields: stepper.fields(), history };
}

describe.each(['cn2', 'bdf2-advective'])('%s', (name) => {
  test.each([1e-4, 100])('balances its energy on a disc with a step of %d', async (dt) => {
    const { history } = await run(data(name, { mu1: 0.3, mu5: 0.2 }, { mesh: 'disc' }), stirred, dt, 4);
    history.slice(1).forEach(({ modified_energy, dissipation, mass }, k) => {
      expect(dissipation).toBeGreaterThan(0);
      expect((modified_energy + dissipation) / history[k].modified_energy).toBeCloseTo(1, 11);
      expect(mass).toBeCloseTo(history[0].mass, 10);
    });
  });
});

test('with implicit layers the auxiliary U keeps to the true dilation, and when they are extrapolated it drifts', async () => {
  const drift = async (scheme) => {
    const stepper = await stepperOf({ ...data('cn2'), scheme }, stirred, [4, 4], 0.01);
    // The last step takes the term in dt^2 |grad p|^2 out of the modified energy.
    for (const dt of [0.01, 0.01, 0.01, 1e-8]) stepper.step(dt);
    const { modified_energy, energy } = stepper.observe();
    return Math.abs(modified_energy / energy - 1);
  };
  expect(await drift('smectic/midpoint-advective')).toBeLessThan(1e-10);
  expect(await drift('smectic/ieq-cn2-advective')).toBeGreaterThan(1e-5);
});

test('an oblique field does the work that its energy says', async () => {
  const parameters = { field_strength: 2, field_angle: 0.6, mobility: 0.01, epsilon: 0.5 };
  const { history } = await run(data('cn2', parameters), stirred, 1e-6, 3);
  const [before, after] = history.slice(-2);
  expect((before.energy - after.energy) / after.dissipation).toBeCloseTo(1, 3);
});

test('the field lowers the energy of layers by the square of their tilt along it', async () => {
  const energy = async (field_strength) =>
    (await run(data('cn2', { field_strength, field_angle: 0.6 }), { ...rest, phi: 'x + 2 * y' }, 1, 0)).history[0]
      .energy;
  expect((await energy(0)) - (await energy(2))).toBeCloseTo((Math.cos(0.6) + 2 * Math.sin(0.6)) ** 2, 10);
});

test('a constant added to phi changes the printed flow, and not the advective one', async () => {
  const change = async (name) => {
    const plain = await run(data(name), stirred, 0.01, 3);
    const raised = await run(data(name), { ...stirred, phi: `2 + ${stirred.phi}` }, 0.01, 3);
    return gap(plain.fields.u.values, raised.fields.u.values);
  };
  expect(await change('cn2-advective')).toBeLessThan(1e-10);
  expect(await change('cn2')).toBeGreaterThan(0.01);
});

test('a sliding lid follows its speed in time, and drags the fluid', async () => {
  const { fields, history } = await run(data('bdf2', { wall_u: 'y * sin(pi*x) * t' }), rest, 0.1, 3);
  const { x, y, values } = fields.u.surface;
  expect(values[x.findIndex((at, node) => at === 0.5 && y[node] === 1)]).toBeCloseTo(0.3, 12);
  expect(history[3].kinetic_energy).toBeGreaterThan(history[1].kinetic_energy);
});

test('refuses what is outside its range', async () => {
  await expect(run(data('cn2', { wall_u: 1 }), rest, 1, 0)).rejects.toThrow(/cross the wall at \([01], /);
  await expect(settingOf(data('cn2', { mu5: -1 }))).rejects.toThrow(/mu5/);
  const compressing = { kind: 'reference', exact: { ...rest, u: 'sin(pi*x) * sin(pi*y) * t' }, cells: 4, dt: 0.1 };
  const checks = [{ ...compressing, id: 'leak', end: 1, measure: 'energy', range: [0, 1] }];
  const [{ reason }] = await check({ ...data('cn2'), checks });
  expect(reason).toMatch(/free of divergence/);
});
