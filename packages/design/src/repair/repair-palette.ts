import { distance, type ColourInput } from '@huewright/colour';
import { auditPalette } from '../audit/audit-palette';
import { describeCheck } from '../audit/describe';
import type { Audit } from '../audit/types';
import { checkRepairLimit } from '../limits';
import { at } from '../lists';
import { withDefaults } from '../measures/targets';
import { createVisibility, type Marks } from '../measures/visibility';
import { checkOptionNames } from '../option-names';
import { lockedChoice, searchRepair, visibleChoices } from './search';
import { USUAL_BOUNDS } from './variants';

export interface RepairOptions {
  /** Defaults to white. */
  background?: ColourInput;
  /** The indices of the colours that must stay as they are, from 0. */
  locked?: readonly number[];
  /** The least distance between any two colours. Defaults to 14. */
  separation?: number;
  /** The least WCAG ratio on the background. Defaults to 3. */
  contrast?: number;
  /** Defaults to `lines`. Series drawn as `fills` need no contrast, only to be 10 from the page. */
  marks?: Marks;
  /** The furthest that any colour may move, in CIEDE2000. Defaults to 25. */
  maxShift?: number;
  /** Called as the work goes on, with a fraction that rises to 1. */
  onProgress?(fraction: number): void;
}

export interface Repair {
  /** Hex, in the order given, and laid over the background where translucent. */
  colours: string[];
  /** How far each colour moved, in CIEDE2000. */
  shifts: number[];
  /** The audit of the repaired colours. It offers no fixes, which would go past the bounds. */
  audit: Audit;
  /** What was reached, and what would help. Absent where the audit passes. */
  shortfall?: string;
}

/** About how much of the work is listing what each colour may become. */
const LISTING_SHARE = { usual: 0.05, contrastAlone: 0.9 };

export const describeMisses = ({ checks }: Audit): string[] =>
  checks
    .filter(({ passed }) => !passed)
    .map((check) => {
      const { label, value, target } = describeCheck(check);
      return `${label} reached ${value}; the target is ${target}.`;
    });

function describeShortfall(audit: Audit, locked: readonly number[], maxShift: number): string {
  const misses = describeMisses(audit);
  const isLocked = (index: number): boolean => locked.includes(index);
  const stuck = audit.failures.filter(({ indices }) => indices.every(isLocked));
  const stuckColours = new Set(
    stuck.flatMap(({ indices }) => indices.map((i) => audit.colours[i])),
  );
  if (stuck.length > 0)
    misses.push(`No repair can pass with ${[...stuckColours].join(' and ')} locked.`);
  if (stuck.length < audit.failures.length)
    misses.push(
      `That is the best found with each hue kept and no colour moved more than ${maxShift}. Allow a larger shift, ${locked.length > 0 ? 'unlock a colour, ' : ''}or use fewer colours.`,
    );
  return misses.join(' ');
}

/**
 * Mends a whole categorical palette with the least total change that it can find. Each colour keeps
 * its hue within 15 degrees and at least 60% of its chroma, in both OKLCH and CIELCh.
 * Where the targets are out of reach
 * inside those bounds, it gives the best that it found, and says so in `shortfall`.
 *
 * @example
 * ```ts
 * import { repairPalette } from 'huewright/design';
 *
 * const { colours } = repairPalette(['#d62728', '#2ca02c', '#0a52bf'], { locked: [0] });
 * colours; // => ['#d62728', '#4fa66b', '#0a52bf']
 * ```
 */
export function repairPalette(
  palette: readonly ColourInput[],
  options: RepairOptions = {},
): Repair {
  checkOptionNames(options, 'repair');
  const {
    background,
    separation,
    contrast,
    marks = 'lines',
    locked = [],
    maxShift = USUAL_BOUNDS.maxShift,
    onProgress = () => {},
  } = options;
  if (typeof maxShift !== 'number' || !(maxShift >= 0))
    throw new RangeError(`The largest shift is a number, 0 or more, not ${maxShift}.`);
  const auditOptions = { background, separation, contrast, marks, locked, fixes: false };
  const before = auditPalette(palette, auditOptions);
  checkRepairLimit(before, { locked, separation });
  if (before.passed) {
    onProgress(1);
    return { colours: [...before.colours], shifts: palette.map(() => 0), audit: before };
  }

  const targets = withDefaults({ separation, contrast }, marks);
  const visibility = createVisibility(before.background, targets.contrast, marks);
  const bounds = { ...USUAL_BOUNDS, maxShift };
  const listed = targets.separation === 0 ? LISTING_SHARE.contrastAlone : LISTING_SHARE.usual;
  const choices = before.colours.map((hex, index) => {
    onProgress((listed * index) / palette.length);
    return locked.includes(index) ? lockedChoice(hex) : visibleChoices(hex, bounds, visibility);
  });
  const colours = searchRepair(choices, targets.separation, (fraction) =>
    onProgress(listed + (1 - listed) * fraction),
  ).map(({ hex }) => hex);
  onProgress(1);
  const shifts = colours.map((hex, index) => distance(at(before.colours, index), hex));
  const audit = auditPalette(colours, auditOptions);
  if (audit.passed) return { colours, shifts, audit };
  return { colours, shifts, audit, shortfall: describeShortfall(audit, locked, maxShift) };
}
