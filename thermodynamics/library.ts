/** A system's thermodynamics as functions in expressions, each with a phase first: `gibbs(LIQUID, T, [al, cr])`. */
import { constant, isConstant, ONE, sub, symbol, div, type Expr } from '../numerics/expression/graph.js';
import { scalar, type Scope, type Value } from '../numerics/expression/lower.js';
import { dot } from '../numerics/expression/matrix.js';
import { InputError, suggest } from '../numerics/input-error.js';
import { stateOf, type State } from './closed-form.js';
import { interdiffusivity, mobilityMatrix, tracerDiffusivity } from './diffusion.js';
import { equilibrium } from './equilibrium.js';
import { drivingForce, homogeneous, liquidus, TRACE } from './homogeneous.js';
import type { Share } from './hull.js';
import type { Phase } from './phase.js';
import type { AlloySystem } from './system.js';

interface Arguments {
  phases: Phase[];
  temperature: Expr;
  solutes: Expr[];
}

const PREFIX = 'the phase ';

function numberOf(expr: Expr): number {
  if (!isConstant(expr))
    throw new InputError('this is found by iteration, so needs a constant temperature and composition');
  return expr.value;
}

function fractionsOf(solutes: readonly Expr[]): number[] {
  const x = solutes.map((solute) => Math.max(numberOf(solute), TRACE));
  return [x.reduce((rest, fraction) => rest - fraction, 1), ...x];
}

function stateAt({ phases: [phase], temperature, solutes }: Arguments): Required<State<Expr>> {
  const state = stateOf(phase, temperature, solutes);
  if (state.y.some(({ value }) => value < 0)) throw new InputError(`${phase.name} cannot have this composition`);
  // For its warning, if the temperature is out of range.
  if (isConstant(temperature)) phase.energy(temperature, state.y);
  return state;
}

function compound(phase: Phase, temperature: Expr): { gibbs: Expr; x: Expr[] } {
  if (!phase.isStoichiometric) throw new InputError(`${phase.name} is not stoichiometric, so needs a composition`);
  const y = phase.constituents.map(() => 1);
  const atoms = phase.atoms(y);
  const gibbs = div(phase.energy(temperature, y.map(constant)), constant(atoms));
  return { gibbs, x: phase.moles(y).map((moles) => constant(moles / atoms)) };
}

/** The share of the last phase named. If it is named twice, the side of its gap that has less of the balance. */
function shareOf({ phases, temperature, solutes }: Arguments): Share | undefined {
  const { shares } = equilibrium(phases, numberOf(temperature), fractionsOf(solutes));
  for (const { phase, y } of shares) phase.gibbs(temperature.value, y);
  const own = shares.filter(({ phase }) => phase === phases[1]);
  if (phases[0] === phases[1]) return own[1];
  if (own.length > 1) throw new InputError(`${phases[1].name} splits at a miscibility gap here`);
  return own[0];
}

