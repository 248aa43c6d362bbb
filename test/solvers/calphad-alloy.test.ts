import { describe, expect, test } from 'vitest';
import { packagePath } from '../../formats/package-path.js';
import { equilibrium } from '../../thermodynamics/equilibrium.js';
import { liquidus } from '../../thermodynamics/homogeneous.js';
import { readDatabase } from '../../thermodynamics/read.js';
import { AlloySystem } from '../../thermodynamics/system.js';
import { hasPublic, publicSystem } from '../support/databases.js';
import { stepperOf } from '../support/setting.js';

const SEED = '0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, (x - 6) / width)))';
const BINARY = {
  gibbs_1: '4 * (c1_1 - 0.2)^2',
  gibbs_L: '4 * (c1_L - 0.5)^2',
  diffusivity_1: 0,
  diffusivity_L: 1,
  surface_energy: 0.5,
  width: 4,
};

function binary({
  scheme = 'noniterative',
  parameters = {},
  initial = {},
  options = {},
  cells = [32],
  threads = 1,
  boundary = 'no-flux',
} = {}) {
  const domain = { ...Object.fromEntries(cells.map((count, k) => ['xyz'[k], [0, count]])), boundary };
  const data = { scheme: `calphad-alloy/${scheme}`, parameters: { ...BINARY, ...parameters }, options, domain };
  return stepperOf(data, { phi1: SEED, c1_1: 0.2, c1_L: 0.45, ...initial }, cells, 0.1, threads);
}

function advanced(stepper, steps: number, dt = 0.1) {
  for (let step = 0; step < steps; step++) stepper.step(dt);
  return stepper;
}

test.for([
  [{}, 0.6, /step 6e-1 is past .*stability limit of/],
  [{ parameters: { surface_energy: 20 } }, 0.1, /stability limit of the interface, which clipping would hide/],
  [
    { scheme: 'finite-dissipation', parameters: { permeability: 3 } },
    0.1,
    /past 8.333e-2, the stability limit of the exchange/,
  ],
  [{ initial: { c1_L: 0.35 }, parameters: { surface_energy: 0.25 } }, 0.1, /driving force is 1.44 times the barrier/],
  [{ initial: { c1_L: 0.25 } }, 0.1, /mole fraction outside/],
  [{ parameters: { anisotropy: 0.1 } }, 0.1, /anisotropy: must be at most 0.066/],
  [
    { scheme: 'finite-dissipation', parameters: { permeability: 1, antitrapping: 1 } },
    0.1,
    /antitrapping: must be at most 0/,
  ],
  [{ parameters: { diffusivity_L: 0 } }, 0.1, /needs diffusion in the liquid/],
  [{ parameters: { diffusivity_L: [1, 2] } }, 0.1, /diffusivity_L needs 1 entries, not 2/],
  [{ parameters: { solids: 1.5 } }, 0.1, /solids: must be a whole number/],
  [{ initial: { phi1: 1.2 } }, 0.1, /the fraction of liquid/],
  [{ initial: { c1_1: 0 } }, 0.1, /c1_1 must start above 0/],
  [{ parameters: { gibbs_1: '-(c1_1 - 0.2)^2' } }, 0.1, /spinodal/],
] as const)('%j is refused', async ([change, dt, message]) => {
  await expect(binary(change).then((stepper) => stepper.step(dt))).rejects.toThrow(message);
});

test('a refused step leaves the state as it was', async () => {
  const [refused, plain] = [advanced(await binary(), 5), advanced(await binary(), 5)];
  expect(() => refused.step(5)).toThrow('stability limit');
  expect(advanced(refused, 5).fields()).toEqual(advanced(plain, 5).fields());
});

test('where three phases exchange one solute, the limit is that of all pairs together', async () => {
  const wells = { gibbs_1: '4 * (c1_1 - 0.2)^2', gibbs_2: '4 * (c1_2 - 0.8)^2', solids: 2 };
  const still = {
    diffusivity_2: 0,
    diffusivity_L: 0,
    surface_energy: 1e-6,
    thin_interface: 0,
    kinetic: 0.3,
    solid_mobility: 1,
  };
  const initial = { phi1: 0.3, phi2: 0.3, c1_1: 0.2, c1_2: 0.8, c1_L: 0.5001 };
  const growth = async (share: number) => {
    const stepper = await binary({
      parameters: { ...wells, ...still },
      initial,
      options: { refuse_unstable: false },
      cells: [4],
    });
    const dt = share * stepper.observe().step_limit;
    const [a, b, c] = [1, 1, 1].map((steps) => advanced(stepper, steps, dt).observe().solid1);
    return Math.abs((c - b) / (b - a));
  };
  expect([await growth(0.95), await growth(1.05)]).toEqual([expect.closeTo(0.9, 2), expect.closeTo(1.1, 2)]);
});

