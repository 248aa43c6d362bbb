/** What papers.yaml says of each paper. */
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../../formats/package-path.js';

/** One cause of refutations, however many checks and entries show it. */
export interface Finding {
  /** `defect`: a claim of the paper fails. `agrees`: the paper says that this fails. `ours`: the paper has no such claim. */
  kind: 'defect' | 'agrees' | 'ours';
  what: string;
  /** It is a slip of print, which may lie in the machine-read text. */
  transcribed?: boolean;
  /** Patterns for the start of a check's id. A check may show several findings, all of one kind. */
  checks: string[];
  repair: string;
}

export interface Paper {
  name: string;
  title: string;
  /** In docs/families/. The paper's page of the audit has the same name. */
  page: string;
  /** It is a group of checks, and none of the papers. */
  other?: boolean;
  /** Patterns for the start of a check's id. A check belongs to the first paper that matches. */
  checks: string[];
  findings?: Finding[];
  /** What the paper states and no check tests, each with its standing and the reason. */
  unchecked?: Record<string, string>;
}

export const readPapers = (): Paper[] => parse(readFileSync(packagePath('scripts', 'audit', 'papers.yaml'), 'utf8'));

export const covers = ({ checks }: Paper | Finding, id: string): boolean =>
  checks.some((pattern) => new RegExp(`^(${pattern})`).test(id));
