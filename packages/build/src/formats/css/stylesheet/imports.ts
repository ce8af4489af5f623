import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { packageFolders, resolveInProject } from '../../../files/project-module';
import { both, readMedia, readSupports, type When } from './conditions';

export interface Import {
  target: string;
  when: When;
  /** The name in `layer()`, which is empty for a bare `layer`. */
  layer?: string;
  prefix?: string;
}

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
export function findImport(target: string, from: string, cwd: string): string | undefined {
  const beside = resolve(dirname(from), target);
  const local = [beside, `${beside}.css`].find(
    (path) => existsSync(path) && statSync(path).isFile(),
  );
  if (local || /^[./]/.test(target)) return local ?? beside;
  const file = target === 'tailwindcss' ? 'tailwindcss/theme.css' : target;
  const found = findPackageStyle(file, from) ?? resolveInProject(file, from, cwd);
  return found?.endsWith('.css') ? found : undefined;
}
