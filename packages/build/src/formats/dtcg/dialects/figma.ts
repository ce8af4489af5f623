// Figma's export of variables: a file for each mode of each collection.
import { basename, dirname } from 'node:path';
import { THEME } from '../../../sets/choices';
import type { Place } from '../document/place';
import type { Reading } from '../document/reading';
import type { TokenSource } from '../document/token-source';
import { planModifier, planSet, planTogether, type Plan } from '../resolver/plan';
import { byContext, toContext } from './mode-names';
import { listTokens } from './rewrite';

interface ModeFile {
  root: Place;
  source: TokenSource;
  mode: string;
  names: Set<string>;
}

export const FIGMA = 'a Figma export';

/** No file names its collection, but the modes of one have the same variables. */
function groupByCollection(files: ModeFile[]): ModeFile[][] {
  const collections: ModeFile[][] = [];
  for (const file of files) {
    const isSibling = ({ mode, names }: ModeFile): boolean => {
      const shared = [...names].filter((name) => file.names.has(name));
      return (
        mode !== file.mode &&
        shared.length * 2 >= Math.max(1, Math.min(names.size, file.names.size))
      );
    };
    const collection = collections.find((known) => known.every(isSibling));
    if (collection) collection.push(file);
    else collections.push([file]);
  }
  return collections;
}

/** Each collection with several modes is a modifier. Those with the same modes switch together. */
export function planFigma(files: Omit<ModeFile, 'names'>[], reading: Reading): Plan {
  const collections = groupByCollection(
    files.map(({ root, source, mode }) => {
      reading.readAs(root, FIGMA);
      const names = new Set(listTokens({ sources: [source] }, reading).map(({ id }) => id));
      return { root, source, mode, names };
    }),
  );
  const namesByModes = new Map<string, string>();
  const hasLight = collections.flat().some(({ mode }) => toContext(mode) === 'light');
  const folders = collections.map(([file]) => basename(dirname(file?.root.file.path ?? '')));

  function nameOf(contexts: string[], i: number): string {
    if (contexts.includes('dark')) return THEME;
    const key = JSON.stringify(contexts.toSorted());
    const folder = folders[i] ?? '';
    const hasOwnFolder =
      folders.length > 1 && folders.indexOf(folder) === folders.lastIndexOf(folder);
    const numbered = namesByModes.size === 0 ? 'mode' : `mode-${namesByModes.size + 1}`;
    const name = namesByModes.get(key) ?? (hasOwnFolder ? folder : numbered);
    namesByModes.set(key, name);
    return name;
  }

  const plans = collections.map((collection, i) => {
    const modes = byContext(collection, ({ mode }) => mode);
    const isDarkAlone = modes.has('dark') && !hasLight;
    if (modes.size === 1 && !isDarkAlone) return planSet(collection.map(({ source }) => source));
    const contexts = new Map([...modes].map(([name, { source }]) => [name, [source]]));
    return planModifier({ name: nameOf([...modes.keys()], i) }, contexts);
  });
  return planTogether(plans);
}