test('cooling and the gradient set the temperature that the free energies see', async () => {
  const parameters = { gibbs_L: 'T', gibbs_1: 'c1_1^2', temperature: 100, cooling: 2, gradient: 3 };
  const stepper = await binary({ parameters, initial: { phi1: 0 }, cells: [4, 10] });
  expect(advanced(stepper, 10).observe().energy / 40).toBeCloseTo(100 - 2 * 1 + 3 * 5, 10);
});

test('a front crosses a periodic edge as it crosses any other cell', async () => {
  const slab = (centre: number) => SEED.replace('x - 6', `abs(mod(x - ${centre} + 16, 32) - 16) - 3`);
  const [middle, edge] = await Promise.all(
    [16, 5].map(async (centre) =>
      advanced(await binary({ initial: { phi1: slab(centre) }, boundary: 'periodic' }), 1500).fields(),
    ),
  );
  expect(edge.phi1.values[31]).toBeGreaterThan(0);
  edge.c1.values.forEach((value, i) => expect(value).toBeCloseTo(middle.c1.values[(i + 11) % 32], 12));
});

test('threads change nothing', async () => {
  const round = {
    initial: { phi1: SEED.replace('x -', 'hypot(x, y) / 9 -') },
    parameters: { anisotropy: 0.02 },
    cells: [256, 128],
  };
  const [one, two] = [
    await binary({ ...round, scheme: 'iterative' }),
    await binary({ ...round, scheme: 'iterative', threads: 2 }),
  ];
  const bytes = (stepper) => Buffer.from(advanced(stepper, 10, 0.05).fields().c1.values.buffer);
  expect(bytes(two).equals(bytes(one))).toBe(true);
  two.dispose();
});

test('four phases of four solutes keep every solute, and meet at equal potentials', async () => {
  const [phases, solutes] = [
    ['1', '2', '3', 'L'],
    [1, 2, 3, 4],
  ];
  const well = (p: string, i: number) => (Number(p) === i ? 0.3 : 0.1);
  const gibbs = (p: string) =>
    `${solutes.map((i) => `5 * (c${i}_${p} - ${well(p, i)})^2`).join(' + ')} + (c1_${p} - 0.1) * (c4_${p} - 0.1)`;
  const parameters = {
    ...Object.fromEntries(
      phases.flatMap((p) => [
        [`gibbs_${p}`, gibbs(p)],
        [`diffusivity_${p}`, 0.5],
      ]),
    ),
    ...{ solids: 3, solutes: 4, surface_energy: 0.5, width: 4, solid_mobility: 0.1 },
  };
  const initial = Object.fromEntries([
    ...[1, 2, 3].map((k) => [`phi${k}`, `abs(x - ${8 * k - 4}) < 4`]),
    ...phases.flatMap((p) => solutes.map((i) => [`c${i}_${p}`, well(p, i) + 0.01])),
  ]);
  const data = { scheme: 'calphad-alloy/iterative', parameters, domain: { x: [0, 32], boundary: 'no-flux' } };
  const stepper = await stepperOf(data, initial, [32], 0.1);
  const [before, after] = [stepper.observe(), advanced(stepper, 200).observe()];
  for (const i of solutes) expect(after[`solute${i}`]).toBeCloseTo(before[`solute${i}`], 12);
  expect(after.potential_gap).toBeLessThan(1e-10);
  expect(after.energy).toBeLessThan(before.energy - 0.1);
});

describe.skipIf(!hasPublic)('the shipped coefficients (skipped without the public databases)', () => {
  test.for([
    ['ni-al-cr.tdb', 'kawin_NiCrAl.tdb', ['NI', 'AL', 'CR'], [0.75, 0.2, 0.05]],
    ['ag-cu-sn.tdb', 'NIST-solder.tdb', ['AG', 'CU', 'SN'], [0.57, 0.4, 0.03]],
  ] as const)('%s freezes as %s does', ([own, whole, elements, x]) => {
    const shipped = new AlloySystem(readDatabase([packagePath('cases', 'calphad-alloy', own)]), elements, expect.fail);
    const [ours, theirs] = (
      [
        [shipped, 'FCC'],
        [publicSystem([whole], [...elements]), 'FCC_A1'],
      ] as const
    ).map(([system, fcc]) => {
      const phases = [system.phase('LIQUID'), system.phase(fcc)];
      const { temperature } = liquidus(phases[0], [phases[1]], x);
      return [
        temperature,
        ...equilibrium(phases, temperature - 10, x).shares.flatMap((share) => [share.amount, ...share.x]),
      ];
    });
    expect(ours).toEqual(theirs.map((value) => expect.closeTo(value, 3)));
  });
});
