import { didYouMean, isJsonObject } from '@huewright/diagnostics';
import { THEME } from '../../../../sets/choices';
import { childOf, childrenOf, type Place } from '../../document/place';
import type { Reading } from '../../document/reading';

export interface Theme {
  name: string;
  group: string;
  /** The sets that it takes. A source set is there to be referred to, so an enabled one wins. */
  statuses: Map<string, unknown>;
}

const STATUSES = ['enabled', 'source', 'disabled'];

function readTheme(place: Place, setNames: string[], reading: Reading): Theme | undefined {
  const { name, group, selectedTokenSets } = isJsonObject(place.value) ? place.value : {};
  if (typeof name !== 'string' || !isJsonObject(selectedTokenSets))
    return reading.error(place, 'invalid-theme', 'A theme needs a "name" and "selectedTokenSets".');
  const statuses = new Map<string, unknown>();
  for (const selection of childrenOf(childOf(place, 'selectedTokenSets'))) {
    const { key, value } = selection;
    if (!STATUSES.includes(String(value))) {
      const message = `The status of a set must be one of ${STATUSES.join(', ')}.${didYouMean(String(value), STATUSES)}`;
      reading.error(selection, 'invalid-theme', message);
    } else if (value !== 'disabled' && !setNames.includes(key)) {
      const message = `There is no set "${key}", so its themes go without it.${didYouMean(key, setNames)}`;
      reading.warnOnce(selection, 'unknown-set', message);
    } else if (value !== 'disabled') statuses.set(key, value);
  }
  return { name, group: typeof group === 'string' && group ? group : THEME, statuses };
}

export function readThemes(list: Place | undefined, setNames: string[], reading: Reading): Theme[] {
  if (list?.value === undefined) return [];
  if (!Array.isArray(list.value))
    return reading.error(list, 'invalid-theme', '"$themes" must be a list.') ?? [];
  const themes: Theme[] = [];
  for (const place of childrenOf(list)) {
    const theme = readTheme(place, setNames, reading);
    if (themes.some(({ name, group }) => name === theme?.name && group === theme.group))
      reading.error(
        place,
        'invalid-theme',
        `Two themes of one group are called "${theme?.name}". Rename one.`,
      );
    else if (theme) themes.push(theme);
  }
  return themes;
}
