/** Troubles that a private Slurm cannot be made to have, with its commands played by the test and a fast clock. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { Journal } from '../../../harness/execution/journal.js';
import { runOnSlurm } from '../../../harness/execution/slurm/executor.js';
import { project } from '../../support/cli.js';

const clock = vi.hoisted(() => ({ seconds: 0, tick: () => {} }));
vi.mock('node:child_process', async (original) => ({ ...(await original()), spawnSync: vi.fn() }));
vi.mock('node:timers/promises', () => ({
  setTimeout: async (milliseconds) => {
    clock.seconds += milliseconds / 1000;
    clock.tick();
  },
}));
afterEach(() => vi.restoreAllMocks());

/**
 * `fate` says of a task for how many seconds it runs, whether it is lost, and how late its marks and its journal show.
 * `refuse` gives sbatch's complaint at its nth call, if any.
 */
async function play({ checks = 4, jobs = 4, cluster = '', config = '', fate = () => ({}), refuse = () => '', files }) {
  const { folder: out } = project(files);
  const all = Array.from({ length: checks }, (_, k) => ({
    id: `case/${k}`,
    cost: 1,
    check: { id: String(k), kind: 'order' },
    source: { file: 'case.yaml' },
  }));
  const journal = new Journal(out, new Map(all.map(({ id }) => [id, 'same'])));
  const seen = { out, sizes: [], most: 0, cancelled: 0, verdicts: [] };
  let [tasks, events, calls] = [[], [], 0];
  const live = () => tasks.filter(({ end }) => end > clock.seconds);
  clock.tick = () => (events = events.filter(([time, happen]) => time > clock.seconds || void happen()));
  vi.spyOn(performance, 'now').mockImplementation(() => 1000 * clock.seconds);

  const commands = {
    scontrol: () => config,
    squeue: (flag) =>
      flag('clusters') === cluster
        ? live()
            .map(({ id }) => `${id}|RUNNING|None\n`)
            .join('')
        : '',
    scancel(flag) {
      if (flag('clusters') === cluster) [seen.cancelled, tasks] = [seen.cancelled + live().length, []];
      return '';
    },
    sbatch(flag) {
      const [size, folder] = [Number(flag('array').slice(2)) + 1, dirname(flag('output'))];
      if (refuse(++calls, size)) throw refuse(calls, size);
      const array = seen.sizes.push(size);
      for (let index = 0; index < size; index++) {
        const { seconds = 1, lost, marks = 0, saved = 0 } = fate(array, index);
        const end = clock.seconds + seconds;
        tasks.push({ id: `${array}_${index}`, end });
        if (lost) continue;
        JSON.parse(readFileSync(join(folder, `${index}.json`), 'utf8')).jobs.forEach(({ id }, k) => {
          events.push([end + saved, () => journal.save(id, [{ verdict: 'confirmed' }])]);
          events.push([end + marks, () => writeFileSync(join(folder, `${index}.${k}.done`), '')]);
        });
      }
      seen.most = Math.max(seen.most, live().length);
      return cluster ? `${array};${cluster}\n` : `${array}\n`;
    },
  };
  spawnSync.mockImplementation((command, args) => {
    const flag = (name) => args.find((arg) => arg.startsWith(`--${name}=`))?.slice(name.length + 3) ?? '';
    try {
      return { status: 0, stdout: commands[command](flag) };
    } catch (stderr) {
      return { status: 1, stderr };
    }
  });
  await runOnSlurm(all, journal, { jobs }, { finished: (_, [{ verdict }]) => seen.verdicts.push(verdict) });
  return { ...seen, verdicts: seen.verdicts.sort() };
}

const confirmed = (count) => Array(count).fill('confirmed');
const firstIsLost = (array, index) => (array === 1 && index === 0 ? { lost: true } : { seconds: 100 });

test('a resubmission that fails is tried again, and the healthy tasks run on', async () => {
  const refuse = (call) => (call === 2 || call === 3 ? 'Socket timed out' : '');
  expect(await play({ fate: firstIsLost, refuse })).toMatchObject({
    sizes: [4, 1],
    cancelled: 0,
    verdicts: confirmed(4),
  });
});

test('one that always fails costs only the lost check', async () => {
  const { verdicts } = await play({ fate: firstIsLost, refuse: (call) => (call > 1 ? 'No budget' : '') });
  expect(verdicts).toEqual([...confirmed(3), 'error']);
});

test('marks that show late cost nothing, and a journal that shows late no verdict', async () => {
  expect(await play({ fate: () => ({ marks: 60 }) })).toMatchObject({ sizes: [4], verdicts: confirmed(4) });
  for (const late of [8, 20])
    expect((await play({ fate: () => ({ marks: late, saved: late }) })).verdicts).toEqual(confirmed(4));
});

test('tasks are followed and cancelled on the cluster that took them', async () => {
  const cluster = 'far';
  expect(await play({ cluster, fate: () => ({ seconds: 100 }) })).toMatchObject({ sizes: [4], verdicts: confirmed(4) });
  const fate = (array) => (array === 1 ? { marks: 8, saved: 8 } : { seconds: 100 });
  expect(await play({ cluster, fate })).toMatchObject({ cancelled: 4, verdicts: confirmed(4) });
});

test.each([
  ['--jobs', { jobs: 2 }],
  ['MaxArraySize', { jobs: 64, config: 'MaxArraySize            = 2\n' }],
  ['a hidden MaxArraySize', { jobs: 64, refuse: (_, size) => (size > 2 ? 'Invalid job array specification' : '') }],
])('resubmission keeps to %s', async (_, options) => {
  const { sizes, most, verdicts } = await play({ checks: 9, fate: (array) => ({ lost: array === 1 }), ...options });
  expect([Math.max(...sizes), most <= options.jobs, verdicts]).toEqual([2, true, confirmed(9)]);
});

test("the user's own .slurm folder is left as it is", async () => {
  const { out } = await play({ files: { '.slurm/defaults': 'account=lab' } });
  expect(existsSync(join(out, '.slurm/defaults'))).toBe(true);
});
