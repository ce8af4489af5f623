import { contrastRatio, parseColour, toHex } from '@huewright/colour';
import type { Report } from '@huewright/diagnostics';
import { ownBackgroundOf, valueIn, type Token, type TokenSet } from '@huewright/tokens';
import type { TokenFinder } from '../find-token';
import { pageColour } from '../page-colour';

const isDark = (colour: string): boolean =>
  contrastRatio('white', colour) >= contrastRatio('black', colour);

const pagesOf = (token: Token, modes: string[]): Record<string, string> =>
  Object.fromEntries(modes.map((mode) => [mode, valueIn(token, mode).colour]));

/** A cream page is a new home for the light colours, not for the dark ones, unless there are only those. */
function onColour(set: TokenSet, colour: string, finder: TokenFinder): TokenSet {
  const pages = set.modes.map((mode) => [mode, pageColour(set, mode, undefined, finder)] as const);
  const suits = (page: string): boolean => isDark(page) === isDark(colour);
  const suitsNone = !pages.some(([, page]) => suits(page));
  const moved = pages
    .filter(([, page]) => suitsNone || suits(page))
    .map(([mode]) => [mode, colour]);
  const ownPages = set.palettes.map((palette) => ownBackgroundOf(set, palette));
  const hasSuited = ownPages.some((own) => (own ? suits(own) : !suitsNone));
  const palettes = set.palettes.map((palette, i) => {
    const own = ownPages[i];
    return own && (suits(own) || !hasSuited) ? { ...palette, background: colour } : palette;
  });
  return { ...set, palettes, backgrounds: { ...set.backgrounds, ...Object.fromEntries(moved) } };
}

/** The set on the page that was asked for, which is a colour or a token's name. */
export function withPage(
  set: TokenSet,
  asked: string | undefined,
  finder: TokenFinder,
  report: Report,
): TokenSet {
  if (asked === undefined) return set;
  const token = finder.find(asked);
  if (parseColour(asked)) {
    const message = `The background "${asked}" is taken as the colour ${toHex(asked)}. For the token of that name, give its CSS variable.`;
    if (token) report({ severity: 'warning', code: 'ambiguous-background', message });
    return onColour(set, toHex(asked), finder);
  }
  if (token) {
    const palettes = set.palettes.map((palette) => ({ ...palette, background: undefined }));
    return { ...set, palettes, backgrounds: pagesOf(token, set.modes) };
  }
  const message = `The background "${asked}" is neither a colour nor a token here.${finder.suggest(asked)}`;
  report({ severity: 'error', code: 'unknown-token', message });
  return set;
}
