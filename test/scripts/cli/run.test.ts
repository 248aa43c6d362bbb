import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { packagePath } from '../../../formats/package-path.js';
import { project } from '../../support/cli.js';

const simulation = (changes = {}) =>
  JSON.stringify({
    scheme: 'cahn-hilliard/explicit-euler',
    parameters: { kappa: 1 },
    domain: { x: [0, 32], y: [0, 16], boundary: 'no-flux' },
    ...changes,
    run: {
      cells: [32, 16],
      dt: 0.01,
      end: 10,
      every: 2.5,
      snapshots: 2,
      initial: { u: '0.2 + 0.1 * noise(3)' },
      ...changes.run,
    },
  });
const rowsOf = (text) =>
  text
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));

test('a run writes its history, pictures, VTK files and page', () => {
  const { run, read, path } = project({ 'a.json': simulation() });
  expect(run('run', 'a.json', '--out', 'o').status).toBe(0);
  expect(read('o/history.csv')).toMatch(/^time,energy,mass\n/);
  const rows = rowsOf(read('o/history.csv'));
  expect(rows.map(([time]) => time)).toEqual([0, 2.5, 5, 7.5, 10]);
  expect(rows[4][1]).toBeLessThan(rows[0][1]);
  expect(decode(readFileSync(path('o/u-0002.png')))).toMatchObject({ width: 32, height: 16 });
  expect(read('o/fields.pvd')).toContain('timestep="10" part="0" file="fields-0002.vti"');
  expect(read('o/index.html')).toContain('Reached t ');

  const image = readFileSync(path('o/fields-0002.vti'));
  const start = image.indexOf('>_') + 10;
  const mass = Array.from({ length: 512 }, (_, k) => image.readDoubleLE(start + 8 * k)).reduce((a, b) => a + b);
  expect(mass).toBeCloseTo(rows[0][2], 10);
});

test("a second run clears the first one's snapshots and nothing else", () => {
  const { run, write, path } = project({ 'a.json': simulation(), 'o/photo-0001.png': 'mine' });
  run('run', 'a.json', '--out', 'o');
  write('a.json', simulation({ run: { snapshots: 1 } }));
  run('run', 'a.json', '--out', 'o');
  expect(readdirSync(path('o')).filter((name) => name.endsWith('.png'))).toEqual([
    'photo-0001.png',
    'u-0000.png',
    'u-0001.png',
  ]);
});

test.each([
  ['a step too large', { run: { dt: 0.5, end: 100, every: 0.5 } }, 'stability limit'],
  [
    'a logarithm out of range',
    { parameters: { kappa: 1, potential: 'u * log(u)' }, run: { dt: 0.1, every: 0.1 } },
    'left the range',
  ],
])('%s stops the run, names the step and the cause, and keeps the output', (_, changes, cause) => {
  const { run, read, write } = project({ 'a.json': simulation(changes) });
  const { status, stderr } = run('run', 'a.json', '--out', 'o');
  const rows = rowsOf(read('o/history.csv'));
  expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
  expect(stderr).toContain(`at step ${rows.length} of`);
  expect(rows.flat().every(Number.isFinite)).toBe(true);
  expect(read('o/index.html')).toContain('blew up');

  write('a.json', simulation({ ...changes, run: { ...changes.run, every: 10, snapshots: 1 } }));
  expect(run('run', 'a.json').stderr).toContain(`at step ${rows.length} of`);
});

test.each([1, 3])('a run in %iD', (dimension) => {
  const domain = { x: [0, 8], ...(dimension === 3 && { y: [0, 8], z: [0, 8] }), boundary: 'periodic' };
  const { json } = project({ 'a.json': simulation({ domain, run: { cells: 8, end: 1 } }) });
  expect(json('run', 'a.json').document).toMatchObject({
    time: 1,
    files: expect.arrayContaining(['fields-0002.vti', 'index.html']),
  });
});

const examples = packagePath('..', 'shared', 'examples');

test.skipIf(!existsSync(examples))(
  'the example of a shrinking circle loses area at nearly 2 pi (needs ../shared)',
  () => {
    const { run, read } = project();
    expect(run('run', `${examples}/shrinking-circle.yaml`).status).toBe(0);
    const rows = rowsOf(read('phasecheck-out/history.csv'));
    // To leading order the five-point stencil slows this front by h^2 / 20.
    expect((rows[10][2] - rows[1][2]) / 2 / 900 / (2 * Math.PI)).toBeCloseTo(0.95, 1);
  },
);
