import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { FixDtsDefaultCjsExportsPlugin } from 'fix-dts-default-cjs-exports/rollup';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { entries, type Format } from './entries';
import { runNode } from './run-node';

const DECLARATIONS = 'dist/declarations';

/** Anything but a path or one of our packages, which is left as an import. */
const FOREIGN = /^(?![./]|@huewright\/|\w:\\|dist\/)/;

async function join(format: Format, dir: string, more: Record<string, string>): Promise<void> {
  const extension = format === 'cjs' ? 'd.cts' : 'd.ts';
  const paths = { '@huewright/*': [`${DECLARATIONS}/*/src/index.d.ts`] };
  const bundle = await rollup({
    input: entries(format, DECLARATIONS, '.d.ts', more),
    external: FOREIGN,
    plugins: [
      // Held at 6.2: later versions point huewright/webpack at the types of every bundler.
      dts({ compilerOptions: { baseUrl: '.', paths } }),
      format === 'cjs' && FixDtsDefaultCjsExportsPlugin(),
    ],
    // A file of types alone has nothing to run, which is no fault.
    onwarn: (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning),
  });
  await bundle.write({
    dir,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `[name]-[hash].${extension}`,
  });
}

/**
 * Writes the declarations of each subpath, and of `more`, to `dir`. Each source file is declared
 * first, since from the sources the bundler would start the compiler anew for each package.
 */
export async function bundleTypes(
  dir: string,
  formats: Format[],
  more: Record<string, string> = {},
): Promise<void> {
  const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
  await runNode(tsc, '--project', 'scripts/bundle/tsconfig.declarations.json');
  for (const format of formats) await join(format, dir, more);
  rmSync(DECLARATIONS, { recursive: true });
}
