// Terrazzo and Cobalt: a token lists its values by mode in `$extensions.mode`.
import { isDeepStrictEqual } from 'node:util';
import { isDarkMode } from '@huewright/tokens';
import { childrenOf, type Place } from '../document/place';
import { aliasIn, toPointer } from '../document/references';
import { extensionOf, mayBeColour, valueOf, type Leaf } from '../tokens/leaf';
import { addRewrite, listTokens, type Dialect } from './dialect';
import { applyMode, bindModes, findMode, isSameMode, listModes } from './token-modes';

const EXTENSION = 'mode';

const modesOf = (leaf: Leaf): Place | undefined => extensionOf(leaf, EXTENSION);

/** What to call the mode of each `$value`: one that repeats them all, or else a name of its own. */
function nameDefault(leaves: Leaf[], names: string[]): string {
  const repeatsValue = (leaf: Leaf, mode: string): boolean => {
    const modes = modesOf(leaf);
    const listed = modes && findMode(modes, mode);
    return listed
      ? isDeepStrictEqual(listed.value, valueOf(leaf).value)
      : isSameMode(mode, 'light');
  };
  const light = names.find((name) => isSameMode(name, 'light'));
  const repeating = [light ?? [], names]
    .flat()
    .find((name) => leaves.every((leaf) => repeatsValue(leaf, name)));
  return repeating ?? (light ? 'default' : 'light');
}

/** Cobalt's `{a.b#dark}` is the value that a token has in one mode. */
function followModeAlias(leaf: Leaf, current: string, names: string[]): Leaf {
  const place = valueOf(leaf);
  const [, name, mode = ''] = /^(.+)#([^#]+)$/.exec(aliasIn(place.value) ?? '') ?? [];
  if (name === undefined || !names.includes(mode)) return leaf;
  const $ref = toPointer([...name.split('.'), '$extensions', EXTENSION, mode]);
  return {
    ...leaf,
    value: { ...place, value: isSameMode(mode, current) ? `{${name}}` : { $ref } },
  };
}

export const dialect: Dialect = (start, reading) => {
  const leaves = listTokens(start, reading)
    .map(({ leaf }) => leaf)
    .filter(modesOf);
  for (const { place } of leaves) reading.readAs(place, 'DTCG with $extensions.mode');
  // Modes that only sizes have, such as `mobile`, make no modes of colour.
  const colours = leaves.filter(mayBeColour);
  const numbers = leaves.filter(({ json, groupType }) => (json.$type ?? groupType) === 'number');
  const modesIn = (some: Leaf[]): Place[] =>
    some.flatMap((leaf) => modesOf(leaf) ?? []).flatMap(childrenOf);
  const named = listModes([
    ...modesIn(colours),
    ...modesIn(numbers).filter(({ key }) => isDarkMode(key)),
  ]);
  const names = named.map(({ key }) => key);
  const { plan, modeIn } = bindModes(start, named, nameDefault(colours, names), reading);

  return addRewrite(plan, (leaf, choice) => {
    const context = modeIn(choice);
    // A context of a resolver that no token names, such as `dark-high`, is still dark.
    const isNamed = names.some((name) => isSameMode(name, context));
    const mode = !isNamed && isDarkMode(context) ? 'dark' : context;
    const modes = modesOf(leaf);
    return followModeAlias(
      modes ? applyMode(leaf, findMode(modes, mode), EXTENSION) : leaf,
      mode,
      names,
    );
  });
};
