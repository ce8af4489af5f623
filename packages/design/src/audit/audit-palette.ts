import { blend, contrastRatio, toHex, VISIONS } from '@huewright/colour';
import type { ColourInput, Vision } from '@huewright/colour';
import { BACKGROUNDS, toPaletteType, type PaletteType } from '@huewright/tokens';
import { checkAuditLimit } from '../limits';
import { at } from '../lists';
import { worstMirroredPair } from '../measures/mirror';
import { distinctColours, worstPair } from '../measures/separation';
import { withDefaults, type Targets } from '../measures/targets';
import type { Marks } from '../measures/visibility';
import { checkOptionNames } from '../option-names';
import { adviseOnFills, adviseOnRamp } from './advice';
import { auditCategorical } from './categorical';
import { auditDiverging } from './diverging';
import { describeEffect } from './effects';
import { gradeOf } from './grade';
import { auditSequential } from './sequential';
import type { Audit, Change, Failure, Finding } from './types';

/** Any target may be given beside these, in place of its default. An unknown option throws. */
export interface AuditOptions extends Partial<Targets> {
  /** Defaults to `categorical`. `divergent` is another spelling of `diverging`. */
  type?: PaletteType | 'divergent';
  /** Defaults to white. */
  background?: ColourInput;
  /** Defaults to `lines`. Series drawn as `fills` need no contrast, only to be 10 from the page. */
  marks?: Marks;
  /** The indices of the colours that no fix may move, from 0. */
  locked?: readonly number[];
  /** Whether to search for fixes, which is nearly all of the work. By default, up to 300 colours. */
  fixes?: boolean;
  /** @internal Among lines or dots, the indices of the colours that are fills. */
  fills?: readonly number[];
  /** @internal The most colours for which fixes are searched for by default. */
  mostWithFixes?: number;
}

/** The search takes a second or more at this length, and grows with it. */
const MOST_WITH_FIXES = 300;

const AUDITS = {
  categorical: { fewest: 1, run: auditCategorical },
  sequential: { fewest: 2, run: auditSequential },
  diverging: { fewest: 2, run: auditDiverging },
};

function listFailures(findings: Finding[], colours: string[], fixes: boolean): Failure[] {
  return findings.flatMap(({ measure, target, faults }) =>
    faults.map(({ mend, ...fault }) => {
      const fix = (fixes ? mend() : undefined)
        ?.map((to, index) => ({ index, from: at(colours, index), to }))
        .filter(({ from, to }) => from !== to);
      const failure = { measure, target, ...fault };
      return { ...failure, effect: describeEffect(failure), ...(fix && { fix }) };
    }),
  );
}

function countDistinct(colours: string[], type: PaletteType, targets: Targets): Audit['distinct'] {
  const count = (vision: Vision): number =>
    type === 'categorical'
      ? distinctColours(colours, vision, targets.separation).filter((kept, i) => kept === i).length
      : distinctColours(colours, vision, targets.meanStep).length;
  return Object.fromEntries(VISIONS.map((vision) => [vision, count(vision)])) as Audit['distinct'];
}

function checkLocks(locked: readonly number[], count: number): void {
  const isIndex = (index: number): boolean =>
    Number.isInteger(index) && index >= 0 && index < count;
  if (!Array.isArray(locked) || !locked.every(isIndex))
    throw new RangeError(
      `"locked" is a list of indices from 0 to ${count - 1}, not ${JSON.stringify(locked)}.`,
    );
}

/**
 * Measures a palette against the targets for its type, grades it, and finds a fix for each failure.
 *
 * @example
 * ```ts
 * import { auditPalette } from 'huewright/design';
 *
 * const { failures } = auditPalette(['#d62728', '#2ca02c']);
 * failures[0]?.message; // => '#d62728 and #2ca02c are 4.6 apart under deuteranopia, and need 14.'
 * ```
 */
export function auditPalette(palette: readonly ColourInput[], options: AuditOptions = {}): Audit {
  checkOptionNames(options, 'audit');
  const { type: spelling = 'categorical', locked = [], mostWithFixes = MOST_WITH_FIXES } = options;
  const type = toPaletteType(spelling);
  if (!type)
    throw new RangeError(`The type is categorical, sequential or diverging, not "${spelling}".`);
  const { fewest, run } = AUDITS[type];
  if (!Array.isArray(palette) || palette.length < fewest)
    throw new RangeError(`A ${type} palette is an array of ${fewest} or more colours.`);
  checkAuditLimit(palette, type);
  checkLocks(locked, palette.length);

  const { marks = 'lines' } = options;
  const targets = withDefaults(options, marks);
  const background = toHex(blend(options.background ?? BACKGROUNDS.light, BACKGROUNDS.light));
  const colours = Array.from(palette, (colour) => toHex(blend(colour, background)));
  const findings = run(colours, { targets, page: background, marks, locked, fills: options.fills });
  const checks = findings.map(({ faults, ...check }) => ({
    ...check,
    passed: faults.length === 0,
  }));
  const contrasts = colours.map((colour) => contrastRatio(colour, background));
  const advice =
    type === 'categorical'
      ? marks === 'fills' && adviseOnFills(contrasts)
      : adviseOnRamp(colours, checks);
  const isTooLong = options.fixes === undefined && colours.length > mostWithFixes;
  const failures = listFailures(findings, colours, options.fixes ?? !isTooLong);
  const fixesSkipped =
    isTooLong &&
    failures.length > 0 &&
    `No fixes were looked for, since the palette has more than ${mostWithFixes} colours.`;
  const pair =
    type === 'diverging'
      ? worstMirroredPair(colours)
      : type === 'categorical' && worstPair(colours);
  const audit = {
    type,
    background,
    colours,
    passed: failures.length === 0,
    ...(advice && { advice }),
    checks,
    failures,
    ...(fixesSkipped && { fixesSkipped }),
    ...(pair && { worstPair: pair }),
    contrasts,
    distinct: countDistinct(colours, type, targets),
  };
  return { grade: gradeOf(audit), ...audit };
}

/** A copy of a palette with a failure's fix applied. */
export const applyFix = (colours: readonly string[], fix: readonly Change[]): string[] =>
  colours.map((colour, i) => fix.find(({ index }) => index === i)?.to ?? colour);
