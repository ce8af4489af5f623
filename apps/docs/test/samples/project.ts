import { scratch, writeFiles } from '#support/scratch';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../../..', import.meta.url));

/** An empty project that can import whatever the docs package can. */
export function createProject() {
  const outer = scratch();
  symlinkSync(join(ROOT, 'apps/docs/node_modules'), join(outer, 'node_modules'), 'junction');
  writeFiles(outer, { 'project/package.json': '{ "name": "project", "type": "module" }\n' });
  return join(outer, 'project');
}
