// Inputs that are more than one file, which the hook for reading a file cannot take.
import type { TokenSet } from '@huewright/tokens';
import { isFolder } from '../../files/is-folder';
import type { ReadContext } from '../../plugins/plugin';
import { FIGMA_KEY, formOf, isStudioIndex } from './detect';
import { holdsPlainValues } from './dialects/plain-values';
import { loadFolder } from './document/folder';
import { readDtcg, type TokenInput } from './read';

export { readDtcg, type TokenInput };

export const readFolder = (folder: string, context: ReadContext): Promise<TokenSet | undefined> =>
  readDtcg([{ sources: loadFolder(folder, context), folder }], context);

/** The token files at a path, or nothing for a file of another format. Throws a `DiagnosticError`. */
export function loadTokenInput(path: string, context: ReadContext): TokenInput | undefined {
  if (isFolder(path)) return { sources: loadFolder(path, context), folder: path };
  const source = context.load(path, path);
  const form = formOf(source);
  return form === 'dtcg' || (form === 'plain' && holdsPlainValues(source))
    ? { sources: [source] }
    : undefined;
}

/** Whether an input is a part of an export, which means something else without the other parts. */
export const isPartOfExport = ({ sources }: TokenInput): boolean =>
  sources.some(({ path, text }) => isStudioIndex(path) || FIGMA_KEY.test(text));
