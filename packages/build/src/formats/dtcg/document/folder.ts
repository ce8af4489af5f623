import { readdirSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { LIMITS } from '@huewright/diagnostics';
import type { ReadContext } from '../../../plugins/plugin';
import { problem } from '../../../problem';
import { listSome } from '../../../sets/list-some';
import { DATA_FILE } from '../detect';
import { holdsTokens, isResolver } from '../recognise';
import { parseFile } from './parse-file';
import { childrenOf, hasDollarKeys, type Place } from './place';

/** Other tools take tokens in these too. */
const UNREAD_FILE = /\.([cm]?[jt]s|zip)$/i;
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

/** An empty set is still one that a theme may name. */
const isEmptySet = ({ file }: Place): boolean => /^\s*\{\s*\}\s*$/.test(file.text);

/** Style Dictionary lets a file hold only bare values, for tokens to refer to. */
function isReferredTo(root: Place, withTokens: Place[]): boolean {
  const start = `{${childrenOf(root)[0]?.key}.`;
  return withTokens.some(({ file }) => !hasDollarKeys(file) && file.text.includes(start));
}

/** The token files in a folder and below it, in the order of their paths. */
export function loadFolder(folder: string, context: ReadContext): [Place, ...Place[]] {
  const paths = listFiles(folder, context);
  const roots = paths
    .filter((path) => DATA_FILE.test(path))
    .map((path) => parseFile(context.load(path, path)));
  const withTokens = roots.filter((root) => holdsTokens(root) || isEmptySet(root));
  const [first, ...others] = roots.filter(
    (root) => withTokens.includes(root) || isReferredTo(root, withTokens),
  );
  if (!first) {
    const message = 'This is a folder, and it holds no design tokens as JSON or YAML. Name a file.';
    throw problem('unreadable-file', message, { file: folder });
  }
  const resolver = withTokens.find(isResolver);
  if (resolver) {
    const message = `This folder holds a resolver, which says how its files combine. Name ${relative(context.cwd, resolver.file.path)} instead.`;
    throw problem('unreadable-file', message, { file: folder });
  }
  const taken = new Set([first, ...others].map(({ file }) => file.path));
  const leftOut = paths
    .filter((path) => !taken.has(path) && (DATA_FILE.test(path) || UNREAD_FILE.test(path)))
    .map((path) => relative(folder, path));
  if (leftOut.length > 0)
    context.report({
      severity: 'warning',
      code: 'skipped-files',
      message: `These files are left out, since they hold no design tokens as JSON or YAML: ${listSome(leftOut)}.`,
      file: folder,
    });
  return [first, ...others];
}
