/** The documents that `thermo` prints. */
import { constant } from '../../../numerics/expression/graph.js';
import { InputError, isInputError } from '../../../numerics/input-error.js';
import { mapState, type State } from '../../../thermodynamics/closed-form.js';
import type { Database } from '../../../thermodynamics/database.js';
import { hasMobility, interdiffusivity, tracerDiffusivity } from '../../../thermodynamics/diffusion.js';
import { equilibrium } from '../../../thermodynamics/equilibrium.js';
import { drivingForce, homogeneous, liquidus } from '../../../thermodynamics/homogeneous.js';
import { Phase } from '../../../thermodynamics/phase.js';
import type { Question, ThermoFlags } from './question.js';

export type Document = Record<string, unknown>;

const keyed = <T>(names: readonly string[], values: readonly T[]): Record<string, T> =>
  Object.fromEntries(names.map((name, k) => [name, values[k]]));

/** What `work` gives, or else undefined after telling `otherwise` why not. */
function attempt<T>(work: () => T, otherwise: (reason: string) => void): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!isInputError(error)) throw error;
    otherwise(error.message);
    return undefined;
  }
}

/** Each phase is tried with all the elements. One that is refused for a term may still do with fewer. */
export function contentsOf(database: Database): Document {
  const phases = [...database.phases.values()].map((entry) => {
    const notes: { refused?: string; warnings?: string[] } = {};
    attempt(
      () => new Phase(database, entry, database.elements, (message) => (notes.warnings ??= []).push(message)),
      (reason) => (notes.refused = reason),
    );
    return {
      name: entry.name,
      sites: entry.sites,
      constituents: entry.constituents ?? [],
      parameters: entry.terms.length,
      ...notes,
    };
  });
  return { elements: database.elements, phases };
}

function diffusionOf(phase: Phase, numbers: State<number>): Document {
  const { elements, warn } = phase;
  const [state, solutes] = [mapState(numbers, constant), elements.slice(1)];
  const movers = elements.filter((element) => hasMobility(phase, element));
  if (!movers.length) return {};
  const tracer = attempt(
    () =>
      keyed(
        movers,
        movers.map((element) => tracerDiffusivity(phase, state, element).value),
      ),
    (reason) => warn(`no diffusivities: ${reason}`),
  );
  const matrix =
    tracer &&
    attempt(
      () => interdiffusivity(phase, state),
      (reason) => warn(`no interdiffusivity: ${reason}`),
    );
  return {
    tracer,
    interdiffusivity:
      matrix &&
      keyed(
        solutes,
        matrix.map((row) =>
          keyed(
            solutes,
            row.map(({ value }) => value),
          ),
        ),
      ),
  };
}

const sitesOf = (phase: Phase, y: readonly number[]): Record<string, number>[] =>
  phase.sublattices.map((names, s) =>
    keyed(
      names,
      y.filter((_, i) => phase.constituents[i].sublattice === s),
    ),
  );

function propertiesOf({ phase, x, y }: Question, temperature: number): Document {
  if (y) return { sites: sitesOf(phase, y), gibbs: phase.gibbs(temperature, y) };
  const state = homogeneous(phase, temperature, x);
  const solutes = phase.elements.slice(1);
  if (!state.potentials) phase.warn(`${phase.name} cannot vary in every element here, so has no potentials of its own`);
  return {
    sites: sitesOf(phase, state.y),
    gibbs: phase.gibbs(temperature, state.y),
    // That of an absent element is minus infinity, which JSON writes as null.
    potentials:
      state.potentials &&
      keyed(
        phase.elements,
        state.potentials.map((value, e) => (x[e] ? value : -Infinity)),
      ),
    hessian:
      state.hessian && x.every(Boolean)
        ? keyed(
            solutes,
            state.hessian.map((row) => keyed(solutes, row)),
          )
        : undefined,
    ...diffusionOf(phase, state),
  };
}

export function answerTo(question: Question, flags: ThermoFlags): Document {
  const { system, phase, x } = question;
  const { temperature } = flags;
  const byElement = (values: readonly number[]): Record<string, number> => keyed(system.elements, values);
  const phasesIn = (list: string): Phase[] => list.split(',').map((name) => system.phase(name.trim()));
  const answer: Document = { phase: phase.name, temperature, balance: system.elements[0], composition: byElement(x) };
  if (flags.liquidus) {
    const found = liquidus(phase, phasesIn(flags.liquidus), x);
    found.phase.gibbs(found.temperature, found.y);
    answer.liquidus = { temperature: found.temperature, phase: found.phase.name, composition: byElement(found.x) };
  }
  if (temperature === undefined) {
    if (flags.liquidus && !flags.equilibrium && !flags.precipitate) return answer;
    throw new InputError('give the temperature, in kelvin, with --temperature');
  }
  // The composition of a mixture need not be one that its first phase can have.
  const own = (): Document => propertiesOf(question, temperature);
  Object.assign(answer, flags.equilibrium ? attempt(own, phase.warn) : own());
  if (flags.precipitate) {
    const found = drivingForce(phase, system.phase(flags.precipitate), temperature, x);
    const gibbs = found.phase.gibbs(temperature, found.y);
    answer.precipitate = {
      phase: found.phase.name,
      driving_force: found.force,
      gibbs,
      composition: byElement(found.x),
    };
  }
  if (flags.equilibrium) {
    if (!x.every(Boolean)) throw new InputError('for an equilibrium, leave out the elements whose fraction is 0');
    const others = flags.equilibrium === true ? [] : phasesIn(flags.equilibrium);
    const { shares, potentials } = equilibrium([phase, ...others], temperature, x);
    answer.equilibrium = {
      gibbs: shares.reduce((total, share) => total + share.amount * share.phase.gibbs(temperature, share.y), 0),
      potentials: potentials && byElement(potentials),
      phases: shares.map((share) => ({
        phase: share.phase.name,
        fraction: share.amount,
        composition: byElement(share.x),
        sites: sitesOf(share.phase, share.y),
      })),
    };
  }
  return answer;
}
