import { expect, test } from 'vitest';
import { symbol, walk } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { Lattice } from '../../numerics/kernel/lattice.js';
import { stagesOf } from '../../numerics/kernel/wasm/stages.js';
import { Workspace } from '../../numerics/kernel/workspace.js';

const ROUNDS = 40;
/** `early` and the comparison are formed in the first stage, and used again in the last. */
function longBody(a) {
  const early = formula('a < 0.5 ? a * a : a', { a });
  let value = early;
  for (let round = 0; round < ROUNDS; round++) value = formula('value * a + 0.25', { value, a });
  return { early, value: formula('a < 0.5 ? value + early : value - early', { value, early, a }) };
}

function plainly(a) {
  const early = a < 0.5 ? a * a : a;
  let value = early;
  for (let round = 0; round < ROUNDS; round++) value = value * a + 0.25;
  return a < 0.5 ? value + early : value - early;
}

test('stages keep the order, and hand on just what is used later', () => {
  const { early, value } = longBody(symbol('a'));
  const nodes = walk([value]);
  const stages = stagesOf(nodes, [value]);
  expect(stages.length).toBeGreaterThan(3);
  expect(stages.flatMap((stage) => stage.nodes)).toEqual(nodes);
  expect(stages[0].handedOn).toEqual([early.args[0], early, stages[0].nodes.at(-1)]);
  expect(stages[1].handedOn).toEqual([stages[1].nodes.at(-1)]);
  expect(stages.at(-1).handedOn).toEqual([]);
});

test.for([[1], [7], [66, 3]])('a loop of many stages on %j cells gives the bits of plain arithmetic', (cells) => {
  const lattice = new Lattice(new Workspace(), cells);
  const [a, result] = [lattice.array(), lattice.array()];
  const values = Float64Array.from({ length: lattice.size }, (_, i) => (0.37 * (i + 1)) % 1);
  a.write(values);
  lattice.kernel({ store: [[result, longBody(a).value]] })();
  expect(result.read()).toEqual(values.map(plainly));
  // The branches that end the stages would write here.
  expect([...new Float64Array(lattice.workspace.memory.buffer, 0, 2)]).toEqual([0, 0]);
});
