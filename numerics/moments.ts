/** The smooth part of a field as a few numbers, by which fields on any meshes can be added and compared. */
import { boxVolumeOf, lengthOf, volumeOf, type Domain } from './domain.js';
import { coordinateOf, weightsOf, type Field } from './mesh.js';

/** Cosines along each axis, by the number of axes. */
const MODES = [24, 8, 4];

const known = new WeakMap<Field, Float64Array>();

/** Its coefficients in the lowest cosine modes. Their Euclidean norm is the root mean square of that part. */
export function momentsOf(field: Field, domain: Domain): Float64Array {
  if (known.has(field)) return known.get(field)!;
  const modes = MODES[domain.length - 1];
  // The modes are those of the box, in which a field is zero off its shape.
  const [weights, volume] = [weightsOf(field.mesh, domain), Math.sqrt(volumeOf(domain) * boxVolumeOf(domain))];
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
