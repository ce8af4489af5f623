import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { build } from 'rolldown';
import { dependencies, peerDependencies } from '../../package.json';
import { bundleCli } from '../../packages/cli/scripts/bundle';
import { entries, type Format } from './entries';

const INSTALLED = Object.keys({ ...dependencies, ...peerDependencies });

async function bundleLibraries(format: Format): Promise<void> {
  const extension = format === 'cjs' ? 'cjs' : 'js';
  await build({
    input: entries(format, 'packages', '.ts'),
    tsconfig: 'tsconfig.base.json',
    transform: { target: 'es2022' },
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

function writeShippedFiles(name: string): void {
  const script = `packages/${name}/scripts/write-shipped-files.ts`;
  execFileSync(process.execPath, ['--import', 'tsx', script, 'dist'], { stdio: 'inherit' });
}

/** The libraries, the command, the stylesheets and the files that ship as they are. */
export async function bundleCode(): Promise<void> {
  await Promise.all([bundleLibraries('esm'), bundleLibraries('cjs'), bundleCli('dist/cli')]);
  ['css', 'palettejson'].forEach(writeShippedFiles);
  copyFileSync('packages/theme/theme.schema.json', 'theme.schema.json');
  for (const name of ['client.d.ts', 'client.d.cts'])
    copyFileSync(`packages/bundler/${name}`, `dist/${name}`);
}
