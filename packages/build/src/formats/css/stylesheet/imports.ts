import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Location, Source } from '@huewright/diagnostics';
import { packageFolders, resolveInProject } from '../../../files/project-module';
import type { ReadContext } from '../../../plugins/plugin';
import { warning } from '../../../problem';
import { both, readMedia, readSupports, type When } from './nesting';

interface Import {
  target: string;
  when: When;
  /** The name in `layer()`, which is empty for a bare `layer`. */
  layer?: string;
  prefix?: string;
}

const REMOTE = /^(?:[a-z]+:|\/\/)/i;
const FONTS = /font|typekit/i;
const TARGET = /^(?:url\( ?(?:(["'])(.+?)\1|([^"')]+?)) ?\)|(["'])(.+?)\4)/i;
const MODIFIER =
  /\b(layer|supports|prefix|source|theme|important|reference)\b(?:\(((?:[^()]|\([^()]*\))*)\))?/gi;

/** Reads what follows `@import`. Tailwind adds modifiers of its own to those of CSS. */
export function readImport(params: string): Import | undefined {
  const match = TARGET.exec(params);
  const target = match?.[2] ?? match?.[3] ?? match?.[5];
  if (!match || !target) return undefined;
  const rest = params.slice(match[0].length);
  const modifiers = new Map(
    [...rest.matchAll(MODIFIER)].map(([, name, text = '']) => [name, text]),
  );
  const media = rest.replace(MODIFIER, '').trim();
  const test = modifiers.get('supports');
  const when = both(
    media ? readMedia(media) : 'always',
    test ? readSupports(`(${test})`) : 'always',
  );
  return { target, when, layer: modifiers.get('layer'), prefix: modifiers.get('prefix') };
}

/** A package's stylesheet is under the `style` condition, which Node's resolver cannot be asked for. */
function findPackageStyle(target: string, from: string): string | undefined {
  const [, name = '', subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(target) ?? [];
  const manifest = packageFolders(from)
    .map((folder) => join(folder, name, 'package.json'))
    .find(existsSync);
  if (!manifest) return undefined;
  const { exports, style } = JSON.parse(readFileSync(manifest, 'utf8'));
  const file = exports?.[`.${subpath}`]?.style ?? (subpath ? undefined : (exports?.style ?? style));
  return typeof file === 'string' ? join(dirname(manifest), file) : undefined;
}

/** The path that an import means. For a relative one, there may be no file there. */
function findImport(target: string, from: string, cwd: string): string | undefined {
  const beside = resolve(dirname(from), target);
  const local = [beside, `${beside}.css`].find(
    (path) => existsSync(path) && statSync(path).isFile(),
  );
  if (local || /^[./]/.test(target)) return local ?? beside;
  const file = target === 'tailwindcss' ? 'tailwindcss/theme.css' : target;
  const found = findPackageStyle(file, from) ?? resolveInProject(file, from, cwd);
  return found?.endsWith('.css') ? found : undefined;
}

export const isTailwindImport = (target: string): boolean => /^tailwindcss(?:\/|$)/.test(target);

/** Loads what an import names, or says why it cannot. Of Tailwind itself, nothing is said here. */
export function loadImport(
  target: string,
  from: Source,
  place: Location,
  { cwd, load, watch, report }: ReadContext,
): Source | undefined {
  if (REMOTE.test(target)) {
    const message = `"${target}" is not fetched, so any colours in it are not read. Import a copy of it.`;
    if (!FONTS.test(target)) report(warning('import-not-found', message, place));
    return undefined;
  }
  const path = findImport(target, from.path, cwd);
  if (path && existsSync(path)) return load(path, from.path);
  if (isTailwindImport(target)) return undefined;
  if (path) watch(path);
  const message = `"${target}" was not found, so its colours cannot be read. Check the path, or install it.`;
  // A site serves `/fonts/inter.css` from a folder that is not known here.
  const severity = path === undefined || target.startsWith('/') ? 'warning' : 'error';
  report({ severity, code: 'import-not-found', message, ...place });
  return undefined;
}
