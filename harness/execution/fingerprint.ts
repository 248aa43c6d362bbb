/** Whether a saved result still stands: digests of the build, and of the user's files that it depends on. */
import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { packagePath } from '../../formats/package-path.js';
import type { Case } from '../planning/case.js';
import { digestOf } from '../planning/experiment.js';
import { hashOfFile } from '../results/output/files.js';
import { inputsOf } from './inputs.js';
import type { Job } from './job.js';

/** Begins the fingerprint of a job whose inputs cannot be known. It matches no other. */
const UNKNOWN = 'unknown-';

export const isUnknown = (fingerprint: string): boolean => fingerprint.startsWith(UNKNOWN);

function contentOf(path: string): string {
  try {
    return hashOfFile(path);
  } catch {
    return 'unreadable';
  }
}

/** The worker's bundle names its chunks by their contents, so with the kernels it stands for all code that checks run. */
export function buildDigest(): string {
  const names = readdirSync(packagePath('dist')).filter((name) => /^check-worker\.js$|\.(wasm|c|h)$/.test(name));
  return digestOf(names.sort().map((name) => contentOf(packagePath('dist', name))));
}

/** For each job, a digest of all that its entries depend on. */
export function fingerprintsOf(jobs: readonly Job[], cases: readonly Case[]): Map<string, string> {
  const [build, contents] = [buildDigest(), new Map<string, string>()];
  const content = (path: string): string => contents.get(path) ?? contents.set(path, contentOf(path)).get(path)!;
  return new Map(
    jobs.map((job) => {
      const source = cases.find(({ id }) => id === job.source.id)!;
      const { files, variables, complete } = inputsOf(source, job.check);
      if (!complete) return [job.id, UNKNOWN + randomUUID()];
      const { title, description } = source.data;
      const parts = [build, job.seed, job.diagnose, job.experiment, job.check, source.file, title, description];
      return [job.id, digestOf([parts, [...files].map(content), [...variables].map((name) => process.env[name])])];
    }),
  );
}

/** The contents of the files that the run of a case depends on, each as a digest, by path. */
export function runInputsOf(source: Case): Map<string, string> {
  return new Map([...inputsOf(source, source.data.run!).files].map((path) => [path, digestOf(contentOf(path))]));
}
