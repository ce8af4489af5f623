import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@huewright\/([a-z0-9]+)$/, replacement: fromRoot('packages/$1/src/index.ts') },
      { find: /^#packages\/(.+)$/, replacement: fromRoot('packages/$1') },
      { find: /^#support\/(.+)$/, replacement: fromRoot('test/support/$1.ts') },
    ],
  },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    maxWorkers: '100%',
    setupFiles: ['test/support/setup.ts'],
    // Many tests start a browser, a bundler or the CLI; none of them measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    typecheck: {
      include: ['packages/*/test/**/*.test-d.ts'],
      tsconfig: 'test/tsconfig.types.json',
    },
  },
});
