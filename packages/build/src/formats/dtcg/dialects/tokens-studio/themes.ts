// `$themes` says which sets each theme takes, and `$metadata` in what order.
import { contextIn, type Choice, type Modifier } from '../../../../sets/choices';
import { childOf, type Place } from '../../document/place';
import type { Reading } from '../../document/reading';
import { sourceOf, type TokenSource } from '../../document/token-source';
import { planSet, type Plan } from '../../resolver/plan';
import { byContext } from '../mode-names';
import type { Project } from './project';
import { readThemes, type Theme } from './read-themes';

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

/** All the sets in one mode, those that `$metadata` lists first. */
function planWithoutThemes(sets: Map<string, Place>, listed: string[]): Plan {
  const order = [...new Set([...listed, ...sets.keys()])];
  const sorted = [...sets].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
  return planSet(sorted.map(([name, place]) => sourceOf(place, { label: `the set "${name}"` })));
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
  if (themes.length === 0) return planWithoutThemes(sets, listed);

  const sources = new Map<string, TokenSource>();
  const describe = (names: string): string => `No theme takes the set ${names}, so it is left out.`;
  for (const [name, place] of sets) {
    if (selected.includes(name)) sources.set(name, sourceOf(place, { isContext: true }));
    else reading.warnOfName(place, 'unused-set', name, describe);
  }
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
