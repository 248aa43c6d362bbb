/** A crystal from the initial data of a problem, or from a checkpoint. */
import { functionOf } from '../../numerics/expression/evaluate.js';
import { Triangulation } from '../../numerics/fem/triangulation.js';
import { InputError } from '../../numerics/input-error.js';
import { sample } from '../../numerics/mesh.js';
import { mean } from '../../numerics/regression.js';
import type { Checkpoint, Problem } from '../scheme.js';
import { triangulate } from '../shared/element-stepper.js';
import type { Crystal } from './crystal.js';
import type { Material } from './material.js';
import type { Minimiser } from './minimiser.js';
import { PHASES } from './model.js';
import { patchesOf } from './patches.js';

/** Phase a is where the initial chi exceeds 1/2. The displacement is left at zero: it follows from the phases. */
export function initialCrystal(problem: Problem, material: Material, minimiser: Minimiser): Crystal {
  const mesh = triangulate(problem);
  const { x, y } = mesh;
  const chi = functionOf(problem.initial.chi, ['x', 'y']);
  const region = (across: number, up: number): boolean => chi(across, up) > 0.5;
  const own = Array.from(x, (_, vertex) => (region(x[vertex], y[vertex]) ? 0 : 1));
  const given = material.mobility.map((_, species) =>
    sample(problem.initial[`rho${species + 1}`], { kind: 'points', coordinates: [x, y] }),
  );
  const potentials = given.map((values, species) =>
    values.map((density, vertex) => {
      const potential = material.laws[own[vertex]][species].potential(density);
      if (Number.isFinite(potential)) return potential;
      const need = material.logarithmic ? 'the logarithmic free energy needs it positive' : 'it must be finite';
      throw new InputError(`the initial rho${species + 1} is ${density} at (${x[vertex]}, ${y[vertex]}): ${need}`);
    }),
  );
  // The data need not meet the jump condition, so across the front a phase's density is that of its nearest vertices.
  const { neighbours } = patchesOf(mesh);
  const extended = (values: Float64Array, phase: number): Float64Array =>
    values.map((value, vertex) => {
      const across = own[vertex] === phase ? [] : neighbours[vertex].filter((other) => own[other] === phase);
      return across.length ? mean(across.map((other) => values[other])) : value;
    });
  return {
    phases: minimiser.phasesOf(mesh, minimiser.valuesOf(mesh, region)),
    densities: PHASES.map((_, phase) => given.map((values) => extended(values, phase))),
    potentials,
    displacement: [x, y].map((values) => values.map(() => 0)),
  };
}

/** The mesh is part of it, because nucleation refines it. */
export function saveCrystal({ phases, densities, potentials, displacement: [u, v] }: Crystal): Checkpoint {
  const { x, y, corners } = phases.mesh;
  const arrays: Record<string, ArrayLike<number>> = { x, y, corners, phases: phases.values, u, v };
  potentials.forEach((values, species) => {
    arrays[`mu${species + 1}`] = values;
    PHASES.forEach((phase, k) => (arrays[`rho${species + 1}_${phase}`] = densities[k][species]));
  });
  return Object.fromEntries(Object.entries(arrays).map(([name, values]) => [name, Float64Array.from(values)]));
}

export function restoreCrystal(checkpoint: Checkpoint, { mobility }: Material, minimiser: Minimiser): Crystal {
  const array = (name: string): Float64Array => {
    const values = checkpoint[name];
    if (values instanceof Float64Array) return values.slice();
    throw new InputError(`the checkpoint has no "${name}" of the right kind: it is from another scheme or model`);
  };
  const mesh = new Triangulation(array('x'), array('y'), Int32Array.from(array('corners')));
  return {
    phases: minimiser.phasesOf(mesh, array('phases')),
    densities: PHASES.map((phase) => mobility.map((_, species) => array(`rho${species + 1}_${phase}`))),
    potentials: mobility.map((_, species) => array(`mu${species + 1}`)),
    displacement: ['u', 'v'].map(array),
  };
}
