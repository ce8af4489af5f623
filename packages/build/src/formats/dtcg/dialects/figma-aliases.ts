// Figma exports an alias into another collection as a copy of the value, with the name beside it.
import { isDeepStrictEqual } from 'node:util';
import { isJsonObject } from '@huewright/diagnostics';
import { childOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import { aliasIn } from '../document/references';
import { extensionOf, mayBeColour, valueOf, type Leaf } from '../tokens/leaf';
import { withAlpha } from '../values/with-alpha';
import type { Dialect } from './dialect';
import { FIGMA } from './figma';
import { addAdjustment, addRewrite, listTokens, withoutExtension } from './rewrite';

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

export const withFigmaAliases: Dialect = (plan, reading) => {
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
