// Records the built product as the last release. Run it when a version is published, and at no other time.
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'tsup';
import { listNames } from './names';
import { RELEASED_DECLARATIONS, RELEASED_NAMES, ROOT } from './paths';

// These declare modules by name, and export nothing.
const AMBIENT = ['client.d.ts', 'stylesheet.d.ts'];

const dist = join(ROOT, 'dist');
const declarations = readdirSync(dist).filter(
  (name) => name.endsWith('.d.ts') && !AMBIENT.includes(name),
);

rmSync(RELEASED_DECLARATIONS, { recursive: true, force: true });
mkdirSync(RELEASED_DECLARATIONS, { recursive: true });
// The shipped declarations of the CLI hold a copy of Commander's, which is not ours to record.
await build({
  entry: { cli: join(ROOT, 'packages/cli/src/index.ts') },
  outDir: RELEASED_DECLARATIONS,
  format: 'esm',
  dts: { only: true },
  external: ['commander'],
  config: false,
});
for (const name of declarations) copyFileSync(join(dist, name), join(RELEASED_DECLARATIONS, name));
writeFileSync(RELEASED_NAMES, `${(await listNames()).join('\n')}\n`);
