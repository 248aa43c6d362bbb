import { describe, expect, test } from 'vitest';
import { adamsBashforth, problem } from '../../../support/faulty-scheme.js';
import { check } from '../../../support/verdicts.js';

const exact = { u: '0.5 * sin(2*pi*x + 1) * cos(3*t + 0.4)' };
const inTime = { refine: 'time', claimed: 2, exact, cells: 16, dt: [0.02, 0.01, 0.005, 0.0025], end: 1 };
const inSpace = { refine: 'space', claimed: 2, exact, cells: [8, 16, 32, 64], dt: '2 * h^2', end: 0.25 };
const walls = { domain: { x: [0, 1], boundary: 'dirichlet' } };

async function order(faults, spec) {
  const [entry] = await check({
    ...problem,
    scheme: adamsBashforth(faults),
    checks: [{ id: 'order', kind: 'order', norms: ['L2'], ...spec }],
  });
  return entry;
}

describe('a correct scheme', () => {
  test('is confirmed in time on a grid so coarse that its plain errors are flat', async () => {
    const { verdict, observed, evidence } = await order({}, inTime);
    expect(verdict).toBe('confirmed');
    expect(observed).toBeCloseTo(2, 1);
    const raw = evidence.convergence.levels.map((level) => level.raw);
    expect(Math.log2(raw[1] / raw[2])).toBeLessThan(0.5);
  });

  test.each([6, 8, 11, 24, 40])('is confirmed in time on %i cells', async (cells) => {
    expect((await order({}, { ...inTime, cells, dt: [0.01, 0.005, 0.0025, 0.00125] })).verdict).toBe('confirmed');
  });

  test.each([
    ['space', inSpace],
    ['space, with a fixed step whose error dominates', { ...inSpace, dt: 0.005, cells: [12, 18, 27, 40] }],
    ['space, between walls', { ...inSpace, ...walls, cells: [32, 64, 128] }],
    ['time, with uneven ratios in any order', { ...inTime, dt: [0.004, 0.02, 0.0025, 0.0125] }],
    ['both', { ...inSpace, refine: 'both' }],
  ])('is confirmed in %s', async (_, spec) => {
    const { verdict, observed } = await order({}, spec);
    expect(verdict).toBe('confirmed');
    expect(Math.abs(observed - 2)).toBeLessThan(0.1);
  });

  test('is confirmed in space when a first-order step hides the grid', async () => {
    const { verdict, observed, evidence } = await order(
      { euler: true },
      { ...inSpace, dt: 0.005, cells: [12, 18, 27, 40] },
    );
    expect([verdict, Math.round(observed)]).toEqual(['confirmed', 2]);
    expect(evidence.convergence.quantity).toContain('spatial');
  });

  test('gets a note when it does much better than claimed', async () => {
    const { verdict, evidence } = await order({}, { ...inTime, claimed: 1 });
    expect(verdict).toBe('confirmed');
    expect(evidence.notes.join()).toContain('well above');
  });

  test('is refuted when it is claimed to be spectral or of third order', async () => {
    expect((await order({}, { ...inSpace, claimed: 'spectral' })).verdict).toBe('refuted');
    expect((await order({}, { ...inTime, claimed: 3 })).verdict).toBe('refuted');
  });
});

describe('a seeded fault is refuted:', () => {
  test.each([
    ['the source at the wrong time', { sourceLag: 1 }, inTime],
    ['a first-order start', { firstOrderStart: 1 }, inTime],
    ['a first-order wall', { firstOrderWall: true }, { ...inSpace, ...walls, cells: [16, 32, 64, 128] }],
  ])('%s', async (_, faults, spec) => {
    const { verdict, observed } = await order(faults, spec);
    expect(verdict).toBe('refuted');
    expect(Math.abs(observed - 1)).toBeLessThan(0.2);
  });

  test.each([
    ['a coefficient 2% off, in time', { kappaFactor: 1.02 }, inTime],
    ['a coefficient 2% off, in space', { kappaFactor: 1.02 }, inSpace],
    ['a coefficient 2% off, in both', { forceFactor: 0.98 }, { ...inSpace, refine: 'both' }],
    ['a stepper that does nothing, in time', { frozen: true }, inTime],
    ['a stepper that does nothing, in space', { frozen: true }, inSpace],
  ])('%s', async (_, faults, spec) => {
    const { verdict, reason } = await order(faults, spec);
    expect(verdict).toBe('refuted');
    expect(reason).toContain('converges to a different equation');
  });
});

