import { parseCssColour } from '@huewright/colour';
import { auditPalette } from '@huewright/design';
import { ownBackgroundOf, resolvePalettes, targetsOf, type TokenSet } from '@huewright/tokens';
import type { ChartResult } from './report';

// The search for fixes takes seconds past the first size, and comparing every two colours past the second.
const MOST_TO_FIX = 64;
const MOST_TO_COMPARE = 2000;

/** Audits each chart palette of a set in one mode, on the colour `page`. */
export function checkCharts(set: TokenSet, mode: string, page: string): ChartResult[] {
  return resolvePalettes(set, mode).map((palette) => {
    const { slug, type, colours } = palette;
    const skip = (reason: string): ChartResult => ({ status: 'skipped', mode, slug, reason });
    const unmeasurable = colours.find((colour) => !parseCssColour(colour));
    if (unmeasurable !== undefined) return skip(`${unmeasurable} is not a fixed colour`);
    if (colours.length < (type === 'categorical' ? 1 : 2)) return skip('too few colours');
    if (type === 'categorical' && colours.length > MOST_TO_COMPARE)
      return skip('over the limit of 2,000 colours for a categorical audit');
    const background = ownBackgroundOf(set, palette) ?? page;
    const fixes = colours.length <= MOST_TO_FIX;
    const audit = auditPalette(colours, { type, background, ...targetsOf(palette), fixes });
    return { status: audit.passed ? 'passed' : 'failed', mode, slug, audit };
  });
}
