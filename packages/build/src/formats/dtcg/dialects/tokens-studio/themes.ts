// A Tokens Studio export: its sets, which of them each theme takes (`$themes`), and in what order
// (`$metadata`).
import { basename, dirname, relative, sep } from 'node:path';
import { didYouMean, isJsonObject } from '@huewright/diagnostics';
import { contextIn, THEME, type Choice, type Modifier } from '../../../../sets/choices';
import { childOf, childrenOf, sourceOf, type Place, type TokenSource } from '../../document/place';
import type { Reading } from '../../document/reading';
import { namesIn } from '../../document/references';
import { planSet, type Plan } from '../../resolver/plan';
import { byContext } from '../mode-names';

/** The names that the values in a group refer to. */
function referencesIn(place: Place): string[] {
  if (place.key !== 'value') return childrenOf(place).flatMap(referencesIn);
  return namesIn(JSON.stringify(place.value)).filter((name) => !/[":]/.test(name));
}

/** An export with no `$themes` shows its sets only by its references, which leave their names out. */
function refersWithinSets(root: Place, sets: Place[]): boolean {
  const starts = sets.flatMap(referencesIn).map((name) => name.split('.')[0] ?? '');
  const holdsAny = (place: Place): boolean =>
    starts.some((key) => childOf(place, key).value !== undefined);
  return !holdsAny(root) && sets.some(holdsAny);
}

/** The plan of a one-file export, or nothing for any other file. */
export function planStudioFile(root: Place, reading: Reading): Plan | undefined {
  const themes = childOf(root, '$themes');
  const metadata = childOf(root, '$metadata');
  const sets = childrenOf(root).filter(({ key, value }) => key[0] !== '$' && isJsonObject(value));
  const isMarked =
    themes.value !== undefined || childOf(metadata, 'tokenSetOrder').value !== undefined;
  if (!isMarked && !refersWithinSets(root, sets)) return undefined;
  return planStudio(new Map(sets.map((set) => [set.key, set])), themes, metadata, reading);
}

/** In a folder each file is a set, and is named by its path from `$themes.json`. */
export function planStudioFolder(roots: Place[], reading: Reading): Plan {
  const named = (name: string): Place | undefined =>
    roots.find(({ file }) => basename(file.path) === name);
  const themes = named('$themes.json');
  const metadata = named('$metadata.json');
  const folder = dirname((themes ?? metadata)?.file.path ?? '');
  const nameOf = ({ file }: Place): string =>
    relative(folder, file.path)
      .split(sep)
      .join('/')
      .replace(/\.(json[c5]?|ya?ml)$/i, '');
  const sets = roots.filter((root) => root !== themes && root !== metadata);
  return planStudio(new Map(sets.map((root) => [nameOf(root), root])), themes, metadata, reading);
}

interface Theme {
  name: string;
  group: string;
  /** The sets that it takes. A source set is there to be referred to, so an enabled one wins. */
  statuses: Map<string, unknown>;
}

const refuse = (place: Place, message: string, reading: Reading): undefined =>
  reading.error(place, 'invalid-theme', message);

const STATUSES = ['enabled', 'source', 'disabled'];

function readTheme(place: Place, setNames: string[], reading: Reading): Theme | undefined {
  const { name, group, selectedTokenSets } = isJsonObject(place.value) ? place.value : {};
  if (typeof name !== 'string' || !isJsonObject(selectedTokenSets))
    return refuse(place, 'A theme needs a "name" and "selectedTokenSets".', reading);
  const statuses = new Map<string, unknown>();
  for (const selection of childrenOf(childOf(place, 'selectedTokenSets'))) {
    const { key, value } = selection;
    if (!STATUSES.includes(String(value))) {
      reading.refuseChoice(selection, 'invalid-theme', 'The status of a set', STATUSES);
    } else if (value !== 'disabled' && !setNames.includes(key)) {
      const message = `There is no set "${key}", so its themes go without it.${didYouMean(key, setNames)}`;
      reading.warnOnce(selection, 'unknown-set', message);
    } else if (value !== 'disabled') statuses.set(key, value);
  }
  return { name, group: typeof group === 'string' && group ? group : THEME, statuses };
}

function readThemes(list: Place | undefined, setNames: string[], reading: Reading): Theme[] {
  if (list?.value === undefined) return [];
  if (!Array.isArray(list.value)) return refuse(list, '"$themes" must be a list.', reading) ?? [];
  const themes: Theme[] = [];
  for (const place of childrenOf(list)) {
    const theme = readTheme(place, setNames, reading);
    if (themes.some(({ name, group }) => name === theme?.name && group === theme.group))
      refuse(place, `Two themes of one group are called "${theme?.name}". Rename one.`, reading);
    else if (theme) themes.push(theme);
  }
  return themes;
}

/** Each group of themes is a modifier, and its themes are the contexts. */
const toModifiers = (themes: Theme[]): [Modifier, Map<string, Theme>][] =>
  [...new Set(themes.map(({ group }) => group))].map((name) => {
    const own = themes.filter(({ group }) => group === name);
    const contexts = byContext(own, (theme) => theme.name);
    return [{ name, contexts: [...contexts.keys()] }, contexts];
  });

/** All the sets in one mode, those that `$metadata` lists first. */
function planWithoutThemes(sets: Map<string, Place>, listed: string[]): Plan {
  const order = [...new Set([...listed, ...sets.keys()])];
  const sorted = [...sets].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
  return planSet(sorted.map(([name, place]) => sourceOf(place, { label: `the set "${name}"` })));
}

function planStudio(
  sets: Map<string, Place>,
  list: Place | undefined,
  metadata: Place | undefined,
  reading: Reading,
): Plan {
  for (const place of [...sets.values(), list, metadata])
    if (place) reading.readAs(place, 'Tokens Studio');
  if (sets.size === 0) {
    const message = 'There are no token sets here. For an export of many files, name their folder.';
    return refuse(list ?? reading.root, message, reading) ?? planSet([]);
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
  const groups = new Map(toModifiers(themes));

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
