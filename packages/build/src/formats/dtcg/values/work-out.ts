// Values that are made from other tokens, such as `rgba({ink}, 0.4)` or a colour with a modifier.
import { evaluateColour, needsBrowser, parseCssColour } from '@huewright/colour';
import { followReferences } from '@huewright/diagnostics';
import { notAColour, readColourText, withAlpha } from '../../shared/colour-text';
import { circularReference } from '../../shared/follow-aliases';
import type { Place } from '../document/place';
import { aliasIn, namesIn, replaceReferences } from '../document/references';
import type { Entry } from '../tokens/flatten';
import { valueOf, type Adjustment, type Leaf } from '../tokens/leaf';
import { readColourObject } from '../tokens/read-colour';
import type { Surroundings } from '../tokens/read-entries';
import { calculate, simplify } from './arithmetic';

export interface Calculator {
  /** A token's colour, or the text of one of another type. Gives nothing after an error. */
  valueOfToken(entry: Entry): string | undefined;
  /** The colour that a value inside `holder` stands for. */
  colourAt(place: Place, holder: Leaf): string | undefined;
}

/** Puts values in place of the references in a text. Gives nothing after an error. */
type Fill = (text: string) => string | undefined;
type Doubt = (message: string) => void;

const HSL_START = /(hsla?\([^,()]+),\s*(\d*\.?\d+%?)\s*,\s*(\d*\.?\d+%?)(?=\s*[,)])/gi;
const COMMA_FORM = /^\s*(rgba?|hsla?)\(([^]*)\)\s*$/i;

