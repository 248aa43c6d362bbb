/** What passes between the pool, a worker process and the thread that runs its check. */
import type { Finding } from '../../checks/finding.js';
import type { Launch } from '../../checks/supervisor.js';
import type { Entry } from '../../results/results.generated.js';
import type { Job } from '../job.js';

/** How many programs the check may have running, from now on. With a job, it begins that check. */
export interface Order {
  job?: Job;
  lanes: number;
}

/** From a check that is under way. */
export type News = { launch: Launch } | { soFar: Finding[] };

export type Answer = { entries: Entry[]; residentBytes: number } | { death: string };
