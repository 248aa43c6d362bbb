/** The smooth part of a field as a few numbers, by which fields on any meshes can be added and compared. */
import { boxVolumeOf, lengthOf, volumeOf, type Domain } from './domain.js';
import { coordinateOf, weightsOf, pointCount, type Field, type Mesh } from './mesh.js';

/** Cosines along each axis, by the number of axes. */
const MODES = [24, 8, 4];

const modesOn = (domain: Domain): number => MODES[domain.length - 1];

const known = new WeakMap<Field, Float64Array>();

/** Its coefficients in the lowest cosine modes. Their Euclidean norm is the root mean square of that part. */
export function momentsOf(field: Field, domain: Domain): Float64Array {
  if (known.has(field)) return known.get(field)!;
  // The modes are those of the box, in which a field is zero off its shape.
  const [weights, volume] = [weightsOf(field.mesh, domain), Math.sqrt(volumeOf(domain) * boxVolumeOf(domain))];
  const modes = modesOn(domain);
  const coordinates = domain.map((_, axis) => coordinateOf(field.mesh, axis));
  const [moments, products] = [0, 0].map(() => new Float64Array(modes ** domain.length));
  for (let point = 0; point < weights.length; point++) {
    products[0] = (weights[point] * field.values[point]) / volume;
    for (let axis = 0, count = 1; axis < domain.length; axis++, count *= modes) {
      const cosine = Math.cos((Math.PI * (coordinates[axis][point] - domain[axis].min)) / lengthOf(domain[axis]));
      let [before, wave] = [1, cosine];
      for (let mode = 1; mode < modes; mode++) {
        for (let k = 0; k < count; k++) products[mode * count + k] = Math.SQRT2 * wave * products[k];
        [before, wave] = [wave, 2 * cosine * wave - before];
      }
    }
    for (let k = 0; k < moments.length; k++) moments[k] += products[k];
  }
  known.set(field, moments);
  return moments;
}

/** The mode along each axis that moment number `index` belongs to. */
export const modeOf = (index: number, domain: Domain): number[] =>
  domain.map((_, axis) => Math.floor(index / modesOn(domain) ** axis) % modesOn(domain));

/** The smooth field that has these moments. */
export function fieldOfMoments(moments: Float64Array, mesh: Mesh, domain: Domain): Field {
  const coordinates = domain.map((_, axis) => coordinateOf(mesh, axis));
  const values = new Float64Array(pointCount(mesh));
  moments.forEach((moment, index) => {
    const modes = modeOf(index, domain);
    const wave = (point: number): number =>
      domain.reduce((product, axis, k) => {
        const angle = (Math.PI * modes[k] * (coordinates[k][point] - axis.min)) / lengthOf(axis);
        return modes[k] ? product * Math.SQRT2 * Math.cos(angle) : product;
      }, moment);
    for (let point = 0; moment && point < values.length; point++) values[point] += wave(point);
  });
  return { mesh, values };
}
