import { expect, test } from 'vitest';
import { readGmsh } from '../../formats/gmsh.js';
import { disc, rectangle } from '../../numerics/fem/meshes.js';
import { project } from '../support/cli.js';

const box = (left, right, bottom = 0, top = 1) => [
  { min: left, max: right, boundary: 'no-flux' },
  { min: bottom, max: top, boundary: 'no-flux' },
];
const part = (domain, cells = [4, 4]) => rectangle(domain, cells, 'diagonal');

/** The parts in one file, each with nodes of its own. */
function fileOf(...parts) {
  const [nodes, triangles] = [[], []];
  for (const { x, y, corners } of parts) {
    for (let k = 0; k < corners.length; k += 3) {
      triangles.push(
        `${triangles.length + 1} 2 0 ${corners
          .slice(k, k + 3)
          .map((node) => node + nodes.length + 1)
          .join(' ')}`,
      );
    }
    x.forEach((_, k) => nodes.push(`${nodes.length + 1} ${x[k]} ${y[k]} 0`));
  }
  const section = (name, lines) => [`$${name}`, lines.length, ...lines, `$End${name}\n`].join('\n');
  return `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n${section('Nodes', nodes)}${section('Elements', triangles)}`;
}
const read = (...parts) => readGmsh(project({ 'a.msh': fileOf(...parts) }).path('a.msh'), box(0, 1));

function folded() {
  const mesh = part(box(0, 1));
  mesh.x[12] = 0.85;
  return mesh;
}

test.for([
  ['a square', [part(box(0, 1))]],
  ['a disc', [disc(box(0, 1), 3)]],
  ['a coarse disc', [disc(box(0, 1), 1)]],
  ['two parts with a gap', [part(box(0, 0.49)), part(box(0.51, 1))]],
  ['thin triangles', [part(box(0, 1), [1, 2000])]],
])('%s is read', ([, parts]) => {
  expect(read(...parts).triangleCount).toBe(parts.reduce((sum, mesh) => sum + mesh.triangleCount, 0));
});

test.for([
  [
    [part(box(0, 3, 0, 2))],
    /a.msh: the mesh spans \[0, 3\] x \[0, 2\], and so is larger than the domain \[0, 1\] x \[0, 1\]/,
  ],
  [[part(box(0, 0.99))], /does not fill the domain/],
  [[part(box(0, 0.5), [1, 1])], /does not fill the domain/],
  [[disc(box(0.1, 0.9, 0.1, 0.9), 4)], /does not fill the domain/],
  [[part(box(0, 1)), disc(box(0.3, 0.7, 0.3, 0.7), 2)], /a.msh:\d+: triangles overlap at \(0\.\d+, 0\.\d+\)/],
  [[part(box(0, 1)), part(box(0, 1))], /triangles overlap/],
  [[folded()], /triangles overlap/],
  [[part(box(0, 0.5)), part(box(0.5, 1))], /a.msh:\d+: two parts touch at \(0.5, .*share no nodes/],
  [[part(box(0, 0.5)), part(box(0.5, 1), [3, 7])], /two parts touch/],
])('flawed mesh %# is refused', ([parts, message]) => {
  expect(() => read(...parts)).toThrow(message);
});
