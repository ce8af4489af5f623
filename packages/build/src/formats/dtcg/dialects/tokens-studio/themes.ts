// `$themes` says which sets each theme takes, and `$metadata` in what order.
import { didYouMean, isJsonObject } from '@huewright/diagnostics';
import { contextIn, THEME, type Choice, type Modifier } from '../../../../sets/choices';
import { childOf, childrenOf, type Place } from '../../document/place';
import type { Reading } from '../../document/reading';
import { sourceOf } from '../../document/token-source';
import { planSet, type Plan } from '../../resolver/plan';
import { byContext } from '../mode-names';

export interface Project {
  sets: Map<string, Place>;
  themes?: Place;
  metadata?: Place;
}

interface Theme {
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

function readThemes(list: Place | undefined, setNames: string[], reading: Reading): Theme[] {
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

/** Each group of themes is a modifier, and its themes are the contexts. */
function toModifiers(themes: Theme[]): Map<Modifier, Map<string, Theme>> {
  const groups = [...new Set(themes.map(({ group }) => group))];
  return new Map(
    groups.map((name) => {
      const contexts = byContext(
        themes.filter(({ group }) => group === name),
        (theme) => theme.name,
      );
      return [{ name, contexts: [...contexts.keys()] }, contexts];
    }),
  );
}

export function planStudio({ sets, themes: list, metadata }: Project, reading: Reading): Plan {
  for (const place of [...sets.values(), list, metadata])
    if (place) reading.readAs(place, 'Tokens Studio');
  if (sets.size === 0) {
    const message = 'There are no token sets here. For an export of many files, name their folder.';
    reading.error(list ?? reading.root, 'invalid-theme', message);
    return planSet([]);
  }
  const stated = metadata && childOf(metadata, 'tokenSetOrder').value;
  const listed = (Array.isArray(stated) ? stated : []).filter((name) => sets.has(name));
  const themes = readThemes(list, [...sets.keys()], reading);
  const selected = themes.flatMap(({ statuses }) => [...statuses.keys()]);
  const order = [...new Set<string>([...listed, ...selected, ...sets.keys()])];
  const places = order.flatMap((name) =>
    sets.has(name) ? [[name, sets.get(name) as Place] as const] : [],
  );
  if (themes.length === 0)
    return planSet(places.map(([name, place]) => sourceOf(place, { label: `the set "${name}"` })));

  const describe = (names: string): string => `No theme takes the set ${names}, so it is left out.`;
  for (const [name, place] of places)
    if (!selected.includes(name)) reading.warnOfName(place, 'unused-set', name, describe);
  const sources = new Map(
    places
      .filter(([name]) => selected.includes(name))
      .map(([name, place]) => [name, sourceOf(place, { isContext: true })]),
  );
  const groups = toModifiers(themes);

  function setsFor(choice: Choice): string[] {
    const chosen = [...groups].map(([modifier, contexts]) =>
      contexts.get(contextIn(choice, modifier)),
    );
    // With no stated order, the chosen themes list their own sets in order.
    const own = chosen.flatMap((theme) => [...(theme?.statuses.keys() ?? [])]);
    const taken = [...new Set([...listed.filter((name) => own.includes(name)), ...own])];
    const isEnabled = (name: string): boolean =>
      chosen.some((theme) => theme?.statuses.get(name) === 'enabled');
    return [...taken.filter((name) => !isEnabled(name)), ...taken.filter(isEnabled)];
  }

  return {
    modifiers: [...groups.keys()],
    sources: [...sources.values()],
    sourcesFor: (choice) => setsFor(choice).flatMap((name) => sources.get(name) ?? []),
  };
}
