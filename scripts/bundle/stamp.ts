import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';

/** Holds the fingerprint of what `dist` was built from. */
export const STAMP = 'dist/.built-from';

const NO_SOURCE = new Set(['node_modules', 'dist', 'test', '.turbo']);

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => !NO_SOURCE.has(name));
  return names.sort().flatMap((name) => filesIn(`${path}/${name}`));
}

export function fingerprintSources(): string {
  const roots = [
    'packages',
    'scripts/bundle',
    'package.json',
    'pnpm-lock.yaml',
    'tsconfig.base.json',
  ];
  const hash = createHash('sha256');
  for (const file of roots.filter(existsSync).flatMap(filesIn))
    hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

export const wasBuiltFrom = (fingerprint: string): boolean =>
  existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint;
