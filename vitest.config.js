import { defineConfig } from 'vitest/config';

const limits = { testTimeout: 180_000, hookTimeout: 180_000 };
/** The first runs every shipped quick check. The others need more than a clone: Chromium, Slurm, the npm registry, users' frameworks. */
const apart = ['cases', 'browser', 'slurm', 'install', 'frameworks'];
/** Tests that study whole solvers, or run the starters. */
const long = 'test/**/*.long.test.ts';
/** `npm run test:quick`: the folders whose tests run few commands and no study of a solver. */
const quick = [
  'numerics',
  'formats',
  'thermodynamics',
  'manufactured',
  'harness/planning',
  'harness/checks/reference',
  'reports',
  'compatibility',
];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: [long, ...apart.map((name) => `test/${name}/**`)],
          ...limits,
        },
      },
      { test: { name: 'long', include: [long], ...limits } },
      {
        test: { name: 'quick', include: quick.map((name) => `test/${name}/**/*.test.ts`), exclude: [long], ...limits },
      },
      ...apart.map((name) => ({ test: { name, include: [`test/${name}/**/*.test.ts`], ...limits } })),
    ],
  },
});
