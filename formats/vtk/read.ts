/** VTK XML files: a grid or an image, the parallel file that lists its pieces, and the collection that lists its times. */
import { dirname, resolve } from 'node:path';
import { latest, pieceOf, within, type Piece } from '../dataset/dataset.js';
import { attributeOf, childOf, childrenOf } from '../dataset/xml.js';
import { VtkFile } from './file.js';
import { imagePiece, unstructuredPiece } from './pieces.js';

const PLAIN = ['UnstructuredGrid', 'ImageData'];
const PARALLEL = PLAIN.map((type) => `P${type}`);

/** Only the `allowed` types may stand here, so no file can list itself. */
function piecesIn(path: string, allowed: readonly string[]): Promise<Piece[]> {
  return within(path, async () => {
    const file = new VtkFile(path);
    const type = attributeOf(file.root, 'type');
    if (!allowed.includes(type))
      throw new Error(`it is of the type ${type}, and should be one of ${allowed.join(', ')}`);
    const body = childOf(file.root, type);
    if (PLAIN.includes(type)) {
      const read = type === 'ImageData' ? imagePiece : unstructuredPiece;
      return childrenOf(body, 'Piece').map((piece) => pieceOf(path, read(file, piece)));
    }
    const sources: { name: string; time?: number }[] = PARALLEL.includes(type)
      ? childrenOf(body, 'Piece').map((piece) => ({ name: attributeOf(piece, 'Source') }))
      : childrenOf(body, 'DataSet').map((set) => ({
          name: attributeOf(set, 'file'),
          time: set.getAttribute('timestep') ? Number(set.getAttribute('timestep')) : undefined,
        }));
    const pieces: Piece[] = [];
    for (const { name, time } of latest(sources)) {
      const found = await piecesIn(
        resolve(dirname(path), name),
        type === 'Collection' ? [...PLAIN, ...PARALLEL] : PLAIN,
      );
      pieces.push(...found.map((piece) => ({ ...piece, time })));
    }
    return pieces;
  });
}

export const readVtk = (path: string): Promise<Piece[]> => piecesIn(path, [...PLAIN, ...PARALLEL, 'Collection']);
