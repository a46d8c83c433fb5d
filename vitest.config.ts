import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // `npm run test:model` runs these.
    exclude: ['test/real-model/**'],
    globalSetup: 'test/support/prerequisites.ts',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Many tests mostly wait for a server or another process, so even two cores are worth two workers.
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
