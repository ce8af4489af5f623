import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '#support/scratch';
import { readTokens } from '../../src';

/** A scratch project in which each of `packages` is one of our dev dependencies under another name. */
export function project(files, packages = {}) {
  const cwd = scratch(files);
  mkdirSync(join(cwd, 'node_modules'), { recursive: true });
  for (const [name, ours] of Object.entries(packages)) {
    const target = realpathSync(join(import.meta.dirname, '../../node_modules', ours));
    symlinkSync(target, join(cwd, 'node_modules', name), 'junction');
  }
  return cwd;
}

/** Reads the first of `files`, and adds `colours`, by name, to the result. */
export async function readProject(files, packages, options = {}) {
  const cwd = project(files, packages);
  const result = await readTokens(Object.keys(files)[0], { cwd, options });
  const entries = result.set?.tokens.map(({ path, values }) => [
    path.join('-'),
    values.light?.colour,
  ]);
  return { ...result, cwd, colours: entries && Object.fromEntries(entries) };
}
