// The order of categories. The library finds a natural one, and takes any other as a `domain`.
import { isOffScale, naturalOrder } from '#packages/d3/src/column/natural-order';
import { notationOf } from '#packages/d3/src/column/numbers';
import { fold } from '#packages/d3/src/scale/categories';
import type { Cell, ColourScaleOptions } from '@huewright/d3';
import { groupSort } from 'd3';
import { findLocale } from '../column/locales';
import { AREA_CODE, type Column } from '../column/read-column';
import type { Order, ScaleChoices } from './choices';

/** More categories than this cannot be told apart on a ramp. */
export const MOST_ORDERED = 24;
export const OTHER = 'Other';
// Answers that run from little to much, with no side against.
const AMOUNT = /\b(never|rarely|sometimes|often|always|low|high)\b/i;
// DE, NO and SE are countries far more often than they are months.
const INITIALS = /^\p{Lu}{2}$/u;

const presentKeys = ({ values }: Column): string[] =>
  values.filter((value) => typeof value === 'string');

/** In the order of the table. */
export const keysOf = (column: Column): string[] => [...new Set(presentKeys(column))];

/** The natural order of a column's categories. */
export interface Sense {
  keys: string[];
  /** The one that it takes to understand them, if English does not do. */
  locale?: string;
  /** Whether they lie either side of a middle, as "Agree" and "Disagree" do. */
  hasSides: boolean;
}

export function senseOf(column: Column): Sense | undefined {
  const keys = keysOf(column);
  if (keys.length > MOST_ORDERED) return undefined;
  if (keys.some((key) => AREA_CODE.test(key)) || keys.every((key) => INITIALS.test(key)))
    return undefined;
  const orderIn = (locale?: string): ReturnType<typeof naturalOrder> =>
    naturalOrder(keys, locale ? { notation: notationOf(locale) } : {});
  // Two names, such as Mar and Sam, are days of the week in some language.
  const mayBeForeign = keys.length > 2 && !orderIn();
  const locale = mayBeForeign ? findLocale((each) => orderIn(each) !== undefined) : undefined;
  const found = orderIn(locale);
  if (!found || found.keys.length < 2) return undefined;
  const hasSides = found.steps ? !keys.some((key) => AMOUNT.test(key)) : found.zero !== undefined;
  return { keys: [...found.keys, ...found.offScale], locale, hasSides };
}

/** The order that was chosen, if the column still allows it. */
export function orderOf(column: Column, { order = 'natural' }: ScaleChoices): Order {
  return order === 'natural' && !senseOf(column) ? 'table' : order;
}

/** The group of the rest stays last, and on a ramp so do "Don't know" and the like. */
export const isPinned = (key: string, { palette, top, other }: ColourScaleOptions): boolean =>
  palette ? isOffScale(key) : key === OTHER && (top ?? other) !== undefined;

export function categoryOptions(
  column: Column,
  choices: ScaleChoices,
  paint: Pick<ColourScaleOptions, 'palette'> & { colours?: string[] },
): ColourScaleOptions {
  const [keys, order, sense] = [keysOf(column), orderOf(column, choices), senseOf(column)];
  const room = paint.colours?.length ?? Infinity;
  const isCrowded = keys.length > room;
  const options = { type: 'categorical', ...paint } as const;
  const locale = sense?.locale && { locale: sense.locale };

  if (order === 'own') {
    const byRows = groupSort(presentKeys(column), ({ length }) => -length, String);
    const all = new Set([...choices.keys.filter((key) => keys.includes(key)), ...byRows]);
    if (!isCrowded) return { ...options, domain: [...all], ...locale };
    all.delete(OTHER);
    return { ...options, domain: [...all].slice(0, room), other: OTHER };
  }
  const top = isCrowded && { top: room };
  if (order !== 'table') return { ...options, order, ...top, ...locale };
  return paint.palette ? { ...options, domain: keys } : { ...options, ...top };
}

/**
 * The library takes "labour" outside a domain that has "Labour" for a slip, and refuses it. The tab
 * has told the user of the pair, so here it joins the other categories that have no colour.
 */
export function withoutClashes(
  cells: Cell[],
  { domain, other, missing = [] }: ColourScaleOptions,
): Cell[] {
  if (!domain || !other) return cells;
  const known = new Set<unknown>([...domain, ...missing]);
  const folded = new Set(domain.map((key) => fold(String(key))));
  const clashes = new Set(
    [...new Set(cells)].filter(
      (cell) => cell && !known.has(cell) && folded.has(fold(String(cell))),
    ),
  );
  return cells.map((cell) => (clashes.has(cell) ? other : cell));
}

/**
 * The palette, rearranged so that a category called "Labour" takes the colour of that name.
 *
 * @param keys In the order in which they take the colours.
 */
export function matchedByName(colours: string[], names: string[], keys: string[]): string[] {
  const folded = names.map(fold);
  const free = new Set(colours.keys());
  const named = keys.map((key) => {
    const place = folded.indexOf(fold(key));
    return free.delete(place) ? place : undefined;
  });
  const rest = [...free];
  return colours.map((_, i) => colours[named[i] ?? rest.shift()!]!);
}
