/** A layer may import only the layers after it. Circles of imports are refused by .dependency-cruiser.json. */
export const layers = [
  'scripts',
  'reports',
  'harness',
  'cases',
  'manufactured',
  'solvers',
  'thermodynamics',
  'formats',
  'numerics',
];
