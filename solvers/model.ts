/** The continuous problem, as text that a reader can hold against the paper. */

export interface ParameterSpec {
  description: string;
  /** Without one, a case must give the parameter. */
  default?: number | string;
  /** The fields it is a function of, as in `potential'(u)`, and any of x, y, z, t it may use. Otherwise a constant. */
  of?: readonly string[];
  /** A vector or a matrix. */
  list?: boolean;
  /** Bounds on a constant: `above` excludes its value, `min` and `max` include theirs. */
  above?: number;
  min?: number;
  max?: number;
}

/** What a case says about the size of its problem. */
export interface Sizes {
  dimension: number;
  /** The value of a parameter that counts something. It is held to the bounds of its spec. */
  count(parameter: string): number;
  /** The length of a parameter that is a list; undefined if it is one value, or missing. */
  length(parameter: string): number | undefined;
}

export interface Model {
  id?: string;
  fields: readonly string[];
  /** Those of the fields that follow from the others at each instant, so that an initial state may leave them out. */
  derived?: readonly string[];
  /** The least and the greatest value that a designed solution may give a field, where the equations do not show it. */
  ranges?: Readonly<Record<string, readonly [number, number]>>;
  /** Absent in a model stated in a case file, which takes whatever parameters the case gives. */
  parameters?: Readonly<Record<string, ParameterSpec>>;
  /** Named expressions that the equations use, such as a chemical potential. */
  definitions?: Readonly<Record<string, string>>;
  /** Nonlocal linear operators, each as its Fourier symbol: a real, even function of kx, ky, kz and constant parameters. */
  operators?: Readonly<Record<string, string>>;
  /**
   * One for each field, as `left = right`; a manufactured source is added on the right. An equation belongs to the
   * only field on its left side if that tells them all apart, and otherwise to the field in the same position.
   */
  equations: readonly string[];
  /** Densities by name. In the equations, and in later densities, a name stands for the integral over the domain. */
  integrals?: Readonly<Record<string, string>>;
  /**
   * What a kind of wall means, as named conditions `left = right` in which dn(f) is the outward normal derivative.
   * A manufactured solution must meet those of a no-flux wall, and adds data on the right of those of a Robin wall.
   */
  conditions?: { readonly [kind in 'robin' | 'no-flux']?: Readonly<Record<string, string>> };
  /** The density of the energy. */
  energy?: string;
  /** A density on the walls, added to the energy: on those whose `conditions` are stated, or on all if none are. */
  wall_energy?: string;
  /** Densities of the conserved quantities, by name. */
  conserved?: Readonly<Record<string, string>>;
  /**
   * For a model of any number of phases or solutes: the model of a case's size, with the same id. The rest of this
   * object is then that of a usual size, for listings, and a scheme finds the sized one in `problem.model`.
   */
  sized?(sizes: Sizes): Model;
}