describe('never confirmed:', () => {
  // Too large a kappa offsets the stencil's error, so that on some grid the two cancel.
  test.each([6, 8, 13, 16, 26])('a wrong coefficient of any size, in time on %i cells', async (cells) => {
    for (const kappaFactor of [0.98, 0.995, 1.003, 1.005, 1.008, 1.013, 1.02, 1.05]) {
      const { verdict, reason } = await order({ kappaFactor }, { ...inTime, cells, end: 0.4, budget: 2e7 });
      expect(verdict, `${kappaFactor}: ${reason}`).not.toBe('confirmed');
    }
  });

  test('a wrong coefficient of any size, in space', async () => {
    for (const kappaFactor of [0.98, 0.999, 1.0003, 1.0008, 1.0012, 1.003, 1.005, 1.013]) {
      const { verdict, reason } = await order({ kappaFactor }, { ...inSpace, end: 0.05, budget: 3e7 });
      expect(verdict, `${kappaFactor}: ${reason}`).not.toBe('confirmed');
    }
  });

  test('a wrong coefficient that hides under a large first-order error', async () => {
    const spec = { ...inTime, claimed: 1, cells: 24, dt: [0.04, 0.02, 0.01, 0.005] };
    expect((await order({ euler: true }, spec)).verdict).toBe('confirmed');
    expect((await order({ euler: true, forceFactor: 1.004 }, spec)).verdict).toBe('refuted');
  });

  test.each([0.003, -0.003, 0.03, -0.03])('a start that is first order by only %f', async (firstOrderStart) => {
    expect((await order({ firstOrderStart }, { ...inTime, cells: 8 })).verdict).not.toBe('confirmed');
  });

  test('a solution that a frozen stepper matches', async () => {
    const { verdict } = await order({ frozen: true }, { ...inTime, exact: { u: 'sin(2*pi*x) * cos(2*pi*t)' } });
    expect(verdict).toBe('inconclusive');
  });
});

describe('an experiment that cannot tell is inconclusive:', () => {
  test.each([
    [
      'a solution that breaks the boundary conditions',
      {},
      { ...inSpace, exact: { u: 'sin(3*x + t)' } },
      'not periodic in x',
    ],
    ['a flux through a wall', {}, { ...inSpace, domain: { x: [0, 1], boundary: 'no-flux' } }, 'flux through'],
    [
      'grids that miss the solution',
      {},
      { ...inSpace, exact: { u: '0.01 * sin(100*pi*x + t)' }, cells: [7, 13, 23], budget: 1e6 },
      'too coarse',
    ],
    ['a solver that ignores the cells', { fixedCells: 16 }, inTime, 'no more points'],
    ['no budget to trace a floor', {}, { ...inTime, budget: 0 }, 'budget'],
    ['two levels', {}, { ...inSpace, refine: 'both', cells: [16, 32], budget: 0 }, 'three'],
  ])('%s', async (_, faults, spec, why) => {
    const { verdict, reason } = await order(faults, spec);
    expect([verdict, reason]).toEqual(['inconclusive', expect.stringContaining(why)]);
  });
});

test('a run that blows up is an error', async () => {
  const { verdict, reason } = await order({}, { ...inSpace, dt: 0.01, cells: [64, 128, 256], end: 1 });
  expect([verdict, reason]).toEqual(['error', expect.stringContaining('stability limit')]);
});

test('a term that the solution leaves idle is pointed out', async () => {
  const { evidence } = await order({}, { ...inTime, exact: { u: '0.5 * cos(3*t)' } });
  expect(evidence.notes.join()).toContain('kappa * lap(u) vanishes');
});

describe('without an exact solution', () => {
  const initial = { u: '0.5 * sin(2*pi*x + 1)' };

  test.each([
    ['time', { ...inTime, dt: [0.02, 0.0125, 0.005, 0.004, 0.002] }],
    ['space', { ...inSpace, cells: [16, 24, 40, 56, 80], dt: 0.001 }],
  ])('the order in %s is measured with uneven ratios, and the reason says what that cannot see', async (_, spec) => {
    const { verdict, observed, reason } = await order({}, { ...spec, exact: undefined, initial });
    expect(verdict).toBe('confirmed');
    expect(Math.abs(observed - 2)).toBeLessThan(0.1);
    expect(reason).toContain('self-convergence');
  });

  test('a first-order start is still refuted', async () => {
    expect((await order({ firstOrderStart: 1 }, { ...inTime, exact: undefined, initial })).verdict).toBe('refuted');
  });
});
