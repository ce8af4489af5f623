import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'rolldown';
import { collectLicences } from './licences';

const inPackage = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const LAZY_CHILD_PROCESS = '\0lazy-child-process';

/** Commander loads child_process, a tenth of Node's own start-up, for a feature that we do not use. */
const lazyChildProcess: Plugin = {
  name: 'lazy-child-process',
  resolveId: {
    filter: { id: /^node:child_process$/ },
    handler: (_, importer) => (importer?.includes('commander') ? LAZY_CHILD_PROCESS : undefined),
  },
  load: {
    filter: { id: /lazy-child-process$/ },
    handler: () =>
      `module.exports = { get spawn() { return require('node:child_process').spawn; } };`,
  },
};

// Left alone, each small module that two chunks share gets a file of its own, and a build opens
// sixty. A group holds the files that match, and all that they import.
const GROUPS = [
  {
    name: 'common',
    test: /diagnostics.src.|tokens.src.model.|cli.src.output.(terminal|columns|print-error)/,
  },
  {
    name: 'run',
    test: /build.src.(api.build|config.load-config)|cli.src.(flags.(format|input)-flags|output.print-build)/,
  },
  { name: 'colour', test: /colour.src.(parse|hex|components|gamut|blend|contrast)\.ts/ },
];

/**
 * Writes `<outDir>/bin.js`, and beside it `commands/`: the sibling packages and their dependencies,
 * split so that each command and format is loaded only when it is used.
 */
export async function bundleCli(outDir: string): Promise<void> {
  const shared = {
    platform: 'node',
    tsconfig: inPackage('../../tsconfig.base.json'),
    transform: { target: 'node20' },
  } as const;
  const commands = join(outDir, 'commands');
  rmSync(commands, { recursive: true, force: true });

  await build({ ...shared, input: inPackage('src/bin.ts'), output: { dir: outDir } });
  chmodSync(join(outDir, 'bin.js'), 0o755);
  await build({
    ...shared,
    input: inPackage('src/index.ts'),
    external: ['jiti', 'sass'],
    // The ES builds of dependencies can be tree-shaken, and need no `require` at run time.
    resolve: { mainFields: ['module', 'main'] },
    // A package's index loads as a whole, which costs a few chunks that this would warn of.
    checks: { ineffectiveChunkOptimization: false },
    plugins: [lazyChildProcess, collectLicences('THIRD-PARTY-NOTICES.txt')],
    output: {
      dir: commands,
      // Node loads twenty CommonJS chunks in half the time that it takes over ES modules.
      format: 'cjs',
      dynamicImportInCjs: false,
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name]-[hash].cjs',
      comments: false,
      codeSplitting: { groups: GROUPS },
    },
  });
}
