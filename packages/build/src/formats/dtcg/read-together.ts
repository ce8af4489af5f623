// Inputs that are more than one file, which the hook for reading a file cannot take.
import type { TokenSet } from '@huewright/tokens';
import { isFolder } from '../../files/is-folder';
import type { ReadContext } from '../../plugins/plugin';
import { isStudioIndex, mayHoldTokens } from './detect';
import { loadFolder } from './document/folder';
import { loadYamlParser } from './document/parse-file';
import { readDtcg, type TokenInput } from './read';
import { parseTokenFile } from './recognise';

export { readDtcg, type TokenInput };

/** The token files at a path, or nothing for a file of another format. Throws a `DiagnosticError`. */
export async function loadTokenInput(
  path: string,
  context: ReadContext,
): Promise<TokenInput | undefined> {
  if (isFolder(path)) {
    await loadYamlParser();
    return { roots: loadFolder(path, context), folder: path };
  }
  const source = context.load(path, path);
  const root = mayHoldTokens(source) ? await parseTokenFile(source) : undefined;
  return root && { roots: [root] };
}

export async function readFolder(
  path: string,
  context: ReadContext,
): Promise<TokenSet | undefined> {
  const input = await loadTokenInput(path, context);
  return input && readDtcg([input], context);
}

/** Whether an input is a part of an export, which means something else without the other parts. */
export const isPartOfExport = ({ roots }: TokenInput): boolean =>
  roots.some(
    ({ file: { path, marks } }) =>
      isStudioIndex(path) || marks.has('com.figma.modeName') || marks.has('com.figma.aliasData'),
  );
