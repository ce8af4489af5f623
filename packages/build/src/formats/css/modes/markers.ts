// The classes and attributes in a selector, and what their names say that a rule is for.
import { parseCssColour } from '@huewright/colour';
import { MODE_NAMES, schemeNamed, type ModeName } from '@huewright/tokens';
import { isTraversal, SelectorType, type Selector } from 'css-what';
import type { Marker, Tag } from '../cascade/match';
import type { Block } from '../stylesheet/stylesheet';
import { COLOUR_SCHEME } from '../stylesheet/syntax';

// Such as .dark, .dark-theme, .theme-dark, .is-dark, .darkMode, .tw-dark and .sl-theme-dark.
const SCHEME_CLASS =
  /^(?:(?:[a-z]+-)*(?:theme|mode|scheme|is|tw)[-_]*)?(light|dark)(?:[-_]*(?:theme|mode|scheme))?$/i;

const THEME_CLASS = /^theme[-_]+(.+)$|^(.+?)[-_]+theme$/i;

export const THEME = 'data-theme';

/** What a marker stands for. The class `theme-blue` makes the same choice as `data-theme="blue"`. */
export function meaningOf(marker: Marker): Marker {
  const [, after, before] = (marker.name === 'class' && THEME_CLASS.exec(marker.value)) || [];
  const value = after ?? before;
  return value === undefined ? marker : { ...marker, name: THEME, value };
}

export const isThemeClass = (marker: Marker): boolean =>
  meaningOf(marker) !== marker && !schemeOf(marker);

export const attributeOf = (marker: Marker): string => meaningOf(marker).name;

/** Whether a marker is a value of the theme's attribute, or a class that stands for one. */
export const isNamedTheme = (marker: Marker): boolean => attributeOf(marker) === THEME;

export const isAmong = ({ name, value }: Marker, markers: Marker[]): boolean =>
  markers.some((other) => other.name === name && other.value === value);

/** The colour scheme that a marker asks for by one of the usual names, which need no other proof. */
export function schemeOf({ name, value }: Marker): ModeName | undefined {
  const byValue = SCHEME_CLASS.exec(value)?.[1];
  if (name === 'class') return byValue ? schemeNamed(byValue) : undefined;
  // As in `<html data-dark>` and `<html dark="true">`.
  const byName = /^(?:true)?$/.test(value)
    ? SCHEME_CLASS.exec(name.replace(/^data-/, ''))?.[1]
    : '';
  return schemeNamed(byValue ?? byName ?? '');
}

function splitIntoCompounds(selector: Selector[]): Selector[][] {
  const compounds: Selector[][] = [[]];
  for (const part of selector) {
    if (isTraversal(part)) compounds.push([]);
    else compounds.at(-1)?.push(part);
  }
  return compounds;
}

/** The parts of a compound, with those inside `:is()`, `:where()` and `:host()`. */
function unwrap(compound: Selector[]): Selector[] {
  return compound.flatMap((part) =>
    part.type === SelectorType.Pseudo && part.name !== 'not' && Array.isArray(part.data)
      ? unwrap(part.data.flat())
      : [part],
  );
}

function markersOf(compound: Selector[]): Marker[] {
  const parts = unwrap(compound);
  const tags = parts.flatMap((part) =>
    part.type === SelectorType.Tag ? part.name.toLowerCase() : [],
  );
  const tag: Tag = tags.includes('body') && !tags.includes('html') ? 'body' : 'html';
  return parts.flatMap((part) =>
    part.type === SelectorType.Attribute
      ? { name: part.name.toLowerCase(), value: part.value, on: [tag] }
      : [],
  );
}

/**
 * The classes and attributes that a selector asks for. Each goes on `<html>`, unless it says `body`
 * or is a theme inside a scheme, as in `.dark .theme-blue`.
 */
export function markersIn(selector: Selector[]): Marker[] {
  const [outer = [], ...rest] = splitIntoCompounds(selector).map(markersOf);
  const place = (marker: Marker): Marker =>
    isThemeClass(marker) && outer.some(schemeOf) ? { ...marker, on: ['body'] } : marker;
  return [...outer, ...rest.flat().map(place)];
}

