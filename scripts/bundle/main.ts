// Builds the all-in-one package from the sources. It needs no workspace, so npm can run it in a git install.
import { rmSync } from 'node:fs';
import { bundleCode } from './code';

rmSync('dist', { recursive: true, force: true });
await bundleCode();

// Declarations take most of the time, and nothing needs them in order to run.
if (!process.argv.includes('--no-types')) {
  const { bundleTypes } = await import('./types');
  await bundleTypes('dist', ['esm', 'cjs']);
}
