/** Seeded tables of errors with a known order, and what `order` makes of them. */
import { parseTable } from '../../formats/table/read.js';
import { orderOfTable } from '../../harness/checks/tables/order.js';

/** The generator of Park and Miller. */
function randomFrom(seed) {
  let state = (seed * 2654435761) % 2147483647;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** 3 to 30 rows. A head or a floor takes up to a third of them; noise is uniform, up to 10%. */
function errorTable(seed, order) {
  const random = randomFrom(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const rows = pick(3, 4, 5, 6, 7, 8, 10, 12, 20, 30);
  const [ratio, uneven] = [rows > 12 ? pick(1.15, 1.3) : pick(1.5, 2, 2, 3), pick(0, 0.4)];
  const steps = [0.2];
  while (steps.length < rows) steps.push(steps.at(-1) / ratio ** (1 + uneven * (2 * random() - 1)));
  const within = () => Math.floor((random() * rows) / 3);
  const [head, floor] = rows < 6 ? [] : [pick('', 'flat', 'steep'), pick('', '', 'sum', 'squares', 'hard', 'upturn')];
  const [shoulder, knee, noise] = [steps[within()], steps.at(-1 - within()), pick(0, 0, 0.01, 0.03, 0.1)];
  const errors = steps.map((step) => {
    const higher = 1 + (step / shoulder) ** 2;
    const [error, level] = [step ** order * ({ flat: 1 / higher, steep: higher }[head] ?? 1), 2 * knee ** order];
    const floored = {
      sum: error + level,
      squares: Math.hypot(error, level),
      hard: Math.max(error, level),
      upturn: error + (level * knee) / step / 2,
    };
    return (floored[floor] ?? error) * (1 + noise * (2 * random() - 1));
  });
  const text = `h,error\n${steps.map((step, k) => `${step},${errors[k].toPrecision(6)}\n`).join('')}`;
  return { text, rows, head, floor, noise };
}

export const judged = (text, claimed) => orderOfTable(parseTable(text, 'table'), { claimed })[0];

/** The verdicts on `count` tables whose order is `shortfall` below a claim of 2, 3 or 4. */
export function survey(count, shortfall, from = 1) {
  return Array.from({ length: count }, (_, k) => {
    const claimed = 2 + (k % 3);
    const table = errorTable(from + k, claimed - shortfall);
    return { ...table, seed: from + k, ...judged(table.text, claimed) };
  });
}
