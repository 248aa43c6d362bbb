/** Parsers for the values of flags. */
import { InvalidArgumentError } from 'commander';
import type { Claimed } from '../../harness/checks/tables/claims.js';
import type { Shard } from '../../harness/execution/shards.js';

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (!(value >= min && value <= max))
      throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
    return value;
  };
}

/** A number above zero; `unit` may follow it. */
export function positive(unit: string): (text: string) => number {
  return (text) => {
    const value = Number(text.endsWith(unit) ? text.slice(0, -unit.length) : text);
    if (!(value > 0 && value < Infinity)) throw new InvalidArgumentError('Expected a number above zero.');
    return value;
  };
}

export function numberFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = text.trim() ? Number(text) : NaN;
    if (!(value >= min && value <= max)) throw new InvalidArgumentError(`Expected a number from ${min} to ${max}.`);
    return value;
  };
}

/** An order, or orders by name: L2=2,H1=1. A repeated flag adds names. */
export function claimedOrders(text: string, earlier?: Claimed): Claimed {
  const order = numberFrom(0, 100);
  if (!text.includes('=')) return order(text);
  const pairs = text.split(',').map((pair) => /^\s*(\S.*?)\s*=([^=]*)$/.exec(pair));
  if (!pairs.every((pair) => pair !== null))
    throw new InvalidArgumentError('Expected an order, or NAME=ORDER,NAME=ORDER.');
  return {
    ...(typeof earlier === 'object' && earlier),
    ...Object.fromEntries(pairs.map(([, name, value]) => [name, order(value)])),
  };
}

export function ratio(text: string): number {
  const value = positive('x')(text);
  if (value === 1) throw new InvalidArgumentError('A ratio of 1 refines nothing.');
  return value;
}

export function shard(text: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (!(index >= 1 && index <= count)) throw new InvalidArgumentError('Expected I/N with I from 1 to N, as in 2/3.');
  return { index, count };
}

/** For a flag that may be given several times. */
export const collected = (text: string, earlier: string[] = []): string[] => [...earlier, text];
