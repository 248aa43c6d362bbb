import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { hostname, tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';

const freePort = () =>
  new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });

export const slurm = (command, ...args) => spawnSync(command, args, { encoding: 'utf8' }).stdout?.trim() ?? '';

/** A private Slurm of one node on loopback, for every command that this process starts. Returns what stops it. */
export async function startCluster() {
  const home = mkdtempSync(join(tmpdir(), 'slurm-'));
  for (const name of ['state', 'spool']) mkdirSync(join(home, name));
  const { username } = userInfo();
  const settings = `
    ClusterName=phasecheck
    SlurmctldHost=localhost(127.0.0.1)
    CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
    SlurmctldPort=${await freePort()}
    SlurmdPort=${await freePort()}
    SlurmUser=${username}
    SlurmdUser=${username}
    AuthType=auth/none
    CredType=cred/none
    ProctrackType=proctrack/pgid
    TaskPlugin=task/none
    MpiDefault=none
    MailProg=/bin/true
    SlurmdParameters=config_overrides
    SelectType=select/cons_tres
    SelectTypeParameters=CR_CPU
    SchedulerParameters=batch_sched_delay=0,sched_interval=1
    ReturnToService=2
    KillWait=2
    StateSaveLocation=${home}/state
    SlurmdSpoolDir=${home}/spool
    SlurmctldPidFile=${home}/slurmctld.pid
    SlurmdPidFile=${home}/slurmd.pid
    SlurmctldLogFile=${home}/slurmctld.log
    SlurmdLogFile=${home}/slurmd.log
    NodeName=node NodeHostname=${hostname().split('.')[0]} NodeAddr=127.0.0.1 CPUs=2
    PartitionName=main Nodes=node Default=YES State=UP
    PartitionName=other Nodes=node State=UP
  `;
  process.env.SLURM_CONF = join(home, 'slurm.conf');
  writeFileSync(process.env.SLURM_CONF, settings.replace(/^ +/gm, ''));
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  const daemons = [['slurmctld'], ['slurmd', '-N', 'node']].map(([command, ...args]) => {
    const child = spawn(command, ['-D', ...args], { env, stdio: 'ignore' });
    return { child, ended: new Promise((resolve) => child.on('exit', resolve).on('error', resolve)) };
  });
  const stop = async () => {
    for (const { child } of daemons) child.kill('SIGKILL');
    await Promise.all(daemons.map(({ ended }) => ended));
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    if (daemons.some(({ child }) => !child.pid)) throw new Error('install slurmctld, slurmd and slurm-client');
    await vi
      .waitUntil(() => /^idle$/m.test(slurm('sinfo', '--noheader', '--format=%t')), { timeout: 60_000, interval: 200 })
      .catch(() => {
        throw new Error(
          ['slurmctld', 'slurmd'].map((name) => readFileSync(join(home, `${name}.log`), 'utf8')).join('\n'),
        );
      });
  } catch (error) {
    await stop();
    throw error;
  }
  return stop;
}
