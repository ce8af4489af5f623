// Whether what was found in a picture is what was drawn there.
import { auditPalette } from '@huewright/design';
import type { ChartAudit } from '@huewright/picture';
import { differenceCiede2000, formatHex, interpolate, oklch } from 'culori';
import type { Plan } from './plans';

export interface Expectation {
  kind: 'opaque' | 'translucent' | 'single' | 'ramp';
  /** The series that are not grey, where there are several. */
  colours?: string[];
  opacity?: number;
  /** What translucent marks may be seen over. Defaults to white. */
  pages?: string[];
  /** Whether the grade is `poor`. Absent where a colour a shade off could turn it. */
  fails?: boolean;
}

/** In CIEDE2000. */
const NEAR_ENOUGH = 4;
const distance = differenceCiede2000();
/** A grey may as well be an axis as a series, so greys are not counted. */
const isColoured = (colour: string): boolean => oklch(colour)!.c > 0.03;
const over = (page: string, colour: string, opacity: number): string =>
  formatHex(interpolate([page, colour])(opacity));

export function expectationOf({ colours, opacity, misleads, panel, margin }: Plan): Expectation {
  if (misleads !== undefined) return { kind: 'ramp', fails: misleads };
  if (colours.length === 1) return { kind: 'single', fails: false };
  const figures = [1, opacity].map((alpha) => {
    const seen = colours.map((colour) => over(panel, colour, alpha));
    const { checks } = auditPalette(seen, { background: panel, marks: 'fills', fixes: false });
    // The room to spare over the bounds of `fair`.
    return Math.min(
      ...checks.map(({ measure, value }) => value - (measure === 'separation' ? 7 : 10)),
    );
  });
  const isPlain = figures.every((room) => room > 2) || figures.every((room) => room < -2);
  return {
    kind: opacity < 1 ? 'translucent' : 'opaque',
    colours: colours.filter(isColoured),
    opacity,
    pages: [panel, margin],
    ...(isPlain && { fails: figures[0]! < 0 }),
  };
}

/** What is wrong with a result, if anything. */
export function faultIn(
  { palettes, grade, reason }: ChartAudit,
  expected: Expectation,
): string | undefined {
  const { kind, colours, opacity = 1, pages = ['#fff'], fails } = expected;
  if (!grade) return `not measured: ${reason}`;
  const hasRamp = palettes.some(({ type }) => type !== 'categorical');
  if (hasRamp !== (kind === 'ramp')) return hasRamp ? 'taken for a ramp' : 'no ramp found';
  const series = palettes
    .flatMap((palette) => (palette.type === 'categorical' ? palette.colours : []))
    .filter(isColoured);
  const isFound = (colour: string): boolean =>
    [colour, ...pages.map((page) => over(page, colour, opacity))].some((seen) =>
      series.some((found) => distance(found, seen) < NEAR_ENOUGH),
    );
  if (!colours && series.length > 1) return `invented the series ${series}`;
  if (colours && (series.length !== colours.length || !colours.every(isFound)))
    return `drew ${colours}, found ${series}`;
  return fails === undefined || fails === (grade === 'poor') ? undefined : `graded ${grade}`;
}
