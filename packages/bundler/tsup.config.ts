import { library } from '../../tsup.base';

const BUNDLERS = ['webpack', 'vite', 'rollup', 'esbuild'];

const entries = (folder: string): Record<string, string> => ({
  index: 'src/index.ts',
  mix: 'src/mix.ts',
  ...Object.fromEntries(BUNDLERS.map((name) => [name, `${folder}/${name}.ts`])),
});

// Run side by side, so neither may clean the folder that both write to.
export default [
  library({ entry: entries('src'), format: 'esm', clean: false }),
  // `require()` gives the plugin itself, with the named exports as its properties.
  library({
    entry: entries('src/commonjs'),
    format: 'cjs',
    clean: false,
    splitting: true,
    cjsInterop: true,
  }),
];
