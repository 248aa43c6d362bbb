import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/package-path.js';
import { advance } from '../../harness/simulation/stepping.js';
import { bisect } from '../../numerics/search.js';
import { hasPublic, PUBLIC } from '../support/databases.js';
import { settingOf, stepperOf } from '../support/setting.js';

const scheme = 'precipitation/kampmann-wagner';
const domain = (min, max) => ({ x: [min, max], boundary: 'dirichlet' });
const binary = (parameters = {}, options = {}, radii = domain(0.5, 4)) => ({
  scheme,
  options,
  domain: radii,
  parameters: {
    alloy: [0.1],
    precipitate: [1],
    matrix_gibbs: 'c1 * log(c1) + (1 - c1) * log(1 - c1)',
    precipitate_gibbs: 'log(0.02)',
    tracers: [3, 3],
    ...{ temperature: 1, gas_constant: 1, avogadro: 1, molar_volume: 1, tension: 0.6, sites: 0 },
    ...parameters,
  },
});
const aluminium = (files, phase, parameters = {}, options = {}, radii = domain(0.45e-9, 14e-9)) => ({
  scheme,
  options,
  domain: radii,
  database: { files, elements: ['AL', 'CU', 'MG', 'ZN'] },
  parameters: {
    alloy: [0.0054, 0.036, 0.0333],
    temperature: 443.15,
    tension: 0.105,
    precipitate: `composition(${phase})`,
    precipitate_gibbs: `gibbs(${phase}, temperature)`,
    matrix_gibbs: 'gibbs(FCC_A1, temperature, [c1, c2, c3])',
    tracers: 'tracer(FCC_A1, temperature, [c1, c2, c3])',
    ...parameters,
  },
});
const shipped = (...changes) =>
  aluminium(packagePath('cases', 'precipitation', 'al-cu-mg-zn.tdb'), 'ETA_PRIME', ...changes);

async function after(data, steps, dt, f = 0, cells = 60) {
  const stepper = await stepperOf(data, { f }, [cells], dt);
  await advance(stepper, dt, steps);
  return stepper;
}

test('an ideal binary has the exponential law of Gibbs and Thomson, not its tangent', async () => {
  const { v, c1 } = (await after(binary(), 0, 1)).fields();
  v.mesh.axes[0].forEach((radius, k) => {
    const surface = 0.02 * Math.exp(1.2 / radius);
    expect(c1.values[k] / surface).toBeCloseTo(1, 12);
    expect(v.values[k]).toBeCloseTo((3 * (0.1 - surface)) / ((1 - surface) * radius), 12);
  });
});

test('the growth rate of the alloy changes sign at its critical radius', async () => {
  const stepper = await after(shipped({}, {}, domain(0.45e-9, 1e-9)), 0, 1, 0, 2000);
  const { mesh, values } = stepper.fields().v;
  const radius = bisect((r) => values[Math.round((r - 0.45e-9) / (mesh.axes[0][1] - 0.45e-9))], 0.45e-9, 1e-9);
  expect(radius / stepper.observe().critical_radius).toBeCloseTo(1, 3);
});

test("the scheme's diffusion matrix is the database's", async () => {
  const observed = (await after(shipped(), 0, 1)).observe();
  const { names } = await settingOf(shipped());
  for (const i of [1, 2, 3]) {
    for (const j of [1, 2, 3]) {
      const { value } = names.expression(`entry(entry(interdiffusivity(FCC_A1, temperature, alloy), ${i}), ${j})`);
      expect(observed[`D${i}${j}`] / value).toBeCloseTo(1, 10);
    }
  }
});

test.skipIf(!hasPublic).each([443.15, 470])(
  'at %d K the shipped coefficients are those of MatCalc',
  async (temperature) => {
    const files = ['mc_al_v2.032.pycalphad.tdb', 'mc_al_v2008_mobility_AlCuMgZn_excerpt.ddb'].map((file) =>
      join(PUBLIC, file),
    );
    const radii = domain(temperature < 450 ? 0.45e-9 : 0.5e-9, 14e-9);
    const [ours, theirs] = [
      await after(shipped({ temperature }, {}, radii), 0, 1),
      await after(aluminium(files, 'ETA_P_ALMGZN', { temperature }, {}, radii), 0, 1),
    ].map((stepper) => stepper.observe());
    const compared = Object.keys(theirs).filter((name) => theirs[name] && !name.startsWith('work.'));
    expect(compared).toContain('nucleation_rate');
    for (const name of compared) expect(Math.abs(ours[name] / theirs[name] - 1), name).toBeLessThan(5e-7);
  },
);

test('keeping the rates for a while saves most of the solves, and changes little', async () => {
  const [always, seldom] = [
    await after(shipped(), 20, 1000),
    await after(shipped({}, { refresh: 1e-4 }), 20, 1000),
  ].map((stepper) => stepper.observe());
  expect(seldom.number / always.number).toBeCloseTo(1, 2);
  expect(seldom.fraction / always.fraction).toBeCloseTo(1, 4);
  expect(seldom['work.iterations']).toBeLessThan(always['work.iterations'] / 2);
});

test('a checkpoint restores the kept rates too', async () => {
  const data = shipped({}, { refresh: 1e-3 });
  const [whole, resumed] = [await after(data, 3, 200), await after(data, 1, 50)];
  resumed.restore(structuredClone(whole.save()));
  for (const stepper of [whole, resumed]) await advance(stepper, 200, 3);
  expect(resumed.save()).toEqual(whole.save());
});

test('a slow interface does not let the step outrun the matrix', async () => {
  const data = binary({ tension: 1e-6 }, {}, domain(0.5, 2));
  const { matrix1 } = (await after(data, 1, 1e4, '0.1 * exp(-((x - 1) / 0.1)^2)')).observe();
  expect(matrix1).toBeCloseTo(0.02, 6);
});

test.each([
  [binary({ tracers: [1] }), '"tracers" must be a list of 2'],
  [binary({ alloy: 0.1 }), '"alloy" must list'],
  [binary({ alloy: [1.2] }), 'add up to less than 1'],
  [binary({ matrix_gibbs: '-c1^2' }), 'inside its spinodal'],
  [binary({ tracers: [1, 'c1 - 1'] }), 'must be positive'],
  [binary({}, {}, domain(0, 4)), 'must be above 0'],
  [binary({ sites: 1 }, {}, domain(1, 4)), 'nuclei form at radii from 0.746'],
  [shipped({}, {}, domain(0.3e-9, 14e-9)), 'no surface composition is in equilibrium with radii from 3.00e-10'],
  [{ scheme, domain: domain(0, 1) }, '"growth"'],
])('refuses %#', async (data, message) => {
  await expect(after(data, 0, 1)).rejects.toThrow(message);
});

test('particles that outgrow the domain, or the alloy, stop the run', async () => {
  await expect(after(binary(), 1, 50, '1e-5 * (x > 3)')).rejects.toThrow('outgrown the domain');
  await expect(after(binary(), 0, 1, 1)).rejects.toThrow('more than the alloy can form');
});