/** By name, then by what it takes: P for a phase, T for a temperature, x for the mole fractions of the solutes. */
const FUNCTIONS: Record<string, Record<string, (given: Arguments) => Value>> = {
  gibbs: {
    'P, T, x': (given) => {
      const { phases, temperature, solutes } = given;
      if (![temperature, ...solutes].every(isConstant)) return stateAt(given).gibbs;
      return constant(
        phases[0].gibbs(temperature.value, homogeneous(phases[0], temperature.value, fractionsOf(solutes)).y),
      );
    },
    'P, T': ({ phases, temperature }) => compound(phases[0], temperature).gibbs,
  },
  composition: { P: ({ phases }) => compound(phases[0], symbol('T')).x.slice(1) },
  potentials: { 'P, T, x': (given) => stateAt(given).potentials },
  hessian: { 'P, T, x': (given) => stateAt(given).hessian },
  tracer: {
    'P, T, x': (given) =>
      given.phases[0].elements.map((element) => tracerDiffusivity(given.phases[0], stateAt(given), element)),
  },
  mobility: { 'P, T, x': (given) => mobilityMatrix(given.phases[0], stateAt(given)) },
  interdiffusivity: { 'P, T, x': (given) => interdiffusivity(given.phases[0], stateAt(given)) },
  driving_force: {
    'P, P, T, x': (given) => {
      const { phases, temperature, solutes } = given;
      if (!phases[1].isStoichiometric)
        return constant(drivingForce(phases[0], phases[1], numberOf(temperature), fractionsOf(solutes)).force);
      const { gibbs, x } = compound(phases[1], temperature);
      return sub(dot(x, stateAt(given).potentials), gibbs);
    },
  },
  liquidus: {
    'P, P, x': ({ phases, solutes }) => constant(liquidus(phases[0], [phases[1]], fractionsOf(solutes)).temperature),
  },
  equilibrium_fraction: { 'P, P, T, x': (given) => constant(shareOf(given)?.amount ?? 0) },
  equilibrium_composition: {
    'P, P, T, x': (given) => {
      const share = shareOf(given);
      if (!share)
        throw new InputError(
          `there is no ${given.phases[0] === given.phases[1] ? 'second ' : ''}${given.phases[1].name} in this equilibrium`,
        );
      return share.x.slice(1).map(constant);
    },
  },
};

function phaseNameOf(value?: Value): string | undefined {
  const isPhase = value && !Array.isArray(value) && value.op === 'symbol' && value.name.startsWith(PREFIX);
  return isPhase ? value.name.slice(PREFIX.length) : undefined;
}

function evaluate(system: AlloySystem, name: string, args: Value[]): Value {
  if (!Object.hasOwn(FUNCTIONS, name))
    throw new InputError(`"${name}" is no function of a phase${suggest(name, Object.keys(FUNCTIONS))}`);
  const forms = Object.keys(FUNCTIONS[name]);
  const kinds = forms.map((form) => form.split(', ')).find(({ length }) => length === args.length);
  if (!kinds || kinds.some((kind, k) => (kind === 'P') !== Boolean(phaseNameOf(args[k]))))
    throw new InputError(`write ${forms.map((form) => `${name}(${form.replaceAll('P', 'PHASE')})`).join(' or ')}`);
  const temperature = scalar(args[kinds.indexOf('T')] ?? ONE);
  if (temperature.value <= 0) throw new InputError(`a temperature is in kelvin, so above 0, not ${temperature.value}`);
  const solutes = [args[kinds.indexOf('x')] ?? []].flat().map(scalar);
  const expected = system.elements.slice(1);
  if (kinds.includes('x') && solutes.length !== expected.length)
    throw new InputError(`${name} needs the mole fractions [${expected.join(', ')}], not ${solutes.length} values`);
  if (solutes.some(({ value }) => value < 0) || solutes.reduce((total, { value }) => total + value, 0) > 1)
    throw new InputError('mole fractions cannot be negative or sum to more than 1');
  const phases = args.flatMap((arg) => phaseNameOf(arg) ?? []).map((phase) => system.phase(phase));
  return FUNCTIONS[name][kinds.join(', ')]({ phases, temperature, solutes });
}

export function libraryOf(system: AlloySystem): Pick<Scope, 'names' | 'value' | 'call'> {
  // In an expression, a character that a name cannot hold is written as an underscore.
  const phases = new Map([...system.database.phases.keys()].map((name) => [name.replace(/\W|^(?=\d)/g, '_'), name]));
  const results = new Map<string, Value>();
  const keyOf = (value: Value): string => (Array.isArray(value) ? `[${value.map(keyOf)}]` : String(value.id));
  return {
    names: [...phases.keys()],
    value: (name) => (phases.has(name) ? symbol(PREFIX + phases.get(name)) : undefined),
    call(name, primes, args) {
      if (primes || !phaseNameOf(args[0])) return undefined;
      const key = name + keyOf(args);
      if (!results.has(key)) results.set(key, evaluate(system, name, args));
      return results.get(key);
    },
  };
}
