import { dirname, relative, resolve } from 'node:path';
import { isJsonObject, LIMITS } from '@huewright/diagnostics';
import { isFolder } from '../../../files/is-folder';
import type { ReadContext } from '../../../plugins/plugin';
import { circularReference } from '../../shared/follow-aliases';
import { loadFolder } from '../document/folder';
import { childrenOf, refOf, type Place } from '../document/place';
import { overLimit, pastLimit } from '../document/problems';
import type { Reading } from '../document/reading';
import { parsePointer } from '../document/references';
import { sourceOf, type TokenSource } from '../document/token-source';

const MOST_SOURCES = 10_000;

export const refuse = (place: Place, message: string, reading: Reading): undefined =>
  reading.error(place, 'invalid-resolver', message);

/** The entries of one of a resolver's lists. */
export function objectsIn(list: Place, reading: Reading): Place[] {
  if (!Array.isArray(list.value)) {
    refuse(list, `"${list.key}" must be a list.`, reading);
    return [];
  }
  const message = 'Write each entry as an object, such as { "$ref": "colours.tokens.json" }.';
  return childrenOf(list).filter(
    (item) => isJsonObject(item.value) || refuse(item, message, reading),
  );
}

/** The folder that a source's `$ref` names, which stands for the token files in it. */
function folderAt(item: Place): string | undefined {
  const { file, steps } = parsePointer(refOf(item.value) ?? '');
  const path = resolve(dirname(item.file.path), file);
  return file && steps.length === 0 && isFolder(path) ? path : undefined;
}

const readFolder = (folder: string, reading: Reading, context: ReadContext): TokenSource[] =>
  loadFolder(folder, context)
    .flatMap((source) => reading.add(source) ?? [])
    .map((root) => sourceOf(root, { label: relative(context.cwd, root.file.path) }));

/** Returns a function from a list of sources to its documents, with nested sets laid out flat. */
export function createSourceReader(
  reading: Reading,
  context: ReadContext,
): (list: Place) => TokenSource[] {
  let count = 0;

  function readItem(item: Place, within: Place[]): TokenSource[] {
    if (++count > MOST_SOURCES)
      throw pastLimit(item, 'This resolver is over the limit of 10,000 sources. Merge some.');
    if (/^#\/modifiers\b/.test(refOf(item.value) ?? '')) {
      const message = 'A source must be tokens or a set. List a modifier in "resolutionOrder".';
      refuse(item, message, reading);
      return [];
    }
    const folder = folderAt(item);
    if (folder !== undefined) return readFolder(folder, reading, context);

    const members = reading.members(item);
    const nested = members.get('sources');
    if (!Array.isArray(nested?.value)) return [{ members: [...members.values()] }];
    const seenAt = within.findIndex(({ value }) => value === item.value);
    if (seenAt >= 0) {
      const names = within.slice(seenAt).map(({ value }) => refOf(value) ?? 'a set');
      reading.report(item, circularReference(names));
      return [];
    }
    if (within.length === LIMITS.depth) throw overLimit(item, 'depth', 'The nesting of sets');
    return readList(nested, [...within, item]);
  }

  const readList = (list: Place, within: Place[] = []): TokenSource[] =>
    objectsIn(list, reading).flatMap((item) => readItem(item, within));

  return readList;
}
