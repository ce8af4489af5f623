import { readdirSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { LIMITS, type Source } from '@huewright/diagnostics';
import type { ReadContext } from '../../../plugins/plugin';
import { problem } from '../../../problem';
import { listSome } from '../../../sets/list-some';
import { formOf, isStudioIndex } from '../detect';
import { holdsPlainValues } from '../dialects/plain-values';

const JSON_FILE = /\.(json[c5]?|tokens)$/i;
/** Other tools take tokens in these too. */
const UNREAD_FILE = /\.([cm]?[jt]s|ya?ml|zip)$/i;
const NEVER_TOKENS = /^\.|^node_modules$|^(package(-lock)?|tsconfig)\.json$|^huewright\.config\./;

function listFiles(folder: string, context: ReadContext, depth = 0): string[] {
  if (depth > LIMITS.depth) return [];
  context.watch(folder);
  return readdirSync(folder)
    .filter((name) => !NEVER_TOKENS.test(name))
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return listFiles(path, context, depth + 1);
      return stats?.isFile() ? [path] : [];
    });
}

function holdsTokens(source: Source): boolean {
  const form = formOf(source);
  // An empty set is still one that a theme may name.
  if (isStudioIndex(source.path) || /^\s*\{\s*\}\s*$/.test(source.text)) return true;
  return form === 'dtcg' || (form === 'plain' && holdsPlainValues(source));
}

/** Style Dictionary lets a file hold only bare values, for tokens to refer to. */
function isReferredTo({ text }: Source, withTokens: Source[]): boolean {
  const [, firstKey] = /^\s*\{\s*(?:\/\/.*\s*)*["']?([\w-]+)/.exec(text) ?? [];
  return withTokens.some((one) => formOf(one) === 'plain' && one.text.includes(`{${firstKey}.`));
}

/** The token files in a folder and below it, in the order of their paths. */
export function loadFolder(folder: string, context: ReadContext): [Source, ...Source[]] {
  const paths = listFiles(folder, context);
  const loaded = paths
    .filter((path) => JSON_FILE.test(path))
    .map((path) => context.load(path, path));
  const withTokens = loaded.filter(holdsTokens);
  const [first, ...others] = loaded.filter(
    (source) => withTokens.includes(source) || isReferredTo(source, withTokens),
  );
  if (!first) {
    const message = 'This is a folder, and it holds no design tokens as JSON. Name a file.';
    throw problem('unreadable-file', message, { file: folder });
  }
  const resolver = withTokens.find(({ text }) => /resolutionOrder["']?\s*:/.test(text));
  if (resolver) {
    const message = `This folder holds a resolver, which says how its files combine. Name ${relative(context.cwd, resolver.path)} instead.`;
    throw problem('unreadable-file', message, { file: folder });
  }
  const taken = new Set([first, ...others].map(({ path }) => path));
  const leftOut = paths
    .filter((path) => !taken.has(path) && (JSON_FILE.test(path) || UNREAD_FILE.test(path)))
    .map((path) => relative(folder, path));
  if (leftOut.length > 0)
    context.report({
      severity: 'warning',
      code: 'skipped-files',
      message: `These files are left out, since they hold no design tokens as JSON: ${listSome(leftOut)}.`,
      file: folder,
    });
  return [first, ...others];
}
