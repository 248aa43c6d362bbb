/**
 * The checkpoint file of a run: a line of JSON, the stepper's numbers as little-endian float64 in the order that the
 * line lists them, and the SHA-256 of both.
 */
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { readBytes } from '../../formats/text-file.js';
import { InputError } from '../../numerics/input-error.js';
import type { Checkpoint } from '../../solvers/scheme.js';

const FORMAT = 1;
const SEAL_BYTES = 32;
/** The most that Node.js will hash at once. */
const MAX_CHECKPOINT_BYTES = 2 ** 31 - 1;

/** The state of a simulation once `step` is recorded. */
export interface Position {
  step: number;
  /** The last step at which everything was seen to be finite. */
  good: number;
  state: Checkpoint;
}

export interface SavedRun<Output> extends Position {
  /** A digest of the keys of the case that bear on the run. */
  experiment: string;
  /** Digests of the modules, databases and other files that it reads. The first release kept none. */
  inputs?: string[];
  /** What the writer of the output needs to go on. */
  output: Output;
}

interface Header<Output> extends Omit<SavedRun<Output>, 'state'> {
  format: number;
  /** The length of each array; null for a number. */
  state: [name: string, length: number | null][];
}

const sealOf = (bytes: Uint8Array): Buffer => createHash('sha256').update(bytes).digest();

/** Undefined for a state past the limit. */
export function checkpointBytes<Output>({ state, ...rest }: SavedRun<Output>): Buffer | undefined {
  const items = Object.entries(state);
  const lengths = items.map(([name, value]): [string, number | null] => [
    name,
    typeof value === 'number' ? null : value.length,
  ]);
  const header: Header<Output> = { format: FORMAT, ...rest, state: lengths };
  const arrays = items.map(([, value]) => (typeof value === 'number' ? Float64Array.of(value) : value));
  const parts = [
    Buffer.from(`${JSON.stringify(header)}\n`),
    ...arrays.map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength)),
    Buffer.alloc(SEAL_BYTES),
  ];
  if (parts.reduce((total, { length }) => total + length, 0) > MAX_CHECKPOINT_BYTES) return undefined;
  const bytes = Buffer.concat(parts);
  bytes.set(sealOf(bytes.subarray(0, -SEAL_BYTES)), bytes.length - SEAL_BYTES);
  return bytes;
}

export function readCheckpoint<Output>(path: string): SavedRun<Output> {
  if (!statSync(path).isFile()) throw new InputError(`${path}: this is not a checkpoint, or even a file`);
  const bytes = readBytes(path, MAX_CHECKPOINT_BYTES);
  const [, format] = /^\{"format":(\d+),/.exec(bytes.toString('latin1', 0, 32)) ?? [];
  if (Number(format) > FORMAT)
    throw new InputError(`${path}: format ${format} is from a later version of phasecheck; upgrade to read it`);
  if (!format || !sealOf(bytes.subarray(0, -SEAL_BYTES)).equals(bytes.subarray(-SEAL_BYTES)))
    throw new InputError(`${path}: this is not a checkpoint, or it is damaged; run without --resume to start again`);
  let at = bytes.indexOf('\n') + 1;
  const { step, good, experiment, inputs, output, state } = JSON.parse(bytes.toString('utf8', 0, at)) as Header<Output>;
  const items = state.map(([name, length]) => {
    const values = new Float64Array(length ?? 1);
    new Uint8Array(values.buffer).set(bytes.subarray(at, (at += values.byteLength)));
    return [name, length === null ? values[0] : values];
  });
  return { step, good, experiment, inputs, output, state: Object.fromEntries(items) };
}
