/**
 * The multi-class method of Herrnring, Sundman and Klusemann, section 3.2: growth rates and nucleation from the present
 * matrix (kinetics.ts), then an explicit finite-volume step (transport.ts). A step is cut into as many as the Courant
 * number asks for. The `complete` flux takes the rates at the middle of the step, after half a step as printed.
 */
import { nodesOf } from '../../numerics/domain.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { InputError } from '../../numerics/input-error.js';
import { PointLattice } from '../../numerics/kernel/point-lattice.js';
import type { Problem, Scheme } from '../scheme.js';
import { gridStepper, type GridMethod } from '../shared/grid-stepper.js';
import { alloyKinetics, prescribedKinetics } from './kinetics.js';
import { HERRNRING, precipitation } from './model.js';
import { LIMITERS, Transport, type Moments } from './transport.js';

/** Above this the added terms of the complete flux could empty a cell. */
const COMPLETE_COURANT = 0.5;
const MAX_SUBSTEPS = 1e9;

function build(problem: Problem, grid: Grid): GridMethod {
  const { options, domain, model } = problem;
  const radii = nodesOf(domain[0], grid.size);
  const faces = new PointLattice(grid.workspace, { kind: 'points', coordinates: [radii] });
  const transport = new Transport(grid, problem);
  const isAlloy = model.fields.includes('v');
  const start = transport.moments();
  const kinetics = isAlloy ? alloyKinetics(problem, faces, grid, start) : prescribedKinetics(problem, faces);
  const complete = options.flux === 'complete';
  const courant = Math.min(Number(options.courant), complete ? COMPLETE_COURANT : 1);
  const [nucleated, dissolved, escaped] = [{ value: 0 }, { value: 0 }, { value: 0 }];
  const { work } = grid.workspace;
  let [births, loaded] = [0, false];
  work.substeps = 0;

  const load = (): void => {
    transport.setVelocity(kinetics.fields.v);
    births = kinetics.nucleate(transport.nuclei);
    loaded = true;
  };
  const follow = (moments: Moments, time: number): void => {
    if (kinetics.update(moments, time)) load();
  };
  const substep = (dt: number, time: number): Moments => {
    if (complete) follow(transport.attempt(dt / 2, time, 'printed'), time + dt / 2);
    const moments = complete
      ? transport.attempt(dt, time + dt / 2, 'complete')
      : transport.attempt(dt, time, 'printed');
    const [below, above] = transport.accept();
    nucleated.value += dt * births;
    dissolved.value += below;
    escaped.value += above;
    work.substeps++;
    follow(moments, time + dt);
    return moments;
  };
  const requireInside = ({ fraction }: Moments, time: number): void => {
    const lost = (4 / 3) * Math.PI * domain[0].max ** 3 * escaped.value;
    if (!isAlloy || !(lost > Number(options.overflow) * (fraction + lost))) return;
    throw new InputError(
      `by t = ${+time.toPrecision(3)} the particles have outgrown the domain: raise its largest radius`,
    );
  };
  kinetics.update(start, 0);

  // Restoring a checkpoint sets this, and so has the transport take the restored rates.
  const restored = Object.defineProperty({ value: 0 }, 'value', { get: () => 0, set: () => (loaded = false) });

  return {
    fields: { f: transport.density },
    state: { ...kinetics.fields, ...kinetics.state, nucleated, dissolved, escaped, restored },
    outputs() {
      const mesh = { kind: 'grid', axes: [radii] } as const;
      return Object.fromEntries(
        Object.entries(kinetics.fields).map(([name, array]) => [name, { mesh, values: array.read() }]),
      );
    },
    step(dt, time) {
      if (!loaded) load();
      let moments = isAlloy ? transport.moments() : start;
      for (let left = dt; left > 0;) {
        const pace = Math.max(transport.pace, kinetics.relaxation(moments));
        const count = Math.max(1, Math.ceil(((left * pace) / courant) * (1 - 1e-12)));
        if (!Number.isFinite(count)) throw new InputError(`the growth rate is not finite at t = ${time + dt - left}`);
        if (count > MAX_SUBSTEPS)
          throw new InputError(`this step takes ${count.toPrecision(2)} within the Courant limit`);
        const size = left / count;
        moments = substep(size, time + (dt - left));
        left -= size;
        requireInside(moments, time + dt - left);
      }
    },
    observe() {
      const moments = transport.moments();
      return {
        ...moments,
        mean_radius: moments.number ? moments.radii / moments.number : 0,
        nucleated: nucleated.value,
        dissolved: dissolved.value,
        escaped: escaped.value,
        ...kinetics.observe(moments),
      };
    },
  };
}

export const kampmannWagner: Scheme = {
  id: 'precipitation/kampmann-wagner',
  title: 'Nucleation, growth and coarsening by limited finite volumes',
  source: `${HERRNRING}, (3.67) to (3.84)`,
  model: precipitation,
  dimensions: [1],
  boundaries: ['dirichlet'],
  options: {
    limiter: { description: 'phi of (3.83)', default: 'superbee', choices: Object.keys(LIMITERS) },
    flux: {
      description: 'printed is (3.83); complete is of second order in the step too',
      default: 'printed',
      choices: ['printed', 'complete'],
    },
    classes: {
      description: 'split closes the face below the critical radius, as in Fig. 3; joined treats it as any other',
      default: 'split',
      choices: ['split', 'joined'],
    },
    courant: {
      description: 'the Courant number; at most 0.5 is used with the complete flux',
      default: 0.8,
      above: 0,
      max: 1,
    },
    refresh: {
      description: 'the rates are kept until a mole fraction of the matrix has changed by this share of itself',
      default: 0,
      min: 0,
      max: 0.01,
    },
    overflow: {
      description: "the share of an alloy's precipitate that may outgrow the domain before the run is stopped",
      default: 0.01,
      min: 0,
      max: 1,
    },
    mobility: {
      description: 'printed has the minus of (2.62) as transcribed',
      default: 'derived',
      choices: ['derived', 'printed'],
    },
    zeldovich: {
      description: 'printed is (3.75) as transcribed, the square of the factor',
      default: 'derived',
      choices: ['derived', 'printed'],
    },
  },
  create(problem) {
    if (problem.model.fields.includes('v') && problem.domain[0].min <= 0)
      throw new InputError('the smallest radius must be above 0, where the curvature is infinite');
    return gridStepper(problem, (grid) => build(problem, grid));
  },
};
