import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/fixtures/**'],
    globalSetup: ['test/support/build-once.ts'],
    setupFiles: ['test/support/offline.ts', 'test/support/temporary-folders.ts'],
    env: { ROLLCALL_CACHE_DIR: resolve('.build/cache'), ROLLCALL_CONFIG_DIR: resolve('.build/config') },
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
