/**
 * The adaptive Fourier-spectral semi-implicit method (AFSIM) of Feng et al. Each step moves the mesh by (19), and
 * then takes (25) with the metric terms of the old mesh:
 *
 *   (1 + M kappa lambda* dt k^2) (u' - u) = (X' - X) . grad u + dt M (kappa lap u - f'(u)),
 *
 * with grad u = sum_i a^i d_i u (22), lap u = div_xi (J A grad_xi u) / J (23), and lambda* the largest eigenvalue of
 * the metric A anywhere. Before the first step the mesh is relaxed on the initial state.
 */
import { volumeOf } from '../../numerics/domain.js';
import { mul, sum, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { dot } from '../../numerics/expression/matrix.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { MappedGrid } from '../../numerics/grid/mapped-grid.js';
import { meshLines } from '../../numerics/grid/mesh-lines.js';
import { InputError } from '../../numerics/input-error.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import type { PointMesh } from '../../numerics/mesh.js';
import type { Problem, Scheme } from '../scheme.js';
import { gridStepper, type GridMethod } from '../shared/grid-stepper.js';
import { allenCahn } from './model.js';
import { meshEquation } from './moving-mesh-equation.js';
import { leadIn, leadInOptions } from './moving-mesh-lead-in.js';
import { Potential } from './potential.js';

/** The step (25). `slopes` hold the derivatives of u in xi; `shift` is X' - X. */
function phaseStep(
  problem: Problem,
  mesh: MappedGrid,
  { u, slopes, shift, scratch }: { u: CellArray; slopes: Expr[]; shift: readonly Expr[]; scratch: CellArray[] },
): (dt: number, largestCompression: number) => void {
  const { grid, transform, derivative, jacobian } = mesh;
  const [change] = scratch;
  const names = {
    u,
    change,
    jacobian,
    dt: grid.scalar(),
    lambda: grid.scalar(),
    M: problem.number('mobility'),
    kappa: problem.number('kappa'),
    k2: derivative.minusLaplacian(),
    convection: dot(shift, mesh.gradient(slopes)),
    divergence: sum(scratch.map(({ expr }) => expr)),
    force: new Potential(problem.parameters.potential).at(u, 1),
    source: mesh.atNodes(problem.sources.u),
  };
  const update = (array: CellArray, text: string): (() => unknown) =>
    grid.kernel({ store: [[array, formula(text, names)]] });
  const stages = [
    grid.kernel({ store: scratch.map((flux, i) => [flux, mul(jacobian, dot(mesh.metric[i], slopes))]) }),
    ...scratch.map((flux, i) => derivative.along(i, 'odd', flux, flux)),
    update(change, 'convection + dt * (M * (kappa * divergence / jacobian - force) + source)'),
    () => transform.forward(change, change),
    update(change, 'change / (1 + M * kappa * lambda * dt * k2)'),
    () => transform.inverse(change, change),
    update(u, 'u + change'),
  ];
  return (dt, largestCompression) => {
    names.dt.value = dt;
    names.lambda.value = largestCompression;
    for (const stage of stages) stage();
  };
}

/** `initialAt` stands in for the problem's initial state. */
function build(problem: Problem, grid: Grid, initialAt?: (nodes: PointMesh) => Float64Array): GridMethod {
  const { options, domain } = problem;
  const mesh = new MappedGrid(grid);
  const [u, slopeArrays, scratch] = [grid.array(), mesh.vector(), mesh.vector()];
  const slopes = slopeArrays.map(({ expr }) => expr);
  const differentiate = slopeArrays.map((slope, i) => mesh.derivative.along(i, 'even', u, slope));
  const monitor = { concentration: Number(options.concentration), smoothing: Number(options.smoothing) };
  const equation = meshEquation(mesh, slopeArrays, monitor, scratch);
  const advance = phaseStep(problem, mesh, { u, slopes, shift: equation.shift, scratch });
  const [readNodes, gradient] = [mesh.meshReader(scratch[0]), mesh.gradient(slopes)];
  const readGradient = mesh.reader(gradient, scratch[0]);
  const kappa = problem.number('kappa');
  const meshMobility = Number(options.mesh_mobility) * problem.number('mobility') * kappa;
  const bulk = new Potential(problem.parameters.potential).at(u);
  const energy = formula('kappa / 2 * squared + bulk', { kappa, squared: dot(gradient, gradient), bulk });
  const integrate = grid.kernel({ sum: [energy, u.expr].map((density) => mul(mesh.jacobian, density)) });
  /** Over all nodes and all steps so far: the mesh has folded unless it is positive. */
  const leastJacobian = grid.scalar(1);

  /** Brings the metric terms and the slopes up to date, and returns lambda*. */
  function survey(): number {
    const found = mesh.update();
    leastJacobian.value = Math.min(leastJacobian.value, found.leastJacobian);
    for (const along of differentiate) along();
    return found.largestCompression;
  }

  const sampleInitial = initialAt
    ? (): void => u.write(initialAt(readNodes()))
    : grid.kernel({ store: [[u, mesh.atNodes(problem.initial.u)]] });
  const side = volumeOf(domain) ** (1 / domain.length);
  for (let left = Number(options.relaxation_steps); ; left--) {
    sampleInitial();
    survey();
    if (!(leastJacobian.value > 0))
      throw new InputError(
        'the mesh folds as it adapts to the initial state: use a resolved state, a "lead_in", some "smoothing" or a lower "concentration"',
      );
    if (!left) break;
    equation.move(Number(options.relaxation_step) * side ** 2);
  }

  return {
    fields: { u },
    state: {
      leastJacobian,
      ...Object.fromEntries(mesh.displacement.map((array, c) => [`displacement.${domain[c].name}`, array])),
    },
    step(dt, time) {
      const largestCompression = survey();
      if (leastJacobian.value <= 0)
        throw new Error(
          'the mesh has folded: use some "smoothing", more cells, a smaller step or a lower "concentration"',
        );
      grid.time.value = time;
      equation.move(meshMobility * dt);
      advance(dt, largestCompression);
    },
    observe() {
      survey();
      const [energy, mass] = integrate().map((total) => total * grid.cellVolume);
      return { energy, mass, least_jacobian: leastJacobian.value };
    },
    outputs() {
      survey();
      const nodes = readNodes();
      return {
        u: { mesh: nodes, values: u.read(), gradient: readGradient() },
        mesh: meshLines(nodes, problem.cells, domain),
      };
    },
  };
}

export const movingMeshSpectral: Scheme = {
  id: 'allen-cahn/moving-mesh-spectral',
  title: 'Semi-implicit Euler, Fourier and cosine modes on a moving mesh',
  source:
    'Feng, Yu, Hu, Liu, Du and Chen, Spectral implementation of an adaptive moving mesh method for phase-field equations (2006), (19) and (25)',
  model: allenCahn,
  boundaries: ['periodic', 'no-flux'],
  dimensions: [2, 3],
  options: {
    concentration: { description: 'beta^2 in the monitor, with xi on the unit box', default: 0.15, min: 0 },
    smoothing: {
      description: 'width in cells of a Gaussian that smooths the monitor; the paper has none',
      default: 0,
      min: 0,
    },
    mesh_mobility: { description: 'mu, in units of mobility * kappa; the default is calibrated', default: 16, min: 0 },
    relaxation_steps: {
      description: 'steps of the mesh equation on the initial state',
      default: 300,
      min: 0,
      max: 1e6,
      whole: true,
    },
    relaxation_step: { description: 'mu dt of each, with the domain scaled to unit volume', default: 3e-4, above: 0 },
    ...leadInOptions,
  },
  async create(problem) {
    const initialAt = await leadIn(problem);
    return gridStepper(problem, (grid) => build(problem, grid, initialAt));
  },
};
