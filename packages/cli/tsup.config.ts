import type { Options } from 'tsup';
import { bundleCli } from './scripts/bundle';

// The library entry shares the command's bundle, rather than holding a second copy of it.
export default {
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
  onSuccess: () => bundleCli('dist'),
} satisfies Options;
