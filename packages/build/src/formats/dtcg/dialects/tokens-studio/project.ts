import { basename, dirname, relative, sep } from 'node:path';
import { isJsonObject } from '@huewright/diagnostics';
import { childOf, childrenOf, type Place } from '../../document/place';
import { namesIn } from '../../document/references';

export interface Project {
  sets: Map<string, Place>;
  themes?: Place;
  metadata?: Place;
}

/** An export with no `$themes` shows its sets only by its references, which leave their names out. */
function refersWithinSets(root: Place, sets: Place[]): boolean {
  const starts = namesIn(root.file.text)
    .filter((name) => !/[":\n]/.test(name))
    .map((name) => name.split('.')[0] ?? '');
  const has =
    (place: Place) =>
    (key: string): boolean =>
      childOf(place, key).value !== undefined;
  return !starts.some(has(root)) && sets.some((set) => starts.some(has(set)));
}

/** The sets of a one-file export, or nothing for any other file. */
export function findProjectInFile(root: Place): Project | undefined {
  const themes = childOf(root, '$themes');
  const metadata = childOf(root, '$metadata');
  const sets = childrenOf(root).filter(({ key, value }) => key[0] !== '$' && isJsonObject(value));
  const isMarked =
    themes.value !== undefined || childOf(metadata, 'tokenSetOrder').value !== undefined;
  if (!isMarked && !refersWithinSets(root, sets)) return undefined;
  return { sets: new Map(sets.map((set) => [set.key, set])), themes, metadata };
}

/** The sets of a folder: each file is one, and is named by its path from `$themes.json`. */
export function findProjectInFiles(roots: Place[]): Project {
  const named = (name: string): Place | undefined =>
    roots.find(({ file }) => basename(file.path) === name);
  const themes = named('$themes.json');
  const metadata = named('$metadata.json');
  const folder = dirname((themes ?? metadata)?.file.path ?? '');
  const nameOf = ({ file }: Place): string =>
    relative(folder, file.path)
      .split(sep)
      .join('/')
      .replace(/\.json[c5]?$/i, '');
  const sets = roots.filter((root) => root !== themes && root !== metadata);
  return { sets: new Map(sets.map((root) => [nameOf(root), root])), themes, metadata };
}
