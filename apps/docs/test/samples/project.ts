import { scratch, writeFiles } from '#support/scratch';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../../..', import.meta.url));

/** An empty project with `huewright` installed, and whatever else the docs package has. */
export function createProject() {
  const outer = scratch();
  symlinkSync(join(ROOT, 'apps/docs/node_modules'), join(outer, 'node_modules'), 'junction');
  writeFiles(outer, { 'project/package.json': '{ "name": "project", "type": "module" }\n' });
  const project = join(outer, 'project');
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(ROOT, join(project, 'node_modules/huewright'), 'junction');
  return project;
}
