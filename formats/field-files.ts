/** The reader for a file of fields, by its extension. Each is loaded, with its libraries, only when it is needed. */
import { extname } from 'node:path';
import type { Piece } from './dataset/dataset.js';

/** `axes` and `fields` are the names that the file should have, for a format that does not say which is which. */
type Reader = (path: string, axes: readonly string[], fields: readonly string[]) => Promise<Piece[]>;

const vtk: Reader = async (path) => (await import('./vtk/read.js')).readVtk(path);
const xdmf: Reader = async (path) => (await import('./xdmf/read.js')).readXdmf(path);

const READERS: Record<string, Reader> = {
  '.vtu': vtk,
  '.pvtu': vtk,
  '.vti': vtk,
  '.pvti': vtk,
  '.pvd': vtk,
  '.xdmf': xdmf,
  '.xmf': xdmf,
  '.npy': async (...given) => (await import('./numpy/read.js')).readNpy(...given),
  '.npz': async (...given) => (await import('./numpy/read.js')).readNpz(...given),
};

/** Undefined for any other file, which may be a table. */
export const readerOf = (path: string): Reader | undefined => READERS[extname(path).toLowerCase()];
