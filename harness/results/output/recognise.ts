/**
 * Telling phasecheck's files by what they hold. This stands in for the ledger,
 * which the first release did not keep, and which a copy without hidden files lacks.
 */
import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { chunksOf } from '../../../formats/text-file.js';
import type { Results } from '../results.generated.js';
import { hashOfFile } from './files.js';
import { bears, stampOf, type Stamp } from './ledger.js';

const MAX_READ_BYTES = 256 * 2 ** 20;

/** Empty unless it is a plain file that can be read. */
export function headOf(path: string, bytes = 4096, encoding: BufferEncoding = 'utf8'): string {
  try {
    return lstatSync(path).isFile() ? Buffer.concat([...chunksOf(path, bytes)]).toString(encoding) : '';
  } catch {
    return '';
  }
}

function jsonIn<T>(text: string): Partial<T> {
  try {
    return (JSON.parse(text) as T | null) ?? {};
  } catch {
    return {};
  }
}

const resultsIn = (path: string): Partial<Results> => jsonIn<Results>(headOf(path, MAX_READ_BYTES));

/** The files that say who wrote them. */
export const SIGNED: Record<string, (path: string) => boolean> = {
  'results.json': (path) =>
    /^\{"format":\d+,"tool":\{"name":"phasecheck"/.test(headOf(path)) || resultsIn(path).tool?.name === 'phasecheck',
  'index.html': (path) =>
    /content="default-src 'none';[^>]*>\s*<title>[^<]* · phasecheck<\/title>/.test(headOf(path, 2 ** 19)),
  'checkpoint.bin': (path) => /^\{"format":\d+,"step":\d/.test(headOf(path)),
};

/** Whether the last to write here was the first release, whose pages name no generator. A ledger is then out of date. */
export function isFromFirstRelease(folder: string): boolean {
  const page = join(folder, 'index.html');
  return SIGNED['index.html'](page) && !headOf(page).includes('<meta name="generator" content="phasecheck">');
}

const BEGINNINGS: Record<string, RegExp> = {
  'results.json': /^\{"format":1,.*"tool":/,
  'junit.xml': /^<\?xml[^>]*>\n<testsuites>\n<testsuite name="phasecheck" tests=/,
  'summary.md': /^## phasecheck\n\n.*\n\n\| check \| verdict \| claimed \|/,
  'convergence.csv': /^id,quantity,variable,step,error,order,raw\n/,
  'convergence.tex': /^\\begin\{center\}\n.*\\par\\nopagebreak\n\\begin\{tabular\}\{rrr\}\n/,
  'benchmark.json':
    /^\[\n {2}\{\n {4}"name": .*\n {4}"unit": "ns\/step",\n.*\n {4}"range": .*\n {4}"extra": "median of/,
  'bencher.json': /^\{\n {2}".*": \{\n {4}"latency": \{\n(.*\n){4} {4}"throughput"/,
};
const COLLECTION = /^<\?xml version="1.0"\?>\n<VTKFile type="Collection" version="0.1"><Collection>\n<DataSet timestep/;
const VTK = /^<\?xml version="1.0"\?>\n<VTKFile [^>]*header_type="UInt64">[^]*"TimeValue"/;
/** The first colours of a picture's palette. */
const PALETTE = 'PLTE\x00\x00\x00\x44\x01\x54';

function reportsIn(folder: string): string[] {
  const at = (name: string): string => join(folder, name);
  const known = Object.keys(BEGINNINGS).filter((name) => BEGINNINGS[name].test(headOf(at(name))));
  // Other tools write these three JSON formats too.
  const reports = known.filter((name) => !name.endsWith('.json') || known.includes('junit.xml'));
  if (!lstatSync(at('counterexamples'), { throwIfNoEntry: false })) return reports;
  const { checks } = resultsIn(at('results.json'));
  const replays = (Array.isArray(checks) ? checks : []).flatMap((entry) => {
    const { file = '', case: text } = entry?.evidence?.counterexample ?? {};
    return /^counterexamples\/[\w-]+\.yaml$/.test(file) && headOf(at(file), MAX_READ_BYTES) === text ? [file] : [];
  });
  return [...reports, ...replays];
}

interface CheckpointHeader {
  output: { files?: string[]; history?: Stamp };
}

/** The files of a simulation have common names, so its page, its checkpoint or its collection must name them too. */
function runIn(folder: string): { files: string[]; history?: Stamp } {
  const at = (name: string): string => join(folder, name);
  const signed = (name: string): string => (SIGNED[name](at(name)) ? headOf(at(name), 2 ** 25) : '');
  const [page, { output }] = [
    signed('index.html'),
    jsonIn<CheckpointHeader>(signed('checkpoint.bin').split('\n', 1)[0]),
  ];
  const collection = COLLECTION.test(headOf(at('fields.pvd'))) ? headOf(at('fields.pvd'), MAX_READ_BYTES) : '';
  const named = new Set([
    ...(output?.files ?? []),
    ...Array.from(page.matchAll(/<a class="key" href="\.\/[^"]+">([^<]+)</g), ([, name]) => name),
    ...Array.from(collection.matchAll(/ file="(fields-[^"]+)"/g), ([, name]) => name),
  ]);
  const numberOf = (name: string): string | undefined => /-(\d{4,})(\.\d+)?\.\w+$/.exec(name)?.[1];
  const numbers = new Set([...named].map(numberOf).filter(Boolean));
  const files = readdirSync(folder).filter((name) => {
    if (name === 'fields.pvd') return collection.includes(' file="fields-0000.');
    if (name.endsWith('.png')) return numbers.has(numberOf(name)) && headOf(at(name), 64, 'latin1').includes(PALETTE);
    return named.has(name) && VTK.test(headOf(at(name)));
  });

  const [start = '', columns = ''] = /^time((?:,.*)?)\n0(?:,.*)?\n/.exec(headOf(at('history.csv'), 2 ** 16)) ?? [];
  const isOurs = output?.history
    ? start && bears(at('history.csv'), { ...output.history, grows: true })
    : start && named.has('history.csv') && columns.split(',').every((column) => page.includes(`>${column}<`));
  return { files, history: isOurs ? { ...stampOf(start), grows: true } : undefined };
}

/** What phasecheck wrote in this folder, among the names that are `wanted`. */
export function recognise(folder: string, wanted: (name: string) => boolean): Map<string, Stamp> {
  const { files, history } = runIn(folder);
  const stamps = [...reportsIn(folder), ...files].filter(wanted).map((name): [string, Stamp] => {
    const path = join(folder, name);
    return [name, { bytes: lstatSync(path).size, sha256: hashOfFile(path) }];
  });
  return new Map(history && wanted('history.csv') ? [...stamps, ['history.csv', history]] : stamps);
}
