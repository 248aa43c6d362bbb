/** The process that does the timing. */
import { messageOf } from '../../../numerics/input-error.js';
import { backendOf, chooseBackend, requireUnmixed } from '../../../numerics/kernel/choice.js';
import { median } from '../../../numerics/statistics.js';
import { timeLaunches } from '../../adapters/program/launch.js';
import { repeatable, Workload } from '../../checks/bench/workload.js';
import { parseCase } from '../../planning/case.js';
import { openSetting } from '../../planning/open-setting.js';
import { planCheck } from '../../planning/plan.js';
import { runCheck } from '../run-job.js';
import type { HostMethods, Reply, Request } from './host-protocol.js';

/** Long enough for the optimising compilers to finish, and for a sample to outlast the clock's jitter. */
const SECONDS = { warmUp: 0.05, sample: 0.005 };

let opened: Workload;
let threaded = false;
let serial = false;
process.on('worker', () => (threaded = true));
timeLaunches((ending) => (serial = Boolean(ending.serial)));

const methods: HostMethods = {
  run: runCheck,
  async open(job) {
    const usage = chooseBackend(job.backend);
    const setting = await openSetting(parseCase(job.source), job.index);
    const plan = planCheck(setting, setting.check!);
    if (plan.kind !== 'bench') throw new Error('only a bench check can be sampled');
    opened = new Workload(setting, plan.initial, plan.resolution);
    const first = await opened.checked();
    const batch = Boolean(setting.scheme.batch);
    const counters = Object.keys(first.counters).length ? repeatable(first, await opened.rehearse()) : {};
    if (!batch && 2 * first.seconds < SECONDS.warmUp) await opened.sample(1, SECONDS.warmUp - 2 * first.seconds);
    requireUnmixed(usage);
    const { cells, steps } = plan.resolution;
    return { batch, threaded, serial, backend: backendOf(usage), counters, cells, steps };
  },
  sample: async () => median(await opened.sample(1, SECONDS.sample)),
};

process.on('message', async ({ method, args }: Request) => {
  const reply: Reply = await (methods[method] as (...values: unknown[]) => Promise<unknown>)(...args).then(
    (result) => ({ result }),
    (error: unknown) => ({ error: messageOf(error) }),
  );
  process.send!(reply);
});
process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
