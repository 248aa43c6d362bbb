import { expect, test } from 'vitest';
import { formula } from '../../numerics/expression/lower.js';
import { Lattice } from '../../numerics/kernel/lattice.js';
import { Workspace } from '../../numerics/kernel/workspace.js';

test.for([[7], [67, 3], [4, 3, 5]])('a kernel on %j cells acts only where its mask is set', (cells) => {
  const lattice = new Lattice(new Workspace(), cells);
  const [u, mask] = [lattice.array(), lattice.array()];
  const column = lattice.table(
    0,
    Array.from({ length: cells[0] }, (_, i) => i),
  );
  const before = Float64Array.from({ length: lattice.size }, (_, i) => i + 1);
  const chosen = before.map((_, i) => Number(i % 5 === 1 || i % 7 === 6));
  u.write(before);
  mask.write(chosen);
  const value = formula('column^2 - u', { u, column });
  const [total, largest] = lattice.kernel({
    store: [[u, value]],
    sum: [u],
    max: [formula('-u', { u })],
    where: mask,
  })();
  expect(u.read()).toEqual(before.map((old, i) => (chosen[i] ? (i % cells[0]) ** 2 - old : old)));
  expect([total, largest]).toEqual([before.reduce((all, old, i) => all + old * chosen[i], 0), -2]);
});
