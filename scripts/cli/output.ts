/** Stdout carries a command's result and nothing else. Progress and complaints go to stderr. */
import { jsonText } from '../../reports/text.js';

export interface OutputFlags {
  json?: boolean;
  out: string;
  strict?: boolean;
}

const write = process.stdout.write.bind(process.stdout);

/** Sends whatever else is printed, by a user's module say, to stderr. */
export function claimStdout(): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

export function print(text: string): void {
  write(text.endsWith('\n') ? text : `${text}\n`);
}

export function printJson(document: unknown): void {
  print(jsonText(document, 2));
}

/** Users' text must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

export function complain(message: string): void {
  process.stderr.write(`phasecheck: ${printable(message)}\n`);
}
