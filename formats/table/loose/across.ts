/** Turns a table whose levels run along its rows. */
import { ORDER_NAME } from '../names.js';
import type { Grid } from './grid.js';
import { readNotation } from './notation.js';

/** Whether column k holds, in every row, the order between two errors that stand around it or before it. */
function holdsRates(rows: readonly number[][], k: number): boolean {
  const pairs = [
    [k - 1, k + 1],
    [k - 2, k - 1],
    [k - 3, k - 1],
  ];
  return pairs.some(([coarse, fine]) =>
    [2, 3, 4].some((ratio) =>
      rows.every(
        (row) =>
          Math.abs(row[k]) > 0.2 && Math.abs(Math.log(row[coarse] / row[fine]) / Math.log(ratio) - row[k]) < 0.015,
      ),
    ),
  );
}

export function turned({ names, width, lines, cellsAt }: Grid): Grid {
  const rows = lines.map((_, row) => cellsAt(row));
  const values = rows.map((cells) =>
    Array.from({ length: width }, (_, k) => readNotation(cells[k] ?? '')?.value ?? NaN),
  );
  const first = values[0].findIndex((_, k) => values.some((row) => !Number.isNaN(row[k])));
  const levels = [...Array(width).keys()].filter(
    (k) => k >= first && !ORDER_NAME.test(names?.[k] ?? '') && !holdsRates(values, k),
  );
  const labels = rows.map((cells) => cells.slice(0, first).join(' ').trim());
  // A header such as N=8, N=16 is a row of sizes.
  const sizes = levels.map((k) => /^(.+?)\s*=\s*(\S+)$/.exec(names?.[k] ?? ''));
  const sized = sizes.every(Boolean);
  return {
    names: labels.some(Boolean) || sized ? [...labels, ...(sized ? [sizes[0]![1]] : [])] : undefined,
    width: rows.length + Number(sized),
    lines: levels.map(() => lines[0]),
    cellsAt: (level) => [...rows.map((cells) => cells[levels[level]] ?? ''), ...(sized ? [sizes[level]![2]] : [])],
  };
}
