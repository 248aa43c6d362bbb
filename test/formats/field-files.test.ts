import { expect, test } from 'vitest';
import { errorOf } from '../../manufactured/sources.js';
import { sameMesh, weightsOf } from '../../numerics/mesh.js';
import { maxAbs, normOf, weightedSum } from '../../numerics/norms.js';
import { project } from '../support/cli.js';
import { edited, fixture, polynomial, solutionIn, unitBox } from '../support/field-files.js';

const finalIn = async (path, dimension, changes?) => (await solutionIn(path, dimension, changes)).final('u');
const errorIn = (field, degree, dimension, norm) =>
  normOf(errorOf(field, polynomial(degree, dimension), 0, unitBox(dimension)), norm, unitBox(dimension));
const ENCODINGS = ['ascii', 'base64', 'base64-zlib', 'appended', 'appended-plain', 'raw', 'raw-lz4', 'raw-lzma'];

test.for([
  ['dolfinx/interval-2.pvd', 1, 2],
  ['dolfinx/triangle-1.pvd', 2, 1],
  ['dolfinx/triangle-2.pvd', 2, 2],
  ['dolfinx/quadrilateral-2.pvd', 2, 2],
  ['dolfinx/tetrahedron-2.pvd', 3, 2],
  ['dolfinx/hexahedron-2.pvd', 3, 2],
  ['dolfinx/hexahedron-1.xdmf', 3, 1],
  ['dolfinx/discontinuous.pvd', 2, 1],
  ['dolfinx/ranks.pvd', 2, 1],
  ['dolfinx/ranks000001.pvtu', 2, 1],
  ['dolfinx/ranks.xdmf', 2, 1],
  ...ENCODINGS.map((name) => [`vtk/${name}.vtu`, 3, 1]),
  ['vtk/quadratic-quad.vtu', 2, 2],
  ['vtk/quadratic-tetra.vtu', 3, 2],
  ['vtk/quadratic-hexahedron.vtu', 3, 2],
  ['vtk/lagrange-hexahedron.vtu', 3, 2],
  ['vtk/pixels.vtu', 2, 1],
  ...['mixed.vtu', 'ascii.vtu', 'mixed.xdmf', 'inline.xdmf', 'series.xdmf'].map((name) => [`meshio/${name}`, 2, 1]),
])('%s holds a finite-element function', async ([name, dimension, degree]) => {
  const field = await finalIn(fixture(name), dimension);
  expect(field.mesh.cells.degree).toBe(degree);
  expect(errorIn(field, degree, dimension, 'H1')).toBeLessThan(name === 'meshio/ascii.vtu' ? 1e-10 : 1e-13);
  expect(errorIn(field, degree, dimension, 'Linf')).toBeLessThanOrEqual(3 * field.uncertainty + 2e-13);
});

test.for([
  ['vtk/nodes.vti', [5, 4]],
  ['vtk/cells.vti', [4, 3]],
  ['meshio/vertices.vtu', [2, 2]],
  ...['rows.npy', 'fortran.npy', 'stacked.npy', 'meshgrid.npz', 'axes.npz', 'sparse.npz'].map((name) => [
    `numpy/${name}`,
    [5, 4],
  ]),
])('%s holds values at points', async ([name, counts]) => {
  const field = await finalIn(fixture(name), 2);
  expect([field.mesh.axes.map(({ length }) => length), field.mesh.cells]).toEqual([counts, undefined]);
  expect(errorIn(field, 1, 2, 'Linf')).toBeLessThan(1e-14);
});

test('cell data is a value at the centroid of each volume', async () => {
  const field = await finalIn(fixture('dolfinx/volumes.pvd'), 2);
  expect([field.mesh.cells.degree, field.values.length]).toEqual([0, 12]);
  expect(errorIn(field, 1, 2, 'Linf')).toBeLessThan(1e-14);
  expect(weightedSum(weightsOf(field.mesh, unitBox(2)), field.values)).toBeCloseTo(11 / 6, 14);
});

