/** Tables made from formulas, so that their order or their rise is known. */
import type { Draft } from '../claim.js';
import type { Random } from '../random.js';

function textOf(random: Random, names: string[], rows: string[][]): string {
  const separator = random.pick([',', ', ', '\t', '   ', ';']);
  return [names, ...rows].map((cells) => `${cells.join(separator)}\n`).join('');
}

/** C h^p (1 + a h / h0) has the order p. The coarsest row may be off, and all may carry 1% of noise. */
export function drawErrorTable(random: Random, refine: 'time' | 'space', truth: boolean): Draft {
  const order = random.pick([1, 2, 2, 3, 4]);
  const claimed = order + (truth ? 0 : random.pick([0.5, 1, 1, 2]));
  const [size, bend, noise] = [random.scale(1e-3, 0.3), random.between(-0.4, 0.8), random.pick([0, 0, 0.01])];
  const [first, digits, counted] = [random.pick([4, 8, 10, 16]), random.pick([3, 4, 6, 15]), random.chance(0.5)];
  const levels = random.pick([4, 5, 6, 7]);
  const head = levels > 4 && random.chance(0.25) ? random.pick([0.2, 0.5, 3]) : 1;
  const rows = Array.from({ length: levels }, (_, level) => {
    const h = 2 ** -level;
    const error = size * h ** order * (1 + bend * h) * (1 + noise * random.between(-1, 1)) * (level ? 1 : head);
    return [String(counted ? first / h : h / first), error.toExponential(digits - 1)];
  });
  const x = refine === 'time' ? (counted ? 'steps' : 'dt') : counted ? 'N' : 'h';
  return {
    about: `a table of order ${order}, claimed ${claimed}`,
    fault: truth ? undefined : { kind: 'overclaimed' },
    table: textOf(random, [x, random.pick(['error', 'L2', 'L2_error'])], rows),
    command: 'order',
    flags: ['--claimed', String(claimed)],
  };
}

/** A decay to a plateau. In a false claim one row exceeds the one before by at least a hundred units of its last digit. */
export function drawEnergyTable(random: Random, truth: boolean): Draft {
  const [count, digits] = [random.pick([20, 100, 1000]), random.pick([6, 8, 12, 16])];
  const [size, plateau, rate] = [random.scale(0.01, 1000), random.pick([0.2, 1, -2]), random.scale(1, 40)];
  const energies = Array.from({ length: count }, (_, i) => size * (plateau + Math.exp((-rate * i) / count)));
  const row = 1 + Math.floor(random.unit() * (count - 1));
  if (!truth) energies[row] = energies[row - 1] + 2 * size * random.scale(10 ** (3 - Math.min(digits, 12)), 0.01);
  const rows = energies.map((energy, i) => [String(i / 100), energy.toExponential(digits - 1)]);
  return {
    about: `a series of ${count} energies`,
    fault: truth ? undefined : { kind: 'no-such-law' },
    table: textOf(random, ['time', random.pick(['energy', 'free_energy'])], rows),
    command: 'energy',
    flags: [],
  };
}
