import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    globalSetup: ['tests/helpers/get-browser.ts'],
    setupFiles: ['tests/helpers/setup.ts'],
    // Most tests wait for another process, so one worker fewer than there are cores, the default, leaves a core idle.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
