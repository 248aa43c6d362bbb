/** Datasets in an HDF5 file, read by the HDF Group's own library as WebAssembly. */
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { gunzipSync } from 'node:zlib';
import type * as H5 from 'h5wasm/node';
import { countOf } from '../../numerics/domain.js';
import { messageOf } from '../../numerics/input-error.js';
import { checkedCount, within, type Numbers } from '../dataset/dataset.js';
import { fromStored, type Stored } from '../dataset/numbers.js';
import { packagePath } from '../package-path.js';
import { describeFileError } from '../text-file.js';

const [INTEGER, FLOAT] = [0, 1];

let library: Promise<typeof H5> | undefined;

/** The build compresses the library, which would otherwise be larger than all the rest of dist/. */
async function load(): Promise<typeof H5> {
  const path = packagePath('dist', 'hdf5.cjs.gz');
  const module = { exports: {} as typeof H5 };
  const run = compileFunction(gunzipSync(readFileSync(path)).toString(), ['module', 'require', '__filename']);
  run(module, createRequire(path), path);
  (await module.exports.ready).activate_throwing_error_handler();
  return module.exports;
}

/** Any failure within the library may leave its memory in any state, so the next file gets a new one. */
function guarded<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    library = undefined;
    const cause = [...messageOf(error).matchAll(/#\d+: .*?\(\): (.*)/g)].at(-1)?.[1] ?? messageOf(error);
    throw new Error(`it is damaged, was not closed, or is no HDF5 file: ${cause.slice(0, 120)}`);
  }
}

function checkIsFile(path: string): void {
  try {
    if (!statSync(path).isFile()) throw new Error('it is not a file');
  } catch (error) {
    throw new Error(`cannot read: ${describeFileError(error)}`);
  }
}

export function readHdf5(path: string, name: string): Promise<Numbers> {
  return within(path, async () => {
    checkIsFile(path);
    const h5 = await (library ??= load());
    const file = guarded(() => new h5.File(path, 'r'));
    try {
      const dataset = guarded(() => file.get(name));
      if (!(dataset instanceof h5.Dataset)) throw new Error(`it has no dataset ${name}`);
      const { type, shape } = guarded(() => dataset.metadata);
      if (type !== INTEGER && type !== FLOAT) throw new Error(`the dataset ${name} does not hold real numbers`);
      checkedCount(countOf(shape ?? []), `the dataset ${name}`);
      const value = guarded(() => dataset.value);
      return fromStored((ArrayBuffer.isView(value) ? value : [value]) as Stored);
    } finally {
      guarded(() => file.close());
    }
  });
}
