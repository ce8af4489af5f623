// Values that are made from other tokens, such as `rgba({ink}, 0.4)` or a colour with a modifier.
import { evaluateColour, needsBrowser, parseCssColour } from '@huewright/colour';
import { followReferences } from '@huewright/diagnostics';
import { notAColour, readColourText, withAlpha } from '../../shared/colour-text';
import { circularReference } from '../../shared/follow-aliases';
import type { Place } from '../document/place';
import type { Reading } from '../document/reading';
import { aliasIn, namesIn, replaceReferences } from '../document/references';
import type { Dereference } from '../tokens/dereference';
import type { Entry } from '../tokens/flatten';
import { valueOf, type Leaf } from '../tokens/leaf';
import { readColourObject } from '../tokens/read-colour';
import type { Scope } from '../tokens/scope';
import { calculate, simplify } from './arithmetic';

export interface Calculator {
  /** Gives a token its colour, unless something is wrong with it. */
  workOut(entry: Entry): void;
  /** The colour that a value inside `holder` stands for. */
  colourAt(place: Place, holder: Leaf): string | undefined;
}

const areKnown = <Value>(values: (Value | undefined)[]): values is Value[] =>
  !values.includes(undefined);

/** Puts values in place of the references in a text. Gives nothing after an error. */
type Fill = (text: string) => string | undefined;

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
function fillColourText(
  text: string,
  fill: Fill,
  doubt: (message: string) => void,
): string | undefined {
  const [, name, inside = ''] = COMMA_FORM.exec(text) ?? [];
  const written = splitArguments(inside);
  if (!name || written.length < 2) return fill(text);
  const parts = written.map(fill);
  if (!areKnown(parts)) return undefined;

  const [first = '', second = ''] = parts;
  const isColour = parseCssColour(first) || (aliasIn(written[0]) && needsBrowser(first));
  const alpha = parts.length === 2 && isColour ? calculate(second) : undefined;
  if (alpha !== undefined && alpha >= 0 && alpha <= 1) return withAlpha(first, alpha);
  return withPercentages(`${name}(${parts.map((part) => simplify(part, doubt)).join(', ')})`);
}

/** Text with no references left as a colour: worked out, or kept for a browser. */
function toColour(text: string | undefined, place: Place, reading: Reading): string | undefined {
  if (text === undefined) return undefined;
  const known = readColourText(text) ?? evaluateColour(text);
  if (known !== undefined || needsBrowser(text)) return known ?? text.trim();
  const message = text.match(HSL_START)?.some((start) => /,[\s\d.]+(,|$)/.test(start))
    ? `"${text}" may hold fractions or percentages. Write its saturation and lightness with %.`
    : notAColour(text);
  return reading.error(place, 'invalid-colour', message);
}

function toNumber(text: string | undefined, place: Place, reading: Reading): number | undefined {
  if (text === undefined) return undefined;
  const message = `"${text}" is not a number. Write one such as 0.4 or 40%, or a sum of number tokens.`;
  return calculate(text) ?? reading.error(place, 'invalid-value', message);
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
export function createCalculator(scope: Scope, dereference: Dereference): Calculator {
  const { reading } = scope;
  const values = new Map<Entry, string | undefined>();

  function tokensAt(place: Place, holder: Leaf): Entry[] {
    const target = scope.targetOf(place, holder);
    if (target !== undefined) return target ? [target] : [];
    const { value } = dereference(place, holder) ?? {};
    if (typeof value !== 'string') return [];
    return namesIn(value).flatMap((name) => scope.byName(name, place, holder) ?? []);
  }

  const known = (entry: Entry): string | undefined => entry.colour ?? values.get(entry);

  const doubtAt = (place: Place) => (message: string) =>
    reading.warnOnce(place, 'ambiguous-sum', message);

  function fill(text: string, place: Place, holder: Leaf): string | undefined {
    let isWhole = true;
    const filled = replaceReferences(text, (name) => {
      const entry = scope.byName(name, place, holder) ?? scope.refuseName(name, place);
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
      return target ? known(target) : scope.refuseName(aliasIn(written.value) ?? '', written);
    const place = dereference(written, holder);
    if (!place) return undefined;
    const { value } = place;
    if (typeof value === 'number') return String(value);
    if (typeof value === 'string')
      return fillColourText(value, (text) => fill(text, place, holder), doubtAt(place));
    return readColourObject(place, (part) => dereference(part, holder), reading);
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
    let colour = toColour(text, place, reading);
    for (const adjustment of leaf.adjustments ?? []) {
      const numbers = adjustment.numbers.map((at) => toNumber(textAt(at, leaf), at, reading));
      const colours = (adjustment.colours ?? []).map((at) =>
        toColour(textAt(at, leaf), at, reading),
      );
      colour =
        colour && areKnown(numbers) && areKnown(colours)
          ? adjustment.apply(colour, numbers, colours)
          : undefined;
    }
    return (entry.colour = colour);
  }

  const workOut = followReferences<Entry>({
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
    workOut,
    colourAt(place, holder) {
      for (const entry of tokensAt(place, holder)) workOut(entry);
      return toColour(textAt(place, holder), place, reading);
    },
  };
}
