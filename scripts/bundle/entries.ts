export const LIBRARIES = [
  'tokens',
  'd3',
  'charts',
  'css',
  'palettejson',
  'colour',
  'design',
  'picture',
  'theme',
  'diagnostics',
  'hooks',
  'build',
];
const BUNDLERS = ['webpack', 'vite', 'rollup', 'esbuild'];

export type Format = 'esm' | 'cjs';

/** CommonJS has no `import.meta`. We give the URL only to `createRequire`, which takes a path too. */
export const COMMONJS_META = { 'import.meta.url': '__filename' };

/** The source of each subpath of the all-in-one package and of `more`, inside `folder`. */
export function entries(
  format: Format,
  folder: string,
  extension: string,
  more: Record<string, string> = {},
): Record<string, string> {
  // There `require()` gives the plugin itself, with the named exports as its properties.
  const bundlerFolder = format === 'cjs' ? 'bundler/src/commonjs' : 'bundler/src';
  const sources = [
    ...LIBRARIES.map((name) => [name, `${name}/src/index`]),
    ...BUNDLERS.map((name) => [name, `${bundlerFolder}/${name}`]),
    ['bundler', 'bundler/src/index'],
    ['mix', 'bundler/src/mix'],
    ...Object.entries(more),
  ];
  return Object.fromEntries(sources.map(([name, path]) => [name, `${folder}/${path}${extension}`]));
}
