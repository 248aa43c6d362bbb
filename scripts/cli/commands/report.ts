import { missingShards } from '../../../harness/execution/shards.js';
import { mergeResults, readResults } from '../../../harness/results/read.js';
import { reserveForResults } from '../../../reports/reserve.js';
import { complain, type OutputFlags } from '../output.js';
import { publish } from '../publish.js';

export default async function (paths: string[], flags: OutputFlags): Promise<number> {
  const results = mergeResults(paths.map(readResults));
  reserveForResults(flags.out, results);
  const status = await publish(results, flags);
  const { splits = [] } = results;
  if (splits.length > 1)
    complain(`the shards come from ${splits.length} runs, which differ in their cases, flags or version`);
  for (const missing of splits.map(missingShards))
    complain(missing.length > 1 ? `shards ${missing.join(', ')} are missing` : `shard ${missing[0]} is missing`);
  // A missing shard that had no checks leaves no entry to fail on.
  return status || (splits.length ? 3 : 0);
}
