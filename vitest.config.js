import { defineConfig } from 'vitest/config';

const limits = { testTimeout: 180_000, hookTimeout: 180_000 };
/** These need more than a clone: Chromium, Slurm, the npm registry. */
const apart = ['browser', 'slurm', 'install'];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: apart.map((name) => `test/${name}/**`),
          ...limits,
        },
      },
      ...apart.map((name) => ({ test: { name, include: [`test/${name}/**/*.test.ts`], ...limits } })),
    ],
  },
});
