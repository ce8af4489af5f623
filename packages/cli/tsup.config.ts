import type { Options } from 'tsup';
import { bundleCli } from './scripts/bundle';

// The library entry shares the command's bundle, rather than holding a second copy of it.
const library: Options = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  dts: { resolve: ['commander'] },
  noExternal: [/^\.\//],
  esbuildPlugins: [
    {
      name: 'share-bundle',
      setup(build) {
        build.onResolve({ filter: /^\.\/\w+$/ }, () => ({
          path: './commands/index.cjs',
          external: true,
        }));
      },
    },
  ],
};

export default [...bundleCli(), library];