test('an XDMF grid has its slowest axis first', async () => {
  const values = [0, 1].flatMap((y) => [0, 0.5, 1].map((x) => 1 / 3 + x + 2 * y)).join(' ');
  const item = (dimensions, text) => `<DataItem Dimensions="${dimensions}" Format="XML">${text}</DataItem>`;
  const geometries = {
    CoRect: `<Geometry GeometryType="ORIGIN_DXDY">${item(2, '0 0')}${item(2, '1 0.5')}</Geometry>`,
    Rect: `<Geometry GeometryType="VXVY">${item(3, '0 0.5 1')}${item(2, '0 1')}</Geometry>`,
  };
  for (const [type, geometry] of Object.entries(geometries)) {
    const grid = `<Topology TopologyType="2D${type}Mesh" Dimensions="2 3"/>${geometry}<Attribute Name="u">${item('2 3', values)}</Attribute>`;
    const { path } = project({ 'u.xdmf': `<Xdmf><Domain><Grid>${grid}</Grid></Domain></Xdmf>` });
    expect(errorIn(await finalIn(path('u.xdmf'), 2), 1, 2, 'Linf')).toBeLessThan(1e-14);
  }
});

test('two processes give the mesh of one, whether or not they mark their ghosts', async () => {
  const unmarked = edited('dolfinx/ranks_p0_000001.vtu', (text) => text.replaceAll('vtkGhostType', 'other'));
  const alone = await finalIn(fixture('dolfinx/triangle-1.pvd'), 2);
  for (const path of [fixture('dolfinx/ranks.pvd'), fixture('dolfinx/ranks.xdmf'), unmarked('dolfinx/ranks.pvd')])
    expect(sameMesh((await finalIn(path, 2)).mesh, alone.mesh)).toBe(true);
});

test.for(['dolfinx/ranks.pvd', 'dolfinx/ranks.xdmf'])('the fields of %s were written one by one', async (name) => {
  const solution = await solutionIn(fixture(name), 2, { model: { fields: ['w', 'u'] } });
  expect(['w', 'u'].map((field) => maxAbs(solution.final(field).values))).toEqual([0, expect.closeTo(10 / 3, 14)]);
});

test('the initial state is the interpolant on the same elements', async () => {
  const start = async (name) => (await solutionIn(fixture(name), 2)).initial('u');
  expect(errorIn(await start('dolfinx/triangle-2.pvd'), 2, 2, 'H1')).toBeLessThan(1e-13);
  expect(errorIn(await start('dolfinx/triangle-1.pvd'), 2, 2, 'H1')).toBeGreaterThan(0.1);
});

test.for(['vtk/single.vtu', 'numpy/single.npy'])('%s is known to be float32', async (name) => {
  const solution = await solutionIn(fixture(name), 2);
  expect(solution.single).toBe(true);
  expect(solution.final('u').uncertainty).toBeGreaterThan(1e-7);
});

const replacing = (from, to) => (text) => text.replace(from, to);
const cutTo = (share) => (text) => text.slice(0, share * text.length);
const intact = (text) => text;
const flipped = (from) => (text) => text.replace(from, (_, before, byte) => before + (byte === 'A' ? 'B' : 'A'));
const PIECE = 'dolfinx/triangle-1_p0_000001.vtu';

