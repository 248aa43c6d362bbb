import type { Scheme } from '../scheme.js';
import { antitrapping } from './antitrapping.js';
import { multiscale } from './multiscale.js';
import { variational } from './variational.js';

export const eutecticSchemes: Scheme[] = [variational, antitrapping, multiscale];
