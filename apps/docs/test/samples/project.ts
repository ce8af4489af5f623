import { scratch, writeFiles } from '#support/scratch';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../../..', import.meta.url));

/** The path from the root of each page in a folder of the site. */
export const pagesIn = (folder) =>
  readdirSync(join(ROOT, 'apps/docs', folder)).map((name) => `apps/docs/${folder}/${name}`);

export const readPage = (page) => readFileSync(join(ROOT, page), 'utf8');

/** Gives the project a package of the docs' own, in the place where npm would put it. */
export function install(project, name) {
  const from = join(ROOT, 'apps/docs/node_modules', name);
  const to = join(project, 'node_modules', name);
  if (existsSync(to) || !existsSync(from)) return;
  mkdirSync(dirname(to), { recursive: true });
  symlinkSync(from, to, 'junction');
}

/** An empty project with `huewright` installed, which can also import what the docs package has. */
export function createProject() {
  const outer = scratch();
  symlinkSync(join(ROOT, 'apps/docs/node_modules'), join(outer, 'node_modules'), 'junction');
  writeFiles(outer, { 'project/package.json': '{ "name": "project", "type": "module" }\n' });
  const project = join(outer, 'project');
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(ROOT, join(project, 'node_modules/huewright'), 'junction');
  return project;
}
