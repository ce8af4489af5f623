import type { Report } from '@huewright/diagnostics';
import type { ChartPalette, TokenSet } from '@huewright/tokens';
import type { Chart } from '../../config/config';
import type { TokenFinder } from '../find-token';

/** The set with the chart palettes that were asked for. */
export function withPalettes(
  set: TokenSet,
  charts: readonly Chart[],
  { select }: TokenFinder,
  report: Report,
): TokenSet {
  const named = charts.map((chart): ChartPalette => {
    const { tokens: slug, type = 'categorical' } =
      typeof chart === 'string' ? { tokens: chart } : chart;
    const tokens = slug
      .split(',')
      .flatMap((name) => select(name.trim(), 'A chart palette', report));
    return { slug, type, tokens: [...new Set(tokens.map(({ id }) => id))] };
  });
  return { ...set, palettes: [...set.palettes, ...named] };
}
