import { join } from 'node:path';
import { builtFile } from '../numerics/kernel/built-file.js';

/** A file of this package: a shipped case, a template, or a product of the build. */
export const packagePath = (...parts: string[]): string => join(builtFile('..'), ...parts);
