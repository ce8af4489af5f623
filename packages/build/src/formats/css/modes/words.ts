// What a rule is for, by its `color-scheme` and the words in its classes and attributes.
import { parseCssColour } from '@huewright/colour';
import { MODE_NAMES, schemeNamed, type ModeName } from '@huewright/tokens';
import type { Marker } from '../cascade/page';
import type { Block } from '../stylesheet/stylesheet';
import { COLOUR_SCHEME } from '../stylesheet/syntax';
import { markersIn } from './markers';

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

/** The scheme that is a word in these markers, as in `.gl-dark` and `[data-acme-dark]`. */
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