/** The markers that switch a selector off, as `.dark` does `:root:not(.dark)`. */
export function markersAgainst(selector: Selector[]): Marker[] {
  const turn = (part: Selector): Selector => {
    if (part.type !== SelectorType.Pseudo || !Array.isArray(part.data)) return part;
    if (part.name === 'not') return { ...part, name: 'is' };
    return { ...part, data: part.data.map((inner) => inner.map(turn)) };
  };
  const asked = markersIn(selector);
  return markersIn(selector.map(turn)).filter((marker) => !isAmong(marker, asked));
}

/** Whether a selector says that it is for the page, as `html.night` does and `.night` does not. */
export const namesPage = (selector: Selector[]): boolean =>
  unwrap(selector).some(
    (part) =>
      (part.type === SelectorType.Tag || part.type === SelectorType.Pseudo) &&
      /^(?:root|html|body)$/i.test(part.name),
  );

/** A marker on each element where the stylesheet expects it, which may be the body. */
export const placeAsKnown = (marker: Marker, known: Marker[]): Marker =>
  known.find((one) => isAmong(one, [marker])) ?? marker;

/** Every marker in the stylesheet, once. */
export function listMarkers(blocks: Block[]): Marker[] {
  const found = new Map<string, Marker>();
  for (const marker of blocks.flatMap(({ selectors }) => selectors.flatMap(markersIn))) {
    const key = `${marker.name}=${marker.value}`;
    found.set(key, { ...marker, on: [...new Set([...(found.get(key)?.on ?? []), ...marker.on])] });
  }
  return [...found.values()];
}

const THEME_WORD = /^(?:themes?|scheme|mode|skin|night|contrast)$/;
const NEGATION = /^no[nt]?$/;
const COMPONENT_WORDS = new Set(
  `alert badge banner bg block border btn button card carousel chip code cta dialog dropdown editor
  footer header hero icon input layer link logo menu modal nav navbar panel player popover prose
  section sidebar state switch table tag terminal text toast toggle tooltip variant widget`.split(
    /\s+/,
  ),
);

const split = (text: string): string[] =>
  text.split(/[^a-zA-Z\d]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());

const wordsOf = (markers: Marker[]): string[] =>
  markers.flatMap(({ name, value }) => split(`${name} ${value}`));

/** The scheme that is a word in these markers, as in `.gl-dark`. A component may be named so too. */
export function schemeInWords(markers: Marker[]): ModeName | undefined {
  const words = markers.flatMap(({ name, value }) =>
    split(/^(?:true)?$/.test(value) ? name : value),
  );
  const [scheme, other] = MODE_NAMES.filter((one) => words.includes(one));
  return other || words.some((word) => NEGATION.test(word)) ? undefined : scheme;
}

/** In `.dark-blue`, `.on-dark` and Tailwind's `.dark\:ring`, the word is no theme's name. */
export const usesWordOtherwise = (markers: Marker[]): boolean =>
  markers.some(({ value }) => {
    const [, shade = ''] = /\b(?:light|dark) (\w+)/.exec(split(value).join(' ')) ?? [];
    return !!parseCssColour(shade) || /\b(?:on|has)-(?:light|dark)|^dark:[\w-]+-/.test(value);
  });

export const schemeDeclaredIn = ({ declarations }: Block): ModeName | undefined =>
  schemeNamed(declarations.findLast(({ name }) => name === COLOUR_SCHEME)?.value ?? '');

export const schemeOfRule = (block: Block): ModeName | undefined =>
  schemeDeclaredIn(block) ?? schemeInWords(block.selectors.flatMap(markersIn));

export const namesTheme = (markers: Marker[]): boolean =>
  wordsOf(markers).some((word) => THEME_WORD.test(word));

/** `.btn-dark` names one, and so does a `.focus-ring-dark` that sets only `--bs-focus-ring-color`. */
export function namesComponent(markers: Marker[], variables: string[], onPage: string[]): boolean {
  const countIn = (names: string[], word: string): number =>
    names.filter((name) => split(name).includes(word, 1)).length;
  // A first word, or one that most of the page's variables have, is the prefix of a whole system.
  const isItsSubject = (word: string): boolean =>
    !THEME_WORD.test(word) &&
    !/^(?:|light|dark|colou?r)$/.test(word) &&
    countIn(variables, word) === variables.length &&
    countIn(onPage, word) * 2 < onPage.length;
  return wordsOf(markers).some((word) => COMPONENT_WORDS.has(word) || isItsSubject(word));
}
