import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'tsup';
import { entries, type Format } from './entries';

const DECLARATIONS = 'dist/declarations';

const join = (format: Format): Promise<void> =>
  build({
    entry: entries(format, 'packages', '.ts'),
    format,
    cjsInterop: true,
    dts: {
      only: true,
      entry: entries(format, DECLARATIONS, '.d.ts'),
      compilerOptions: { paths: { '@huewright/*': [`${DECLARATIONS}/*/src/index.d.ts`] } },
    },
    config: false,
    silent: true,
  });

/** Declares each source file, then joins them. From the sources, tsup would start the compiler anew for each package. */
export async function bundleTypes(): Promise<void> {
  const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
  execFileSync(process.execPath, [tsc, '--project', 'scripts/bundle/tsconfig.declarations.json'], {
    stdio: 'inherit',
  });
  await Promise.all([join('esm'), join('cjs')]);
  rmSync(DECLARATIONS, { recursive: true });
  for (const name of ['client.d.ts', 'client.d.cts'])
    copyFileSync(`packages/bundler/${name}`, `dist/${name}`);
}
