/**
 * The five steps of Section 3: potentials, densities, displacement, phases, and again until nothing changes.
 * Each lowers F + |rho - rho_old|^2 / (2 dt), in the norm dual to (L grad, grad), over its own unknowns.
 * So without a supply the energy falls at any step, however early the iteration stops.
 */
import { Space } from '../../numerics/fem/space.js';
import type { Triangulation } from '../../numerics/fem/triangulation.js';
import { Workspace, type Work } from '../../numerics/kernel/workspace.js';
import type { Field } from '../../numerics/mesh.js';
import { weightedSum } from '../../numerics/norms.js';
import type { Checkpoint, Observation, Problem, Stepper } from '../scheme.js';
import { densitiesAt, meanDensities, type Crystal } from './crystal.js';
import { diffusionOn, NEWTON_TOLERANCE, type Diffusion } from './diffusion.js';
import { elasticityOn, type Elasticity } from './elasticity.js';
import { energyOf } from './energy.js';
import { fieldsOf } from './fields.js';
import type { Material } from './material.js';
import type { Minimiser } from './minimiser.js';
import { patchesOf } from './patches.js';
import { initialCrystal, restoreCrystal, saveCrystal } from './start.js';

/** The larger of the change of the densities in L2, and that of chi in L1 plus that of its total variation. */
function changeBetween(last: Crystal, next: Crystal): number {
  const { mesh, volumes, perimeter } = next.phases;
  if (mesh !== last.phases.mesh) return Infinity;
  const [old, weights] = [meanDensities(last), patchesOf(mesh).volumes];
  const squares = meanDensities(next).map((values, i) =>
    weightedSum(
      weights,
      values.map((value, j) => (value - old[i][j]) ** 2),
    ),
  );
  const swept = volumes.reduce((total, volume, j) => total + Math.abs(volume - last.phases.volumes[j]), 0);
  return Math.max(Math.sqrt(squares.reduce((a, b) => a + b)), swept + Math.abs(perimeter - last.phases.perimeter));
}

export class FiveSteps implements Stepper {
  private crystal: Crystal;
  private solvers?: { space: Space; diffuse: Diffusion; deform: Elasticity };
  private readonly work: Work = { iterations: 0, cellUpdates: 0 };
  /** `initial_drop` is what the minimisation at time 0 gained; `unsettled` counts steps that ran out of iterations. */
  private readonly record = { time: 0, initial_drop: 0, unsettled: 0 };

  constructor(
    private readonly problem: Problem,
    private readonly material: Material,
    private readonly minimiser: Minimiser,
  ) {
    const given = this.deformed(initialCrystal(problem, material, minimiser), 0);
    this.crystal = this.deformed(minimiser.minimise(given, true, this.count), 0);
    this.record.initial_drop = energyOf(material, given).energy - energyOf(material, this.crystal).energy;
  }

  private readonly count = (name: string, amount: number): void => {
    this.work[name] = (this.work[name] ?? 0) + amount;
  };

  private solversOn(mesh: Triangulation): NonNullable<FiveSteps['solvers']> {
    if (this.solvers?.space.mesh === mesh) return this.solvers;
    this.dispose();
    const { problem, material } = this;
    const space = new Space(new Workspace(), mesh, 'P1');
    this.solvers = {
      space,
      diffuse: diffusionOn(space, problem, material),
      deform: elasticityOn(space, problem, material),
    };
    return this.solvers;
  }

  private deformed(crystal: Crystal, time: number): Crystal {
    return { ...crystal, displacement: this.solversOn(crystal.phases.mesh).deform(crystal.phases, time) };
  }

  step(dt: number): void {
    const { iterations, tolerance } = this.problem.options;
    const end = (this.record.time += dt);
    let crystal: Crystal = { ...this.crystal, before: this.crystal };
    let settled = false;
    for (let k = 0; k < Number(iterations) && !settled; k++) {
      const { mesh } = crystal.phases;
      const potentials = this.solversOn(mesh).diffuse(crystal, dt, end);
      const relaxed = this.deformed({ ...crystal, potentials, densities: densitiesAt(this.material, potentials) }, end);
      const next = this.minimiser.minimise(relaxed, false, this.count);
      // With the same phases, another pass would repeat this one.
      settled = next === relaxed || changeBetween(crystal, next) < Number(tolerance);
      crystal = next;
      this.count('iterations', 1);
      this.count('cellUpdates', mesh.triangleCount);
    }
    if (!settled) this.record.unsettled++;
    this.crystal = { ...crystal, before: undefined };
  }

  fields(): Record<string, Field> {
    return fieldsOf(this.crystal);
  }

  observe(): Observation {
    const { mesh, volumes, perimeter } = this.crystal.phases;
    const whole = patchesOf(mesh).volumes;
    const { initial_drop, unsettled } = this.record;
    const observation: Observation = {
      ...energyOf(this.material, this.crystal),
      area_a: volumes.reduce((total, volume) => total + volume, 0),
      area_b: volumes.reduce((total, volume, vertex) => total + (whole[vertex] - volume), 0),
      perimeter,
      triangles: mesh.triangleCount,
      initial_drop,
      unsettled,
    };
    meanDensities(this.crystal).forEach((values, i) => (observation[`mass${i + 1}`] = weightedSum(whole, values)));
    for (const name in this.work) observation[`work.${name}`] = this.work[name];
    return observation;
  }

  /** Newton's tolerance, for densities below 1 as the model has them. The quadratic energy is solved to round-off. */
  uncertainty(name: string): number {
    return this.material.logarithmic && name.startsWith('rho') ? NEWTON_TOLERANCE : 0;
  }

  save(): Checkpoint {
    return { ...saveCrystal(this.crystal), ...this.record };
  }

  restore(checkpoint: Checkpoint): void {
    this.crystal = restoreCrystal(checkpoint, this.material, this.minimiser);
    for (const name of ['time', 'initial_drop', 'unsettled'] as const) this.record[name] = Number(checkpoint[name]);
  }

  dispose(): void {
    this.solvers?.space.workspace.release();
    this.solvers = undefined;
  }
}
