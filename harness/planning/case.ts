import type { CaseFile } from './case.generated.js';
import { CaseDocument } from './document.js';

/** All that a worker needs to rebuild a case. */
export interface CaseText {
  id: string;
  /** As the user would type it. */
  file: string;
  /** Absolute: what relative paths in the case start from. */
  folder: string;
  text: string;
}

export interface Case extends CaseText {
  document: CaseDocument;
  data: CaseFile;
}

/** Parses without validating: for text that `loadCase` has accepted. */
export function parseCase(source: CaseText): Case {
  const document = new CaseDocument(source.file, source.text);
  return { ...source, document, data: document.data as CaseFile };
}
