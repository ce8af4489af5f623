// A token's value is itself a list by mode: GitLab's `{ default, dark }`, or Spectrum's `sets`, which
// arrive here as `{ sets: { light, dark } }`. Lists may stand inside each other.
import { isJsonObject } from '@huewright/diagnostics';
import { isDarkMode } from '@huewright/tokens';
import type { Choice } from '../../../sets/choices';
import { childOf, childrenOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import { mayBeColour, valueOf, type Leaf } from '../tokens/leaf';
import { addRewrite, listTokens, type Dialect } from './dialect';
import { listsModes, toContext } from './mode-names';
import { applyMode, bindModes, findMode, isSameMode, listModes } from './token-modes';

/** The key of the value for every mode that a list does not name. */
const DEFAULT = 'default';

const namedIn = (lists: Place[]): Place[] =>
  listModes(lists.flatMap(childrenOf)).filter(({ key }) => key !== DEFAULT);
const hasScheme = (axis: Place[]): boolean =>
  namedIn(axis).some(({ key }) => isSameMode(key, 'light') || isDarkMode(toContext(key)));
const areOneChoice = (a: Place, b: Place): boolean =>
  (hasScheme([a]) && hasScheme([b])) || namedIn([a]).some(({ key }) => findMode(b, key));

function listAt(place: Place, leaf: Leaf): Place | undefined {
  const sets = childOf(place, 'sets');
  if (isJsonObject(sets.value)) return sets;
  // To a font, `light` is a weight.
  const isList = listsModes(place.value) && (mayBeColour(leaf) || findMode(place, 'dark'));
  return isList ? place : undefined;
}

function listsIn(place: Place, leaf: Leaf): Place[] {
  const list = listAt(place, leaf);
  return list ? [list, ...childrenOf(list).flatMap((one) => listsIn(one, leaf))] : [];
}

const keysOf = ({ value }: Place): string => Object.keys(value as object).join();

/** Lists that share a mode make one choice, as light and dark are one, and desktop and mobile another. */
function groupByAxis(lists: Place[]): Place[][] {
  let axes: Place[][] = [];
  for (const list of new Map(lists.map((one) => [keysOf(one), one])).values()) {
    const joined = axes.filter((axis) => axis.some((one) => areOneChoice(one, list)));
    axes = [...axes.filter((axis) => !joined.includes(axis)), [...joined.flat(), list]];
  }
  return [...axes.filter(hasScheme), ...axes.filter((axis) => !hasScheme(axis))];
}

function nameFirst(axis: Place[]): string {
  const withDefault = axis.filter((list) => findMode(list, DEFAULT));
  if (hasScheme(axis))
    return withDefault.some((list) => findMode(list, 'light')) ? DEFAULT : 'light';
  return withDefault.length > 0 ? DEFAULT : (namedIn(axis)[0]?.key ?? DEFAULT);
}

/** A mode that a list lacks takes the nearest value, but a light mode never takes a dark one. */
function choose(list: Place, mode: string, { place }: Leaf, reading: Reading): Place | undefined {
  const stated = [mode, ...(isDarkMode(mode) ? ['dark'] : []), DEFAULT]
    .map((name) => findMode(list, name))
    .find((found) => found !== undefined);
  const nearest = stated ?? findMode(list, 'light');
  const describe = (names: string): string =>
    `There is no value for ${mode} in ${names}, so the one for light is used. Give one for each mode.`;
  if (nearest && !stated) reading.warnOfName(list, 'missing-in-mode', place.key, describe);
  return nearest;
}

export const dialect: Dialect = (start, reading) => {
  const lists = listTokens(start, reading).flatMap(({ leaf }) => listsIn(valueOf(leaf), leaf));
  for (const list of lists) reading.readAs(list, 'DTCG with modes inside $value');
  let plan = start;
  const modeByKeys = new Map<string, (choice: Choice) => string>();
  for (const axis of groupByAxis(lists)) {
    const bound = bindModes(plan, namedIn(axis), nameFirst(axis), reading);
    plan = bound.plan;
    for (const list of axis) modeByKeys.set(keysOf(list), bound.modeIn);
  }

  function settle(leaf: Leaf, choice: Choice): Leaf {
    const list = listAt(valueOf(leaf), leaf);
    if (!list) return leaf;
    // A token that only a `$ref` reaches made no axis, and goes by any context that it names.
    const mode =
      modeByKeys.get(keysOf(list))?.(choice) ??
      [...choice.values()].find((context) => findMode(list, context));
    const chosen = choose(list, mode ?? DEFAULT, leaf, reading);
    if (!chosen) return { ...leaf, isAbsent: true };
    return settle(applyMode({ ...leaf, value: chosen }, chosen), choice);
  }
  return addRewrite(plan, settle);
};
