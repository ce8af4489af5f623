import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { build } from 'rolldown';
import { dependencies, peerDependencies } from '../../package.json';
import { bundleCli } from '../../packages/cli/scripts/bundle';
import { COMMONJS_META, entries, type Format } from './entries';

const INSTALLED = Object.keys({ ...dependencies, ...peerDependencies });

async function bundleLibraries(format: Format): Promise<void> {
  const extension = format === 'cjs' ? 'cjs' : 'js';
  await build({
    input: entries(format, 'packages', '.ts'),
    tsconfig: 'tsconfig.base.json',
    transform: { target: 'es2022', define: format === 'cjs' ? COMMONJS_META : {} },
    // Any other platform would give the parts that run in browsers a helper that imports from Node.
    platform: 'neutral',
    external: [/^node:/, new RegExp(`^(${INSTALLED.join('|')})(/|$)`)],
    output: {
      dir: 'dist',
      format,
      dynamicImportInCjs: false,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `chunks/[name]-[hash].${extension}`,
    },
  });
}

/** Runs Node in a process of its own, so that other work can go on beside it. */
async function runNode(...args: string[]): Promise<void> {
  const [code] = await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit');
  if (code !== 0) throw new Error(`node ${args.join(' ')} failed.`);
}

const writeShippedFiles = (name: string): Promise<void> =>
  runNode('--import', 'tsx', `packages/${name}/scripts/write-shipped-files.ts`, 'dist');

/** The libraries, the command, the stylesheets and the files that ship as they are. */
export async function bundleCode(): Promise<void> {
  await Promise.all([bundleLibraries('esm'), bundleLibraries('cjs'), bundleCli('dist/cli')]);
  await Promise.all(['css', 'palettejson'].map(writeShippedFiles));
  copyFileSync('packages/theme/theme.schema.json', 'theme.schema.json');
  for (const name of ['client.d.ts', 'client.d.cts'])
    copyFileSync(`packages/bundler/${name}`, `dist/${name}`);
}
