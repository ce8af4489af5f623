import { contrastRatio, parseCssColour, toHex, toOklch } from '@huewright/colour';
import {
  backgroundOf,
  valueIn,
  type ChartPalette,
  type Token,
  type TokenSet,
} from '@huewright/tokens';
import { nameOf, toWords } from '../find-token';
import { keptPageOf } from '../kept-page';
import { BODY_TEXT, DISABLED, HAS_ROLE, NOT_TEXT, PAIRS, TEXT_RANK } from './conventions';
import type { Names } from './names';
import { pageToken } from './page';

/** Text, and what it stands on. */
export type TokenPair = [text: Token, background: Token];

const LEAST_CHROMA = 0.03;
const SAME_HUE = 30;

/** A token for colours that the set holds in none. */
const standIn = (name: string, modes: string[], colourIn: (mode: string) => string): Token => ({
  id: '',
  path: [name],
  layer: 'raw',
  values: Object.fromEntries(modes.map((mode) => [mode, { colour: colourIn(mode) }])),
});

/** The page as a token: the first of `likely` that holds it in every mode, if one does. */
export function pageAsToken(set: TokenSet, likely: (Token | undefined)[], names: Names): Token {
  const pageIn = (mode: string): string => backgroundOf(set, mode);
  const spell = (colour: string): string => (parseCssColour(colour) ? toHex(colour) : colour);
  const painted = set.tokens.find(({ id }) => id === keptPageOf(set)?.background);
  const own = [...likely, painted, pageToken(names)].find(
    (token) =>
      token &&
      set.modes.every((mode) => spell(valueIn(token, mode).colour) === spell(pageIn(mode))),
  );
  return own ?? standIn('the page', set.modes, pageIn);
}

/** The colour that a stylesheet gives its body, or else the token that is named as that. */
export function findBodyText(set: TokenSet, { called }: Names): Token | undefined {
  const { text, colours = {} } = keptPageOf(set) ?? {};
  const painted = set.tokens.find(({ id }) => id === text);
  if (painted) return painted;
  if (set.modes.every((mode) => colours[mode]?.text))
    return standIn('body text', set.modes, (mode) => colours[mode]!.text!);
  // A name alone is too little to go by, on a page that is only a guess.
  return Object.keys(set.backgrounds ?? {}).length > 0 ? called(...BODY_TEXT)[0] : undefined;
}

/** Whether `danger-text` is `danger` itself, or a shade of it that is made to be read on the page. */
function isShade(name: string, pair: TokenPair, set: TokenSet): boolean {
  const mode = set.modes[0]!;
  const [text, base] = pair.map((token) => parseCssColour(valueIn(token, mode).colour));
  const page = parseCssColour(backgroundOf(set, mode));
  if (!text || !base || !page) return false;
  const [a, b] = [toOklch(text), toOklch(base)];
  const turn = Math.abs((a.h ?? 0) - (b.h ?? 0));
  const sharesHue = Math.min(a.c, b.c) > LEAST_CHROMA && Math.min(turn, 360 - turn) < SAME_HUE;
  const [isClose, isForPage] = [contrastRatio(text, base) < 3, contrastRatio(text, page) >= 4.5];
  // `muted` beside `muted-text`, where both can be read on the page, are two greys for text.
  const areInks = TEXT_RANK.test(name) && contrastRatio(base, page) >= 3;
  const isVariant = sharesHue && (isForPage || !/-(?:text|fg)(?:-color)?$/.test(name));
  return toHex(text) === toHex(base) || (isClose && (isVariant || (areInks && isForPage)));
}

/** The pairs that names point to, by the table of conventions. */
export function findPairs(set: TokenSet, names: Names): TokenPair[] {
  const page = pageToken(names);
  return [...names.all].flatMap(([name, token]): TokenPair[] => {
    if (DISABLED.test(name) || (NOT_TEXT.test(name) && !/(?:^|-)text(?:-|$)/.test(name))) return [];
    // Beside `led-off-color`, the `on` of `led-on-color` is a state.
    if (name.includes('-on-') && names.all.has(name.replace('-on-', '-off-'))) return [];
    for (const { text, on, mayBeShade } of PAIRS) {
      if (!text.test(name)) continue;
      const found = on
        .map((template) => name.replace(text, template))
        .find((one) => names.all.has(one));
      if (found === undefined) continue;
      const pair: TokenPair = [token, names.all.get(found)!];
      const isOwnRole =
        HAS_ROLE.test(found) && name.startsWith(`${found.replace(/-(?:default|base|main)$/, '')}-`);
      if (mayBeShade && (isOwnRole || isShade(name, pair, set))) return [];
      // `text-on-primary` is for the brand colour, even where the page is called `bg-primary`.
      return pair[1] === page && /on-primary$/.test(name) ? [] : [pair];
    }
    return [];
  });
}

/** The text colours that we write beside a palette's own, such as `label-categorical-1`, on its page. */
export function findLabels(
  { background }: ChartPalette,
  tokens: Token[],
  page: Token,
  { all }: Names,
): TokenPair[] {
  const under = background ? standIn('the dark page', ['light'], () => background) : page;
  return tokens.flatMap((token): TokenPair[] => {
    const words = toWords(nameOf(token)).split('-');
    const label = words
      .map((_, i) => all.get(words.toSpliced(i, 0, 'label').join('-')))
      .find(Boolean);
    return label ? [[label, under]] : [];
  });
}
