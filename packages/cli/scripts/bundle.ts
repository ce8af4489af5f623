import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Options } from 'tsup';
import { collectLicences } from './licences';

export type EsbuildPlugin = NonNullable<Options['esbuildPlugins']>[number];

const inPackage = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Commander loads child_process, a tenth of Node's own start-up, for a feature that we do not use. */
const lazyChildProcess: EsbuildPlugin = {
  name: 'lazy-child-process',
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes('commander') ? { path: 'child_process', namespace: 'lazy' } : undefined,
    );
    build.onLoad({ filter: /.*/, namespace: 'lazy' }, () => ({
      contents: `module.exports = { get spawn() { return require('node:child_process').spawn; } };`,
    }));
  },
};

const DYNAMIC_IMPORT = /\bimport\(("\.\/[\w-]+\.cjs")\)/g;
const BARE_IMPORT = /^import "\.\/chunk-\w+\.cjs";\n/gm;

/** Rollup gives a chunk with only a default export, such as a command, as that function. */
const REQUIRE = `Promise.resolve(require($1)).then((m) => (typeof m === 'function' ? { default: m } : m))`;

const loadChunksQuickly: NonNullable<Options['plugins']>[number] = {
  name: 'load-chunks-quickly',
  // `import()` would go through the ES module loader after all. A bare import is there only for
  // side effects, which no chunk has, and would load whatever else a package's index exports.
  renderChunk: (code) => ({ code: code.replace(DYNAMIC_IMPORT, REQUIRE).replace(BARE_IMPORT, '') }),
};

/**
 * The tsup builds that make `<outDir>/bin.js`, and beside it `commands/`: the sibling packages and
 * their dependencies, split so that each command and format is loaded only when it is used.
 */
export function bundleCli(outDir = 'dist'): Options[] {
  const shared = {
    tsconfig: inPackage('tsconfig.json'),
    target: 'node20',
    removeNodeProtocol: false,
  };
  const commands = join(outDir, 'commands');
  return [
    { ...shared, entry: { bin: inPackage('src/bin.ts') }, format: 'esm', outDir },
    {
      ...shared,
      entry: { index: inPackage('src/index.ts') },
      // Node loads twenty CommonJS chunks in half the time that it takes over ES modules.
      format: 'cjs',
      outDir: commands,
      clean: true,
      splitting: true,
      // With this, Rollup makes the CommonJS. tsup's other way turns each `?.` and `??` into closures.
      treeshake: true,
      plugins: [loadChunksQuickly],
      external: ['jiti', 'sass'],
      noExternal: [/^(?!(jiti|sass)$)/],
      esbuildPlugins: [
        lazyChildProcess,
        collectLicences(join(commands, 'THIRD-PARTY-NOTICES.txt')),
      ],
      esbuildOptions(options) {
        // The ES builds of dependencies can be tree-shaken, and need no `require` at run time.
        options.mainFields = ['module', 'main'];
      },
    },
  ];
}
