import { fileURLToPath } from 'node:url';
import type { Options } from 'tsup';

const fromHere = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Bundles the command with its sibling packages and their dependencies, as `<outDir>/bin.js`. */
export function bin(options: Options = {}): Options {
  return {
    entry: { bin: fromHere('src/bin.ts') },
    tsconfig: fromHere('tsconfig.json'),
    format: 'esm',
    target: 'node20',
    splitting: true,
    external: ['jiti', 'sass'],
    noExternal: [/^(?!(jiti|sass)$)/],
    banner: {
      js: `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);`,
    },
    ...options,
  };
}
