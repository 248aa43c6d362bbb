/** What a set of TDB and mobility files says. Names are in upper case, and a `place` is `file:line:column`. */
import type { Expr } from '../numerics/expression/graph.js';

export const GAS_CONSTANT = 8.3145;
/** In pascals. Everything is evaluated at this pressure, where molar volumes add nothing to the Gibbs energy. */
export const PRESSURE = 1e5;
export const VACANCY = 'VA';

export type Warn = (message: string) => void;

/** A function of temperature. Its pieces hold the symbols T and P, and other functions as symbols of their names. */
export interface Piecewise {
  file: string;
  place: string;
  low?: number;
  pieces: { value: Expr; high?: number }[];
  /** Why it could not be read. Whatever needs it is refused with this message, and the rest stays usable. */
  fault?: string;
}

export interface Species {
  /** Atoms by element. */
  atoms: Record<string, number>;
  charge: number;
}

export interface Term {
  /** As in `G(FCC_A1,AL,NI:VA;1)`. */
  label: string;
  /** G (also for L), TC, BMAGN, MQ and so on. */
  kind: string;
  phase: string;
  /** Of a mobility: the element that moves. */
  mover?: string;
  /** For each sublattice its constituents, sorted, or `*` for any. */
  array: string[][];
  /** Whether the file has them in another order. */
  reordered: boolean;
  order: number;
  value: Piecewise;
}

export interface Amendment {
  place: string;
  /** The letter by which phases call for it. */
  code: string;
  /** An expression in the elements, each 1 if it is in the system and otherwise 0. */
  condition?: Expr;
  /** `@` stands for each phase that has the code. */
  phase: string;
  /** MAGNETIC, DIS_PART and so on, then its arguments. */
  words: string[];
}

export interface PhaseEntry {
  name: string;
  place: string;
  /** The letter after the colon, as in `LIQUID:L`. */
  suffix: string;
  codes: string;
  sites: number[];
  constituents?: string[][];
  amendments: Amendment[];
  terms: Term[];
  /** Those of its codes that no type definition explains. */
  unexplained: string[];
  /** The model that a DIFFUSION command asks for. */
  diffusion?: string;
}

export interface Database {
  files: string[];
  /** Without the vacancy and the electron. */
  elements: string[];
  species: Map<string, Species>;
  /** By name, then by file. */
  functions: Map<string, Map<string, Piecewise>>;
  phases: Map<string, PhaseEntry>;
  /** About the files as a whole. What concerns one phase is said when it is used. */
  warnings: string[];
}
