import { isDarkPage, parseColour, parseCssColour, toHex } from '@huewright/colour';
import type { Report } from '@huewright/diagnostics';
import { hasValueIn, ownBackgroundOf, valueIn, type Token, type TokenSet } from '@huewright/tokens';
import type { TokenFinder } from '../find-token';
import { keptPageOf } from '../kept-page';
import { pageColour } from '../page-colour';
import { PAGE } from './conventions';
import type { Names } from './names';

type Pages = Record<string, string>;

function pagesOf(token: Token, set: TokenSet): Pages {
  const modes = set.modes.filter((mode) => hasValueIn(token, mode));
  return Object.fromEntries(modes.map((mode) => [mode, valueIn(token, mode).colour]));
}

export const isTranslucent = (colour: string): boolean =>
  !!parseCssColour(colour) && toHex(colour).length > 7;
export const isOpaque = (colour: string): boolean =>
  !!parseCssColour(colour) && !isTranslucent(colour);

/** The token whose name says that it is the page. */
export function pageToken({ called }: Names): Token | undefined {
  // Beside `text-primary`, it is the standard pairs' page and no brand colour.
  const standard = called('text-primary').length > 0 ? ['bg-primary'] : [];
  return called(...standard, ...PAGE).find(({ values }) =>
    Object.values(values).every(({ colour }) => isOpaque(colour)),
  );
}

/** What a stylesheet paints its body in, or else what the set says, or else what its names do. */
function findPages(set: TokenSet, names: Names): Pages {
  const token = pageToken(names);
  const painted = Object.entries(keptPageOf(set)?.colours ?? {}).flatMap(
    ([mode, { background }]) => (background && isOpaque(background) ? [[mode, background]] : []),
  );
  // One colour under every theme is a stand-in, until a script paints the page with the token.
  const isStandIn =
    token && painted.length > 1 && new Set(painted.map(([, colour]) => colour)).size === 1;
  return {
    ...(token && pagesOf(token, set)),
    ...set.backgrounds,
    ...(!isStandIn && Object.fromEntries(painted)),
  };
}

/** A cream page is a new home for the light colours, not for the dark ones, unless there are only those. */
function onColour(set: TokenSet, colour: string, finder: TokenFinder): TokenSet {
  const pages = set.modes.map((mode) => [mode, pageColour(set, mode, undefined, finder)] as const);
  const suits = (page: string): boolean => isDarkPage(page) === isDarkPage(colour);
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

/** The set on the page that was asked for, which is a colour or a token's name, or else on its own. */
export function withPage(
  given: TokenSet,
  asked: string | undefined,
  { names, finder, report }: { names: Names; finder: TokenFinder; report: Report },
): TokenSet {
  const set = { ...given, backgrounds: findPages(given, names) };
  if (asked === undefined) return set;
  const token = finder.find(asked);
  if (parseColour(asked)) {
    const message = `The background "${asked}" is taken as the colour ${toHex(asked)}. For the token of that name, give its CSS variable.`;
    if (token) report({ severity: 'warning', code: 'ambiguous-background', message });
    return onColour(set, toHex(asked), finder);
  }
  if (token) {
    const palettes = set.palettes.map((palette) => ({ ...palette, background: undefined }));
    return { ...set, palettes, backgrounds: { ...set.backgrounds, ...pagesOf(token, set) } };
  }
  const message = `The background "${asked}" is neither a colour nor a token here.${finder.suggest(asked)}`;
  report({ severity: 'error', code: 'unknown-token', message });
  return set;
}
