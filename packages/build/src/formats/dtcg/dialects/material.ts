// The JSON that Material Theme Builder exports: bare colours, with the roles listed for each scheme.
import { createNamer, isJsonObject } from '@huewright/diagnostics';
import { THEME } from '../../../sets/choices';
import { childOf, childrenOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import { planInOrder, planModifier, planSet, type Plan } from '../resolver/plan';
import { byContext } from './mode-names';

/** What is the same in every scheme. */
const SHARED = ['seed', 'coreColors', 'palettes'];
const READ = [...SHARED, 'schemes', 'extendedColors'];

/** A colour as a token, or an object of colours as a group. It keeps its place in the file. */
function toTokens(place: Place): Place {
  const value = isJsonObject(place.value)
    ? Object.fromEntries(membersOf(place).map((one) => [one.key, one.value]))
    : { $type: 'color', $value: place.value };
  return { ...place, value };
}

const membersOf = (group: Place): Place[] =>
  childrenOf(group)
    .filter(({ value }) => value !== null)
    .map(toTokens);

/** The user's own colours. The export holds only the colour that each began with, and no roles. */
function readExtended(list: Place): Place {
  const nameOf = createNamer();
  const tokens = childrenOf(list).map((one) => [
    nameOf(String(childOf(one, 'name').value ?? '').trim() || one.key),
    toTokens(childOf(one, 'color')).value,
  ]);
  return { ...list, value: Object.fromEntries(tokens) };
}

export function planMaterial(root: Place, reading: Reading): Plan {
  reading.readAs(root, 'a Material Theme Builder export');
  const schemes = byContext(childrenOf(childOf(root, 'schemes')), ({ key }) => key);
  const contexts = new Map(
    [...schemes].map(([name, roles]) => [name, [{ members: membersOf(roles) }]]),
  );
  const shared = membersOf(root).filter(({ key }) => SHARED.includes(key));
  const describe = (names: string): string =>
    `The colours in ${names} are left out, since only today's exports are known. Export the theme again.`;
  for (const part of childrenOf(root))
    if (!READ.includes(part.key) && /"#[\da-f]{6}/i.test(JSON.stringify(part.value)))
      reading.warnOfName(part, 'unknown-key', part.key, describe);
  return planInOrder([
    planModifier({ name: THEME }, contexts),
    planSet([{ members: [...shared, readExtended(childOf(root, 'extendedColors'))] }]),
  ]);
}
