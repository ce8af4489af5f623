import { getExtendedCategoricalPalette } from '@huewright/tokens';
import {
  categoricalScale,
  refuseCount,
  type CategoricalScale,
  type CategoryRules,
  type Key,
} from '../categories';
import { variablesOf } from '../ramps/css-ramp';
import { spellCell } from '../values/column';
import { isBlank } from '../values/missing';
import { missingColour, otherColour } from './greys';
import {
  checkWholeNumber,
  type CategoryColours,
  type ColourScaleOptions,
  type ScaleMode,
} from './options';

const DEFAULT_COLOURS = 8;
const EXTENDED_COLOURS = 12;

interface Tally {
  key: Key;
  rows: number;
}

/** `4`, `4n` and `' 4 '` are one category. */
const identify = (value: unknown): string =>
  value instanceof Date ? value.toISOString() : String(value).trim();

export const isByKey = (colours: unknown): boolean =>
  colours instanceof Object && !Array.isArray(colours);

function builtInColours(mode: ScaleMode | undefined): string[] {
  if (mode !== 'css') return getExtendedCategoricalPalette(EXTENDED_COLOURS, mode);
  const extra = variablesOf('extended', EXTENDED_COLOURS, 1).slice(DEFAULT_COLOURS);
  return [...variablesOf('categorical', DEFAULT_COLOURS, 1), ...extra];
}

/** Every category in the order of its first row, and every distinct spelling in the column. */
function tally(cells: ArrayLike<unknown>): [Map<string, Tally>, unknown[]] {
  const tallies = new Map<string, Tally>();
  const seen = new Map<unknown, unknown>();
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (isBlank(cell)) {
      seen.set(typeof cell === 'string' ? cell : undefined, cell);
      continue;
    }
    const isPlain = typeof cell !== 'string' && (typeof cell !== 'object' || cell instanceof Date);
    const key = isPlain ? (cell as Key) : spellCell(cell, i);
    const id = identify(key);
    const entry = tallies.get(id) ?? { key, rows: 0 };
    entry.rows++;
    tallies.set(id, entry);
    if (typeof cell === 'object') seen.set(id, key);
    else seen.set(cell, cell);
  }
  return [tallies, [...seen.values()]];
}

function readColours(colours: CategoryColours): Map<string, string> {
  const entries = colours instanceof Map ? [...colours] : Object.entries(colours ?? {});
  if (!(colours instanceof Object) || entries.some(([, colour]) => typeof colour !== 'string'))
    throw new TypeError('The option "colours" must be a list of colours, or a map of them by key.');
  return new Map(entries.map(([key, colour]) => [identify(key), colour]));
}

function colourByKey(keys: Key[], chosen: Map<string, string>, other: string): string[] {
  const lacking = keys.map(identify).filter((id) => !chosen.has(id));
  if (lacking.length > 0)
    throw new RangeError(
      `The option "colours" has no colour for "${lacking.slice(0, 9).join('", "')}"${lacking.length > 9 ? ' and more' : ''}. Add them, or give "${other}" a colour to group them.`,
    );
  return keys.map((key) => chosen.get(identify(key)) as string);
}

/** The categorical scale of a column. It never starts its colours again. */
export function scaleOfCategories(
  cells: ArrayLike<unknown>,
  options: ColourScaleOptions,
): CategoricalScale<Key> {
  const { mode, top, colours, reverse, other = 'Other', unknown = missingColour(mode) } = options;
  if (top !== undefined) checkWholeNumber('top', top, 1, Infinity);
  const given = colours === undefined ? undefined : readColours(colours);
  const chosen = isByKey(colours) ? given : undefined;
  const list = given ? [...given.values()] : builtInColours(mode);
  const [tallies, seen] = tally(cells);

  let kept = [...tallies.values()];
  if (chosen?.has(other)) kept = kept.filter(({ key }) => chosen.has(identify(key)));
  const named = kept.filter(({ key }) => key !== other);
  if (top !== undefined) kept = named.toSorted((a, b) => b.rows - a.rows).slice(0, top);
  else if (chosen) {
    const order = [...chosen.keys()];
    kept.sort((a, b) => order.indexOf(identify(a.key)) - order.indexOf(identify(b.key)));
  }
  const groups = kept.length < tallies.size;
  const keys = kept.map(({ key }) => key).filter((key) => !(groups && key === other));

  function coloursOf(all: Key[]): string[] {
    const grouped: [string, string][] = groups ? [[other, otherColour(mode)]] : [];
    if (chosen) return colourByKey(all, new Map([...grouped, ...chosen]), other);
    const series = all.filter((key) => !(groups && key === other));
    if (series.length > list.length) refuseCount(series.length, list.length, ' with "top"');
    const used = list.slice(0, series.length);
    if (reverse) used.reverse();
    const paired = series.map((key, i): [string, string] => [identify(key), used[i] as string]);
    return colourByKey(all, new Map([...grouped, ...paired]), other);
  }

  const rules: CategoryRules = {
    identify,
    coloursOf,
    chosenFor: (value) => chosen?.get(identify(value)) ?? chosen?.get(other),
    mayRepeat: true,
    grey: missingColour(mode),
    other: groups ? other : undefined,
    seen,
  };
  return categoricalScale(rules, { keys: groups ? [...keys, other] : keys, unknown });
}
