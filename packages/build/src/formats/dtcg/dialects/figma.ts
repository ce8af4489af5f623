// Figma's export of variables: a file for each mode of each collection.
import { basename, dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isJsonObject } from '@huewright/diagnostics';
import { THEME } from '../../../sets/choices';
import { withAlpha } from '../../shared/colour-text';
import { childOf, sourceOf, type Place, type TokenSource } from '../document/place';
import type { Reading } from '../document/reading';
import { aliasIn } from '../document/references';
import { figmaModeOf } from '../recognise';
import { planModifier, planSet, planTogether, type Plan } from '../resolver/plan';
import { extensionOf, mayBeColour, valueOf, type Leaf } from '../tokens/leaf';
import { addAdjustment, addRewrite, listTokens, withoutExtension, type Dialect } from './dialect';
import { byContext, toContext } from './mode-names';

interface ModeFile {
  root: Place;
  source: TokenSource;
  mode: string;
  names: Set<string>;
}

const FIGMA = 'a Figma export';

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
export function planFigma(
  roots: Place[],
  labelOf: (root: Place) => string | undefined,
  reading: Reading,
): Plan {
  const collections = groupByCollection(
    roots.map((root) => {
      reading.readAs(root, FIGMA);
      const source = sourceOf(root, { label: labelOf(root) });
      const names = new Set(listTokens({ sources: [source] }, reading).map(({ id }) => id));
      return { root, source, mode: String(figmaModeOf(root)), names };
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

// Figma exports an alias into another collection as a copy of the value, with the name beside it.

const ALIAS = 'com.figma.aliasData';

function splitAlpha(leaf: Leaf): { opaque: unknown; alpha: unknown } {
  const { value } = valueOf(leaf);
  return isJsonObject(value)
    ? { opaque: value.components, alpha: value.alpha ?? 1 }
    : { opaque: value, alpha: 1 };
}

/** `targets` has the named variable once for each of its modes, and the copy is of one of those. */
function link(leaf: Leaf, name: Place, targets: Leaf[], reading: Reading): Leaf {
  const written = String(name.value);
  const alias = {
    ...withoutExtension(leaf, ALIAS),
    value: { ...name, value: `{${written.replaceAll('/', '.')}}` },
  };
  const copy = splitAlpha(leaf);
  const originals = targets.map(splitAlpha);
  const isComparable = [copy, ...originals].every(({ opaque }) => aliasIn(opaque) === undefined);
  if (!isComparable || originals.some((one) => isDeepStrictEqual(one, copy))) return alias;

  if (originals.some(({ opaque }) => isDeepStrictEqual(opaque, copy.opaque))) {
    const alpha = Number(copy.alpha);
    if (alpha >= 0 && alpha <= 1)
      return addAdjustment(alias, { numbers: [], apply: (colour) => withAlpha(colour, alpha) });
  }
  const describe = (names: string): string =>
    `The exported copy of ${names} is not the colour of that variable, which is the one that is used. Export the collections together.`;
  reading.warnOfName(name, 'stale-alias', written, describe);
  return alias;
}

export const dialect: Dialect = (plan, reading) => {
  const byName = new Map<string, Leaf[]>();
  for (const { id, leaf } of listTokens(plan, reading))
    byName.set(id, [...(byName.get(id) ?? []), leaf]);

  return addRewrite(plan, (leaf) => {
    const data = extensionOf(leaf, ALIAS);
    const name = data && childOf(data, 'targetVariableName');
    if (!data || typeof name?.value !== 'string' || !mayBeColour(leaf)) return leaf;
    reading.readAs(name, FIGMA);
    const targets = byName.get(name.value.replaceAll('/', '.')) ?? [];
    // A variable may have the name of its target, which it then replaces among the tokens.
    const isItself = targets.some(({ place }) => place.value === leaf.place.value);
    if (targets.length > 0 && !isItself) return link(leaf, name, targets, reading);

    const collection = String(childOf(data, 'targetVariableSetName').value ?? 'its collection');
    const describe = (names: string): string =>
      `No other variable here is called ${names}, so the exported copy of the colour is used. Read "${collection}" with this file to keep the alias.`;
    reading.warnOfName(name, 'unlinked-alias', name.value, describe);
    return leaf;
  });
};
