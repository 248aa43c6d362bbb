import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../formats/package-path.js';
import { parseDatabase, readDatabase } from '../../thermodynamics/read.js';
import { AlloySystem } from '../../thermodynamics/system.js';

/** Public databases, which are no part of the project. Tests that read them are skipped without this folder. */
export const PUBLIC = process.env.PHASECHECK_DATABASES ?? packagePath('..', 'shared', 'data', 'calphad');
export const hasPublic = existsSync(PUBLIC);

export const publicSystem = (files: string[], elements: string[]) =>
  new AlloySystem(readDatabase(files.map((file) => join(PUBLIC, file))), elements, () => {});

export function systemOf(text: string, elements = ['A', 'B']) {
  const database = parseDatabase([{ file: 'own.tdb', text }]);
  const warnings = [...database.warnings];
  return { system: new AlloySystem(database, elements, (message) => void warnings.push(message)), warnings };
}
