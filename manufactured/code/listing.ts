/** What is exported to another language: functions of position and time, and the constants that they name. */
import { symbol, walk, type Expr } from '../../numerics/expression/graph.js';
import type { Border } from '../../numerics/walls.js';
import type { WeakSource } from '../../solvers/scheme.js';
import type { Functions } from '../names.js';

export const ROLES = ['initial', 'exact', 'source', 'boundary', 'wall', 'load', 'flux'] as const;
export type Role = (typeof ROLES)[number];

export interface Listing extends Partial<Record<Role, Functions>> {
  axes: readonly string[];
  /** The walls on which each function of `wall` holds, for a language whose functions cannot be given a normal. */
  posedOn?: Readonly<Record<string, readonly Border[]>>;
  /** The sources in weak form, for a language of forms. */
  weak?: Readonly<Record<string, WeakSource>>;
  /** Values by name. Each appears in the functions as `constantSymbol(name)`. */
  constants?: ReadonlyMap<string, number>;
}

/** Marked, so that a parameter called z is not taken for a coordinate. */
export const constantSymbol = (name: string): Expr => symbol(`=${name}`);

/** With them among its functions: a load for each field, and a flux for each field and axis. */
export function withWeakSources(listing: Listing): Listing {
  const sources = Object.entries(listing.weak ?? {});
  const fluxes = sources.flatMap(([name, { flux }]) => listing.axes.map((axis, k) => [`${name}_${axis}`, flux[k]]));
  const load = Object.fromEntries(sources.map(([name, source]) => [name, source.load]));
  return { ...listing, load, flux: Object.fromEntries(fluxes) };
}

export function nodesOf(listing: Listing): Expr[] {
  return walk(ROLES.flatMap((role) => Object.values(listing[role] ?? {})));
}

export const usesAny = (listing: Listing, ...operations: Expr['op'][]): boolean =>
  nodesOf(listing).some((node) => operations.includes(node.op));

export const BANNER = 'Written by phasecheck. Add each source to the right side of its equation.';
export const WEAK_FORM =
  'In weak form a source is load * v + dot(flux, grad(v)), which also puts dot(flux, n) on the walls.';