test.for([
  ['vtk/ascii.vtu', cutTo(0), /ascii.vtu: it is empty/],
  ['vtk/ascii.vtu', cutTo(0.6), /its XML is damaged or cut short at line \d+/],
  ['vtk/ascii.vtu', () => 'x,y,u\n0,0,1\n', /not XML: it begins with "x,y,u/],
  ['vtk/raw.vtu', cutTo(0.9), /cut short in its appended data/],
  ['vtk/appended.vtu', flipped(/(=eJ.{8})(.)/), /the compressed data of the array "u" is damaged/],
  ['vtk/appended.vtu', replacing('vtkZLib', 'vtkZstd'), /compressor vtkZstdDataCompressor is not known/],
  ['vtk/appended.vtu', replacing(/Points="\d+"/, 'Points="4000000000"'), /12000000000 values; the limit is/],
  ['vtk/base64.vtu', replacing(/Points="\d+"/, 'Points="7"'), /has \d+ bytes by its header, and should have 168/],
  ['vtk/wedge.vtu', intact, /cell 0 is a wedge of 6 nodes, but only lines/],
  ['vtk/nodes.vti', replacing('"1 0 0 0 1', '"0 1 0 1 0'), /turned by its Direction/],
  ['dolfinx/triangle-3.pvd', intact, /triangle of 10 nodes.*degree 1 and 2.*write a table/],
  ['dolfinx/ranks.pvd', replacing('ranks000002.pvtu', 'ranks.pvd'), /it is of the type Collection/],
  ['dolfinx/ranks.pvd', replacing(/0\.20*1/g, '0.1'), /last time is 0.1, but the run ends at 0.2/],
  ['dolfinx/ranks.pvd', replacing(/0\.20*1/, '0.1'), /no array "u" at its last time, 0.2; it has w$/],
  ['dolfinx/ranks000001.pvtu', replacing('_p1_', '_p2_'), /ranks_p2_000001.vtu: cannot read: no such file/],
  ['dolfinx/ranks000001.pvtu', replacing(/<Piece.*\n/, ''), /cells fill 50% of the domain; is a piece missing/],
  [PIECE, replacing(/("connectivity".*?>)\d+/, '$199'), /cell 0 has the node 99, but there are 12 points/],
  [PIECE, replacing(/("connectivity".*?>)\d+ (\d+)/, '$1$2 $2'), /the triangle at .* is flat or folded/],
  [PIECE, replacing(/(Name="u".*?>)\S+/, '$1****'), /"\*\*\*\*" in the array "u" is not a number/],
  [PIECE, replacing(/(Name="u".*?>)\S+/, '$1'), /the array "u" has 11 values, and should have 12/],
  [PIECE, replacing(/(ascii">)\S+/, '$1nan'), /a point has x = NaN/],
  ['meshio/mixed.vtu', (text) => text.replace('"u"', '"p"').replace('velocity', 'u'), /"u" has 3 components/],
  ['meshio/series.xdmf', replacing('data3', 'data9'), /series.h5: it has no dataset \/data9/],
  ['meshio/series.xdmf', replacing(/series.h5/g, 'lost.h5'), /lost.h5: cannot read: no such file/],
  ['meshio/series.xdmf', replacing('Name="mesh"', 'Name="net"'), /it refers to .*, which it does not have/],
  ['meshio/series.h5', cutTo(0.5), /series.h5: it is damaged.*truncated file/, 'meshio/series.xdmf'],
  ['meshio/series.h5', () => 'text', /series.h5: .*no HDF5 file/, 'meshio/series.xdmf'],
  ['numpy/rows.npy', (text) => text.slice(0, -16), /cut short: it has 58 of 60 values/],
  ['numpy/rows.npy', replacing('(20, 3)', '(15, 4)'), /shape \(15, 4\), and should have the columns x, y, u/],
  ['numpy/complex.npy', intact, /type <c16; save its real part/],
  ['numpy/axes.npz', cutTo(0.7), /damaged, cut short/],
  ['numpy/axes.npz', replacing(/y\.npy/g, 'Z.npy'), /no array "y"; it has x, Z, u/],
  ['numpy/meshgrid.npz', replacing('UUUUU', 'UUUUV'), /is damaged: its checksum is wrong/],
  ['numpy/square.npz', intact, /"x", of shape \(4,\), could run along more than one index/],
])('a fault in %s is named (%#)', async ([name, edit, message, opened]) => {
  const dimension = /^vtk.*vtu$/.test(name) ? 3 : 2;
  await expect(solutionIn(edited(name, edit)(opened), dimension)).rejects.toThrow(message);
});

test('a mesh of another dimension is refused', async () => {
  await expect(solutionIn(fixture('vtk/raw.vtu'), 2)).rejects.toThrow(/cells are of dimension 3/);
  await expect(solutionIn(fixture('vtk/nodes.vti'), 1)).rejects.toThrow(/vary in y, which is no axis/);
});
