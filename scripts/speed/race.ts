/** Contenders take turns, so that a drift of the machine hits all alike, and each ratio is the median over the turns. */
import { short } from '../../harness/results/wording.js';
import { median } from '../../numerics/statistics.js';
import type { Contender } from './contenders.js';

const TURNS = 15;

export const report = (what: string, figure: string): void => console.log(`${what.padEnd(62)}${figure}`);

/** Reports the time of the first contender over that of each other one, and returns those ratios. */
export async function race(title: string, steps: number, contenders: Record<string, Contender>): Promise<number[]> {
  const [[, ours], ...others] = Object.entries(contenders);
  const turns: number[][] = [];
  for (let turn = -1; turn < TURNS; turn++) {
    const own = await ours.time(steps);
    const times = [own.seconds];
    for (const [name, other] of others) {
      const { seconds, checksum } = await other.time(steps);
      if (turn < 0 && checksum !== undefined && !(Math.abs(checksum - own.checksum!) < 1e-9))
        throw new Error(`${name} computes something else`);
      times.push(seconds);
    }
    if (turn >= 0) turns.push(times);
  }
  report(title, `${short((1000 * median(turns.map(([own]) => own))) / steps)} ms a step`);
  const ratios = others.map((_, k) => median(turns.map((times) => times[0] / times[k + 1])));
  others.forEach(([name], k) => report(`  time over that of ${name}`, ratios[k].toFixed(2)));
  for (const contender of Object.values(contenders)) contender.close();
  return ratios;
}
