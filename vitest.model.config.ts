import { defineConfig } from 'vitest/config';

/** The tests that need a real llama.cpp server. `npm run test:model` installs one, and runs them. */
export default defineConfig({
  test: { include: ['test/real-model/*.test.ts'], testTimeout: 300_000, hookTimeout: 120_000 },
});
