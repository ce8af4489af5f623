import type { AuditOptions } from '@huewright/design';
import { auditFound } from '@huewright/picture';
import { resolvePalettes, type TokenSet } from '@huewright/tokens';
import type { Picture } from '../../formats/picture/picture';
import type { ChartResult } from './report';

/** A picture is of a chart that exists, so `fair` passes unless `strict`. What was not measured is said. */
export function checkPictureCharts(
  set: TokenSet,
  { page, assumedPage, followsScheme, width, height, reason, missing, palettes }: Picture,
  options: AuditOptions,
  strict: boolean,
): ChartResult[] {
  const mode = set.modes[0]!;
  const skip = (slug: string, why: string): ChartResult => ({
    status: 'skipped',
    mode,
    slug,
    reason: `Not measured. ${why}`,
  });
  const measured = resolvePalettes(set, mode).map((palette, i): ChartResult => {
    const { slug, colours } = palette;
    if ((options.type ?? palette.type) !== 'categorical' && colours.length < 2)
      return skip(slug, 'One colour is no ramp.');
    const audit = auditFound({ ...palettes[i], ...palette }, page, options);
    const passes = strict ? audit.grade === 'good' : audit.grade !== 'poor';
    const places = palettes[i]?.places ?? [];
    const picture = { width, height, places, assumedPage, followsScheme };
    return { status: passes ? 'passed' : 'failed', mode, slug, audit, picture };
  });
  const unmeasured = missing ?? reason;
  return unmeasured ? [...measured, skip('picture', unmeasured)] : measured;
}
