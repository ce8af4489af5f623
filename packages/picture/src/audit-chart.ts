import { auditPalette, worstGrade } from '@huewright/design';
import type { Audit, AuditOptions, Grade } from '@huewright/design';
import { findChartColours, type FindOptions } from './find-chart-colours';
import type { ChartColours, FoundPalette, Pixels } from './types';

/** `marks` and `type` stand in place of those that were found. */
export interface ChartAuditOptions
  extends FindOptions, Pick<AuditOptions, 'separation' | 'contrast' | 'marks' | 'type'> {}

export interface ChartAudit extends ChartColours {
  palettes: (FoundPalette & { audit: Audit })[];
  /** The lowest of the palettes' grades. Absent where nothing was measured, which is not a pass. */
  grade?: Grade;
}

/** @internal Judges one palette from a picture, on the page that was found there. */
export function auditFound(
  palette: Omit<FoundPalette, 'places'>,
  page: string,
  options: AuditOptions = {},
): Audit {
  const { type = palette.type, marks = palette.marks } = options;
  const audit = auditPalette(palette.colours, {
    ...options,
    type,
    marks,
    fills: options.marks ? [] : palette.fills,
    background: page,
  });
  // One colour cannot be mistaken for another. That it is faint is still reported.
  return palette.colours.length === 1 && audit.grade === 'poor'
    ? { ...audit, grade: 'fair' }
    : audit;
}

/** Finds a chart's colours in a picture of it, and audits them on the chart's own page. */
export function auditChart(image: Pixels, options: ChartAuditOptions = {}): ChartAudit {
  const { background, ...targets } = options;
  // Options that are wrong are refused, whether or not there turns out to be a chart.
  auditPalette(['black', 'white'], { ...targets, fixes: false });
  const found = findChartColours(image, { background });
  const palettes = found.palettes.map((palette) => ({
    ...palette,
    audit: auditFound(palette, found.page, targets),
  }));
  const grade = worstGrade(palettes.map(({ audit }) => audit.grade));
  return { ...found, palettes, ...(grade && { grade }) };
}
