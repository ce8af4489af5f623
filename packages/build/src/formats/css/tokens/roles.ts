// The names that shadcn/ui made common say which colours are seen together.
import { parseCssColour } from '@huewright/colour';
import {
  hasValueIn,
  valueIn,
  type ContrastPair,
  type Token,
  type TokenSet,
} from '@huewright/tokens';

const TEXT_RATIO = 4.5;
const CHART = /^(?:color-)?chart-(\d+)$/;

/** `x-foreground` on `x` or on `x-background`, and `foreground` on `background`. */
function findPairs(names: string[]): ContrastPair[] {
  const known = new Set(names);
  return names.flatMap((foreground) => {
    const stem = /^(|.+-)foreground$/.exec(foreground)?.[1];
    if (stem === undefined) return [];
    const background = [stem.slice(0, -1), `${stem}background`].find((name) => known.has(name));
    return background ? { foreground, background, ratio: TEXT_RATIO } : [];
  });
}

/** `chart-1` onwards, in order. */
function findChartColours(names: string[]): string[] {
  const numberOf = (name: string): number => Number(CHART.exec(name)?.[1]);
  return names.filter((name) => CHART.test(name)).sort((a, b) => numberOf(a) - numberOf(b));
}

/** The names that a check would measure. */
export const listNamesWithRoles = (names: string[]): Set<string> =>
  new Set([
    ...findChartColours(names),
    ...findPairs(names).flatMap((pair) => [pair.foreground, pair.background]),
  ]);

export function findRoles(
  tokens: Token[],
  modes: string[],
): Pick<TokenSet, 'palettes' | 'pairs' | 'backgrounds'> {
  const ids = tokens.map(({ id }) => id);
  const pairs = findPairs(ids);
  const chart = findChartColours(ids);
  const page = tokens.find(({ id }) => /^(?:color-)?background$/.test(id));
  const backgrounds = modes.flatMap((mode) => {
    const colour = page && hasValueIn(page, mode) && valueIn(page, mode).colour;
    return colour && parseCssColour(colour) ? [[mode, colour]] : [];
  });
  return {
    palettes: chart.length > 0 ? [{ slug: 'chart', type: 'categorical', tokens: chart }] : [],
    ...(pairs.length > 0 && { pairs }),
    ...(backgrounds.length > 0 && { backgrounds: Object.fromEntries(backgrounds) }),
  };
}