/** Splits at the commas that stand in no brackets. */
function splitArguments(text: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: mark, index } of `${text},`.matchAll(/[(){},]/g)) {
    if (mark === '(' || mark === '{') depth++;
    else if (mark !== ',') depth--;
    else if (depth === 0) {
      parts.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  return parts;
}

/**
 * CSS's `hsl()` with commas needs two percentages, which Tokens Studio lets bare numbers stand for.
 * One up to 1 may be meant as a fraction, and is left to be refused, unless the other shows the scale.
 */
const withPercentages = (text: string): string =>
  text.replace(HSL_START, (whole, start: string, saturation: string, lightness: string) => {
    const largest = Math.max(Number(saturation) || 0, Number(lightness) || 0);
    if (largest > 0 && largest <= 1 && parseFloat(lightness) > 0) return whole;
    return `${start}, ${parseFloat(saturation)}%, ${parseFloat(lightness)}%`;
  });

/** Fills a colour's text in. `rgba({ink}, 0.4)` is no CSS, but design tools take it for an alpha. */
function fillColourText(text: string, fill: Fill, doubt: Doubt): string | undefined {
  const [, name, inside = ''] = COMMA_FORM.exec(text) ?? [];
  const written = splitArguments(inside);
  if (!name || written.length < 2) return fill(text);
  const parts = written.map(fill);
  if (!parts.every((part) => part !== undefined)) return undefined;

  const [first = '', second = ''] = parts;
  const isColour = parseCssColour(first) || (aliasIn(written[0]) && needsBrowser(first));
  const alpha = parts.length === 2 && isColour ? calculate(second) : undefined;
  if (alpha !== undefined && alpha >= 0 && alpha <= 1) return withAlpha(first, alpha);
  return withPercentages(`${name}(${parts.map((part) => simplify(part, doubt)).join(', ')})`);
}

/** Text with no references left as a colour: worked out, or kept for a browser. */
function toColour(text: string): string | undefined {
  const known = readColourText(text) ?? evaluateColour(text);
  return known ?? (needsBrowser(text) ? text.trim() : undefined);
}

/** References that each hold two more would fill the memory within thirty steps. */
const LONGEST_TEXT = 10_000;

export const isGradient = (value: unknown): boolean =>
  typeof value === 'string' && /^\s*[\w-]*gradient\(/i.test(value);

const operandsOf = (leaf: Leaf): Place[] => [
  valueOf(leaf),
  ...(leaf.adjustments ?? []).flatMap(({ numbers, colours = [] }) => [...numbers, ...colours]),
];

/** Works out values that are made from other tokens, each after all that it refers to. */
export function createCalculator({
  scope,
  dereference,
  reading,
  refuseName,
}: Surroundings): Calculator {
  const values = new Map<Entry, string | undefined>();

  function tokensAt(place: Place, holder: Leaf): Entry[] {
    const target = scope.targetOf(place, holder);
    if (target !== undefined) return target ? [target] : [];
    const { value } = dereference(place, holder) ?? {};
    if (typeof value !== 'string') return [];
    return namesIn(value).flatMap((name) => scope.byName(name, place, holder) ?? []);
  }

  const known = (entry: Entry): string | undefined => entry.colour ?? values.get(entry);

  const doubtAt =
    (place: Place): Doubt =>
    (message) =>
      reading.warnOnce(place, 'ambiguous-sum', message);

  function fill(text: string, place: Place, holder: Leaf): string | undefined {
    let isWhole = true;
    const filled = replaceReferences(text, (name) => {
      const entry = scope.byName(name, place, holder) ?? refuseName(name, place);
      const value = entry && known(entry);
      isWhole &&= value !== undefined;
      return value ?? '';
    });
    if (filled.length <= LONGEST_TEXT) return isWhole ? withPercentages(filled) : undefined;
    const message =
      'This value is over the limit of 10,000 characters once it is filled in. Shorten it.';
    return reading.error(place, 'limit-exceeded', message);
  }

  /** The text of a value, with its references filled in. */
  function textAt(written: Place, holder: Leaf): string | undefined {
    const target = scope.targetOf(written, holder);
    if (target !== undefined)
      return target ? known(target) : refuseName(aliasIn(written.value) ?? '', written);
    const place = dereference(written, holder);
    if (!place) return undefined;
    const { value } = place;
    if (typeof value === 'number') return String(value);
    if (typeof value === 'string')
      return fillColourText(value, (text) => fill(text, place, holder), doubtAt(place));
    return readColourObject(place, (part) => dereference(part, holder), reading);
  }

  function colourOfText(text: string | undefined, place: Place): string | undefined {
    if (text === undefined) return undefined;
    const colour = toColour(text);
    if (colour !== undefined) return colour;
    const message = text.match(HSL_START)?.some((start) => /,[\s\d.]+(,|$)/.test(start))
      ? `"${text}" may hold fractions or percentages. Write its saturation and lightness with %.`
      : notAColour(text);
    return reading.error(place, 'invalid-colour', message);
  }

  const colourIn = (place: Place, holder: Leaf): string | undefined =>
    colourOfText(textAt(place, holder), place);

  function numberIn(place: Place, holder: Leaf): number | undefined {
    const text = textAt(place, holder);
    if (text === undefined) return undefined;
    const message = `"${text}" is not a number. Write one such as 0.4 or 40%, or a sum of number tokens.`;
    return calculate(text) ?? reading.error(place, 'invalid-value', message);
  }

  function adjust(
    colour: string | undefined,
    adjustment: Adjustment,
    holder: Leaf,
  ): string | undefined {
    const numbers = adjustment.numbers.map((place) => numberIn(place, holder));
    const colours = (adjustment.colours ?? []).map((place) => colourIn(place, holder));
    if (colour === undefined || !numbers.every((one) => one !== undefined)) return undefined;
    return colours.every((one) => one !== undefined)
      ? adjustment.apply(colour, numbers, colours)
      : undefined;
  }

  function evaluate(entry: Entry): string | undefined {
    const { leaf, type, id } = entry;
    const place = valueOf(leaf);
    // A gradient's references are checked as a shadow's are, since no colour depends on them.
    const text = isGradient(place.value) ? String(place.value) : textAt(place, leaf);
    if (text === undefined || entry.target) return text;
    if (type !== 'color' && !leaf.adjustments) return simplify(text, doubtAt(place));
    if (isGradient(text)) {
      entry.type = 'gradient';
      const describe = (names: string): string =>
        `A gradient is no colour, so only DTCG output holds ${names}.`;
      reading.warnOfName(place, 'not-a-colour', id, describe);
      return text;
    }
    entry.isDerived = tokensAt(place, leaf).length > 0;
    let colour = colourOfText(text, place);
    for (const adjustment of leaf.adjustments ?? []) colour = adjust(colour, adjustment, leaf);
    return (entry.colour = colour);
  }

  const follow = followReferences<Entry>({
    // A broken chain of aliases has been told of.
    isSettled: (entry) => entry.colour !== undefined || entry.end === null || values.has(entry),
    targetsOf: ({ leaf }) => operandsOf(leaf).flatMap((place) => tokensAt(place, leaf)),
    settle: (entry) => void values.set(entry, evaluate(entry)),
    onCycle(trail, start) {
      const cycle = trail.slice(start);
      const place = cycle[0] ? valueOf(cycle[0].leaf) : reading.root;
      reading.report(place, circularReference(cycle.map(({ id }) => id)));
    },
  });

  return {
    valueOfToken(entry) {
      follow(entry);
      return known(entry);
    },
    colourAt(place, holder) {
      for (const entry of tokensAt(place, holder)) follow(entry);
      return colourIn(place, holder);
    },
  };
}
