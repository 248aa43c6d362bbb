/** The size of a fault, in a diagnosis and in words. */
import { short } from '../../results/wording.js';

/** 1 + `size`, with the size to two or three digits. */
export function factorOf(size: number): number {
  const decimals = Math.max(2, Math.min(8, 1 - Math.floor(Math.log10(Math.abs(size) / 5))));
  return Number((1 + size).toFixed(decimals)) + 0;
}

const NEAR = 0.02;

export function timesClause(subject: string, size: number): string {
  const factor = factorOf(size);
  if (Math.abs(factor) <= NEAR) return `${subject} were missing`;
  return Math.abs(factor + 1) <= NEAR ? `${subject} had the wrong sign` : `${subject} were multiplied by ${factor}`;
}

/** `size` is the time that is used less the right one. */
export function inSteps(size: number): string {
  const steps = Math.abs(size);
  const amount =
    Math.abs(steps - 1) <= 2 * NEAR
      ? 'a step'
      : Math.abs(steps - 0.5) <= NEAR
        ? 'half a step'
        : `${short(steps, 2)} steps`;
  return `${amount} too ${size < 0 ? 'early' : 'late'}`;
}

/** The size of the fault that multiplying the data by 1 + `size` makes up for. */
export const undone = (size: number): number => 1 / (1 + size) - 1;
