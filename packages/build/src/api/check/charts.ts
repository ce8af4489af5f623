import { parseCssColour } from '@huewright/colour';
import {
  auditPalette,
  checkAuditLimit,
  mistakenRamp,
  worstGrade,
  type Grade,
} from '@huewright/design';
import { limitExceeded, LIMITS } from '@huewright/diagnostics';
import { ownBackgroundOf, resolvePalettes, type TokenSet } from '@huewright/tokens';
import { pictureOf } from '../../formats/picture/picture';
import { pageColour } from '../../sets/page-colour';
import { auditOptionsOf, type ChartOptions } from './chart-options';
import { checkPictureCharts } from './picture-charts';
import type { ChartResult } from './report';

/** Fewer than for a list, since a file may hold many palettes in many modes. */
const MOST_WITH_FIXES = 64;

interface Settings extends ChartOptions {
  fixes?: false;
  strict?: boolean;
  /** Whether to say when series look like a ramp. */
  doubtsType?: boolean;
}

/** Audits each chart palette of a set in one mode, on the colour `page`. */
export function checkCharts(
  set: TokenSet,
  mode: string,
  page: string,
  settings: Settings,
): ChartResult[] {
  const picture = pictureOf(set);
  if (picture) {
    const { type, marks, separation, contrast, fixes, strict = false } = settings;
    const options = { type, marks, separation, contrast, fixes, mostWithFixes: MOST_WITH_FIXES };
    return checkPictureCharts(set, picture, options, strict);
  }
  return resolvePalettes(set, mode).map((palette) => {
    const { slug, colours } = palette;
    const options = auditOptionsOf(palette, settings);
    const { type } = options;
    const skip = (reason: string): ChartResult => ({ status: 'skipped', mode, slug, reason });
    const unmeasurable = colours.find((colour) => !parseCssColour(colour));
    if (unmeasurable !== undefined) return skip(`${unmeasurable} is not a fixed colour`);
    if (colours.length < (type === 'categorical' ? 1 : 2)) return skip('too few colours');
    // A file of that many swatches is a catalogue, and its other checks still stand.
    if (type === 'categorical' && colours.length > LIMITS.series)
      return skip(limitExceeded('series', 'It').message);
    checkAuditLimit(colours, type, slug);
    const background = ownBackgroundOf(set, palette) ?? page;
    const audit = auditPalette(colours, {
      ...options,
      background,
      fixes: settings.fixes,
      mostWithFixes: MOST_WITH_FIXES,
    });
    const looksLike = settings.doubtsType && mistakenRamp(audit);
    return {
      status: audit.passed ? 'passed' : 'failed',
      mode,
      slug,
      audit,
      ...(looksLike && { looksLike }),
    };
  });
}

export function gradeCharts(sets: TokenSet[]): Grade | undefined {
  const charts = sets.flatMap((set) =>
    set.modes.flatMap((mode) =>
      checkCharts(
        set,
        mode,
        pageColour(set, mode, () => {}),
        { fixes: false },
      ),
    ),
  );
  return worstGrade(charts.map(({ audit }) => audit?.grade));
}
