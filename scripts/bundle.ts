// Builds the all-in-one package from the sources. It needs no workspace, so npm can run it in a git install.
import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, type Options } from 'tsup';
import { bundleCli } from '../packages/cli/scripts/bundle';
import { library } from '../tsup.base';

const LIBRARIES = [
  'tokens',
  'd3',
  'charts',
  'css',
  'palettejson',
  'colour',
  'design',
  'theme',
  'diagnostics',
  'hooks',
  'build',
];
const BUNDLERS = ['webpack', 'vite', 'rollup', 'esbuild'];
const DECLARATIONS = 'dist/declarations';

const node = (...args: string[]): unknown =>
  execFileSync(process.execPath, args, { stdio: 'inherit' });

function libraries(format: 'esm' | 'cjs'): Options {
  const bundlerFolder = format === 'cjs' ? 'bundler/src/commonjs' : 'bundler/src';
  const sources = [
    ...LIBRARIES.map((name) => [name, `${name}/src/index`]),
    ...BUNDLERS.map((name) => [name, `${bundlerFolder}/${name}`]),
    ['bundler', 'bundler/src/index'],
    ['mix', 'bundler/src/mix'],
  ];
  const entries = (folder: string, extension: string): Record<string, string> =>
    Object.fromEntries(sources.map(([name, path]) => [name, `${folder}/${path}${extension}`]));

  return library({
    entry: entries('packages', '.ts'),
    format,
    clean: false,
    splitting: true,
    cjsInterop: true,
    // From the sources, tsup would start the compiler anew for each package.
    dts: {
      entry: entries(DECLARATIONS, '.d.ts'),
      compilerOptions: { paths: { '@huewright/*': [`${DECLARATIONS}/*/src/index.d.ts`] } },
    },
  });
}

rmSync('dist', { recursive: true, force: true });
node(
  fileURLToPath(import.meta.resolve('typescript/bin/tsc')),
  '--project',
  'scripts/tsconfig.declarations.json',
);
for (const options of [libraries('esm'), libraries('cjs'), ...bundleCli('dist/cli')])
  await build({ ...options, config: false, silent: true });
rmSync(DECLARATIONS, { recursive: true });

for (const name of ['css', 'palettejson'])
  node('--import', 'tsx', `packages/${name}/scripts/write-shipped-files.ts`, 'dist');
copyFileSync('packages/theme/theme.schema.json', 'theme.schema.json');
for (const name of ['client.d.ts', 'client.d.cts'])
  copyFileSync(`packages/bundler/${name}`, `dist/${name}`);
