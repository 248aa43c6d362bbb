/** Making the results document. */
import { availableParallelism, cpus } from 'node:os';
import manifest from '../../package.json' with { type: 'json' };
import type { Entry, Results } from './results.generated.js';

export function resultsOf(checks: Entry[], seed: number): Results {
  return {
    format: 1,
    tool: { name: manifest.name, version: manifest.version },
    machine: {
      cpu: cpus()[0]?.model.trim(),
      cores: availableParallelism(),
      platform: `${process.platform}-${process.arch}`,
      node: process.version,
    },
    seed,
    created: new Date().toISOString(),
    checks,
  };
}

/** All that a document tells of its machine. Times are comparable at best where these agree. */
export function machineName({ cpu, cores, platform, node }: Results['machine']): string {
  return (
    [cpu, cores && `${cores} cores`, platform, node && `Node.js ${node}`].filter(Boolean).join(', ') ||
    'an unknown machine'
  );
}
