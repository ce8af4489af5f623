// Which of a column's categories are keys, and in what order.
import { createCodeTest, identify, isBlank, type Reading } from '../column/cell';
import type { Categories, Tally } from '../column/column';
import { choose } from '../options';
import { otherColour } from '../ramps/greys';
import { categoricalScale, type CategoricalScale, type Key } from './categorical';
import {
  coloursByKey,
  coloursInOrder,
  isByKey,
  orderedColours,
  readColours,
  sortNaturally,
  takesRamp,
} from './category-colours';
import type { Colours } from './category-colours';
import { checkWholeNumber, refuseGiven, type ColourScaleOptions } from './options';

const keysOf = (tallies: Tally[]): Key[] => tallies.map(({ key }) => key);

/** A locale says how text is written, and the number 1.125 is not text. */
const wordingOf = ({ tallies, reading }: Categories): Reading =>
  [...tallies.values()].some(({ key }) => typeof key === 'string') ? reading : {};

const commonestFirst = (tallies: Tally[]): Tally[] => tallies.toSorted((a, b) => b.rows - a.rows);

// Unicode takes these strokes for parts of the letter.
const STROKED: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ı: 'i' };

export const fold = (key: string): string =>
  key
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\s\u200bøłđı]|[\u0300-\u036f]/g, (mark) => STROKED[mark] ?? '');

/** Throws for a key that an option lacks, but has with other capitals, spaces or accents. */
function refuseMisspelt(ids: Iterable<string>, option: string, given: string[]): void {
  const byFold = new Map(given.map((key) => [fold(key), key]));
  for (const id of ids) {
    const meant = byFold.get(fold(id));
    if (meant !== undefined && !given.includes(id))
      throw new RangeError(
        `The option "${option}" has "${meant}", but there is a key "${id}". Spell them alike, or list both.`,
      );
  }
}

/** The keys in `domain`, then Other if there is to be one. */
function declaredKeys(
  { tallies, reading }: Categories,
  options: ColourScaleOptions,
  other?: string,
): Key[] {
  const { domain } = options;
  refuseGiven(options, ['top', 'order'], 'has no use when "domain" gives the keys');
  const isCode = createCodeTest(reading);
  if (!Array.isArray(domain) || domain.length === 0)
    throw new TypeError('The option "domain" must be a list of the keys.');
  const keys: Key[] = domain
    .filter((key) => !isBlank(key) && !isCode(key))
    .map((key) => (typeof key === 'string' ? key.trim() : key));
  const ids = keys.map(identify);
  refuseMisspelt(tallies.keys(), 'domain', ids);
  if (other !== undefined) return ids.includes(other) ? keys : [...keys, other];

  const strays = [...tallies.keys()].filter((id) => !ids.includes(id));
  if (strays.length === 0) return keys;
  const named = strays.slice(0, 5).join('", "');
  throw new RangeError(
    `The option "domain" lacks "${named}"${strays.length > 5 ? ' and more' : ''}. Add to it, list codes in "missing", or group the rest with { other: "Other" }.`,
  );
}

/** The keys that the data has, then Other if any are grouped under it. */
function foundKeys(
  column: Categories,
  options: ColourScaleOptions,
  chosen?: Colours,
): [keys: Key[], groups: boolean] {
  const { tallies } = column;
  const { top, order, other = 'Other' } = options;
  let kept = [...tallies.values()];
  if (chosen?.has(other)) kept = kept.filter(({ key }) => chosen.has(identify(key)));
  if (top !== undefined) {
    checkWholeNumber('top', top, 1, Infinity);
    kept = commonestFirst(kept.filter(({ key }) => key !== other)).slice(0, top);
  } else if (chosen) {
    const ids = [...chosen.keys(), ...tallies.keys()];
    kept.sort((a, b) => ids.indexOf(identify(a.key)) - ids.indexOf(identify(b.key)));
  }

  const groups = kept.length < tallies.size;
  if (groups) kept = kept.filter(({ key }) => key !== other);
  const natural = (all: Tally[]): Tally[] =>
    sortNaturally(keysOf(all).map(identify), wordingOf(column), options).map(
      (id) => tallies.get(id) as Tally,
    );
  if (order !== undefined)
    kept = choose('order', { frequency: commonestFirst, natural }, order)(kept);
  return [groups ? [...keysOf(kept), other] : keysOf(kept), groups];
}

/** The categorical scale of a column. It never starts its colours again. */
export function scaleOfCategories(
  column: Categories,
  options: ColourScaleOptions,
): CategoricalScale<Key> {
  const { mode, top, colours, domain, order, unknown, other = 'Other' } = options;
  const { tallies, seen, reading } = column;
  const given = colours === undefined ? undefined : readColours(colours);
  const chosen = isByKey(colours) ? given : undefined;
  const isDeclared = domain !== undefined;
  const hasOther = options.other !== undefined || !!chosen?.has(other);
  const [listed, groups] = isDeclared
    ? [declaredKeys(column, options, hasOther ? other : undefined), hasOther]
    : foundKeys(column, options, chosen);
  const rampFor = (all: string[]): Colours | undefined =>
    takesRamp(options)
      ? orderedColours(all, groups ? other : undefined, wordingOf(column), options)
      : undefined;
  // A ramp puts "Don't know" last.
  const places = [...(rampFor(listed.map(identify))?.keys() ?? [])];
  const keys = listed.toSorted((a, b) => places.indexOf(identify(a)) - places.indexOf(identify(b)));
  const ids = [...new Set(keys.map(identify))];
  if (chosen) refuseMisspelt([...tallies.keys(), ...ids], 'colours', [...chosen.keys()]);

  // An Other that was declared among the keys takes a colour as they do.
  const isGroup = (id: string): boolean =>
    groups && id === other && !domain?.some((key) => key === other);

  function paint(all: string[], fixed = chosen): string[] {
    const series = all.filter((id) => !isGroup(id));
    const found = fixed
      ? coloursByKey(series, fixed, options)
      : (rampFor(all) ?? coloursInOrder(series, given, options));
    return all.map((id) => found.get(id) ?? otherColour(mode));
  }

  // Declared keys keep their colours, whatever domain is set later.
  const declared = isDeclared
    ? new Map(paint(ids).map((colour, i) => [ids[i] as string, colour]))
    : undefined;
  const isWaiting = (id: string): boolean => !tallies.has(id) && !(groups && top !== undefined);
  return categoricalScale(
    {
      mode,
      reading,
      seen,
      coloursOf: (all) => paint(all.map(identify), declared),
      mayRepeat: true,
      chosen: declared ?? new Map([...(chosen ?? [])].filter(([id]) => isWaiting(id))),
      other: groups ? other : undefined,
      otherColour: (groups ? declared : chosen)?.get(other),
      isClosed: isDeclared,
      ordered: isDeclared || order !== undefined,
    },
    { keys, unknown },
  );
}
