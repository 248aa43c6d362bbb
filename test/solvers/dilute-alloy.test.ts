import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/package-path.js';
import { advance } from '../../harness/simulation/stepping.js';
import { stepperOf } from '../support/setting.js';

const binary = { lambda: 3, liquid_diffusivity_T: 10, partition_1: 0.15, capillary_ratio_1: 0.07 };
const seed = { phi: '-tanh((sqrt(x^2 + y^2) - 20) / (sqrt(2) * W))', theta: -0.55, u_1: 0 };
const alloy = (
  cells,
  { parameters = binary, options = {}, initial = seed, boundary = 'no-flux', threads = 1 } = {},
) => {
  const [x, y] = cells.map((count) => [0, `${count} * 0.8 * W`]);
  return stepperOf(
    { scheme: 'dilute-alloy/antitrapping', parameters, options, domain: { x, y, boundary } },
    initial,
    cells,
    0.1,
    threads,
  );
};
const valuesOf = (stepper) =>
  Object.values(stepper.fields()).map(({ values }) => Buffer.from(values.buffer).toString('base64'));
const fast = { heat_step: 'implicit', substeps: 2, band: 1e-6 };

test('five solutes that are alike act as one of five times the weight', async () => {
  const five = [1, 2, 3, 4, 5];
  const parameters = {
    ...binary,
    solutes: 5,
    ...Object.fromEntries(
      five.flatMap((k) => [
        [`partition_${k}`, 0.15],
        [`capillary_ratio_${k}`, 0.014],
      ]),
    ),
  };
  const initial = { ...seed, ...Object.fromEntries(five.map((k) => [`u_${k}`, 0])) };
  const steppers = [await alloy([30, 30]), await alloy([30, 30], { parameters, initial })];
  for (const stepper of steppers) await advance(stepper, 0.1, 500);
  const [one, many] = steppers.map((stepper) => stepper.observe());
  expect(one.tip_position).toBeGreaterThan(30);
  expect(many.tip_position).toBeCloseTo(one.tip_position, 8);
  expect(many.tip_u_5).toBeCloseTo(one.tip_u_1, 8);
});

test('the band and the implicit step leave the tip and the balances as they are', async () => {
  const [plain, quick] = [await alloy([80, 80]), await alloy([80, 80], { options: fast })];
  const before = quick.observe();
  await advance(plain, 0.1, 1000);
  await advance(quick, 0.2, 500);
  const after = quick.observe();
  expect(after.tip_position / plain.observe().tip_position).toBeCloseTo(1, 2);
  expect(after.enthalpy / before.enthalpy).toBeCloseTo(1, 10);
  expect(after.solute_1 / before.solute_1).toBeCloseTo(1, 7);
});

test('a moving box keeps up with the tip, and resumes bit for bit', async () => {
  const options = { ...fast, follow: 0.4 };
  const [fixed, moving, resumed] = [
    await alloy([120, 40], { options: fast }),
    await alloy([60, 40], { options }),
    await alloy([60, 40], { options }),
  ];
  await advance(fixed, 0.2, 2000);
  await advance(moving, 0.2, 1500);
  const checkpoint = structuredClone(moving.save());
  resumed.restore(checkpoint);
  for (const stepper of [moving, resumed]) await advance(stepper, 0.2, 500);
  expect(checkpoint.offset).toBeGreaterThan(0);
  expect(valuesOf(resumed)).toEqual(valuesOf(moving));
  expect(Math.abs(moving.observe().tip_position / fixed.observe().tip_position - 1)).toBeLessThan(0.03);
});

test('two threads give the same bits', async () => {
  const steppers = await Promise.all(
    [1, 2].map((threads) => alloy([240, 140], { options: { ...fast, band: 0 }, threads })),
  );
  for (const stepper of steppers) await advance(stepper, 0.2, 5);
  expect(valuesOf(steppers[1])).toEqual(valuesOf(steppers[0]));
  for (const stepper of steppers) stepper.dispose();
});

test.each([
  [{ parameters: { lambda: 1, solutes: 0, heat: 0 }, initial: { phi: 0 } }, 'nothing drives the interface'],
  [{ parameters: { ...binary, solutes: 2 } }, '"partition_2" (partition coefficient, k) is missing'],
  [{ parameters: { ...binary, chi_1: 2 } }, 'chi_1 makes psi = -1'],
  [{ parameters: { ...binary, liquid_diffusivity_1: 'theta' } }, 'liquid_diffusivity_1 reaches -0.55'],
  [{ parameters: { ...binary, solid_diffusivity_1: 'theta' } }, 'solid_diffusivity_1 reaches -0.55'],
  [{ parameters: { ...binary, liquid_diffusivity_1: '1 + phi^2' } }, 'may depend only on theta, u_1'],
  [{ parameters: { ...binary, solid_diffusivity_1: 'u_1^2' }, options: fast }, '"band" needs constant diffusivities'],
  [
    { parameters: { ...binary, liquid_diffusivity_T: '1 - theta' }, options: { heat_step: 'implicit' } },
    'constant diffusivities of heat',
  ],
  [{ initial: { ...seed, u_1: -2 } }, 'no positive concentration'],
  [{ options: fast, boundary: 'periodic' }, 'implicit needs no-flux or dirichlet walls'],
  [{ options: { follow: 0.5 }, boundary: 'dirichlet' }, '"follow" needs no-flux walls'],
])('input out of range is refused: %#', async (keys, message) => {
  await expect(alloy([20, 20], keys)).rejects.toThrow(message);
});

const uploads = packagePath('..', 'shared', 'data', 'pfhub');

test.skipIf(!existsSync(uploads))('PFHub 3a starts within the spread of the uploads (needs their files)', async () => {
  const tipAt = (file, column, time) => {
    const rows = readFileSync(`${uploads}/${file}`, 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(',').map(Number));
    const k = rows.findIndex(([t]) => t >= time);
    return (
      rows[k - 1][column] +
      ((rows[k][column] - rows[k - 1][column]) * (time - rows[k - 1][0])) / (rows[k][0] - rows[k - 1][0])
    );
  };
  const tips = [
    ['3a-ampe_tip_position.csv', 1],
    ['3a-memphis_tip-position.csv', 1],
    ['3a-moose_greenquist_time_vals.csv', 3],
  ].map(([file, column]) => tipAt(file, column, 150));
  const stepper = await alloy([200, 200], {
    parameters: {
      solutes: 0,
      liquid_diffusivity_T: 10,
      lambda: '10 / a2',
      capillary_length: 'a1 / lambda',
      anisotropy: 0.05,
    },
    options: { heat_step: 'implicit', band: 1e-5 },
    initial: { phi: '-tanh((sqrt(x^2 + y^2) - 8) / sqrt(2))', theta: -0.3 },
  });
  await advance(stepper, 0.1, 1500);
  expect(stepper.observe().tip_position).toBeGreaterThan(Math.min(...tips));
  expect(stepper.observe().tip_position).toBeLessThan(Math.max(...tips));
});
