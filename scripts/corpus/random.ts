import { createHash } from 'node:crypto';

/** Seeded draws. Numbers come with two or three digits, as a person would type them. */
export class Random {
  private count = 0;
  constructor(private readonly seed: string) {}

  unit(): number {
    return createHash('sha256').update(`${this.seed}/${this.count++}`).digest().readUIntBE(0, 6) / 2 ** 48;
  }
  chance(probability: number): boolean {
    return this.unit() < probability;
  }
  /** An option that is listed twice is twice as likely. */
  pick<const T>(options: readonly T[]): T {
    return options[Math.floor(this.unit() * options.length)];
  }
  between(min: number, max: number): number {
    return rounded(min + (max - min) * this.unit(), 3);
  }
  /** Even in the logarithm. */
  scale(min: number, max: number): number {
    return rounded(min * (max / min) ** this.unit());
  }
}

export const rounded = (value: number, digits = 2): number => Number(value.toPrecision(digits));
