import { parseColour, toHex } from '@huewright/colour';
import {
  auditPalette,
  checkAuditLimit,
  checkRepairLimit,
  isPlainlyRamp,
  mistakenRamp,
  repairPalette,
  repairRamp,
  repairToFair,
  worstGrade,
} from '@huewright/design';
import type { Command } from 'commander';
import { addAuditInputs } from '../flags/audit-inputs';
import { palettesToFix, type PaletteFlags, type PaletteToFix } from '../flags/palettes-to-fix';
import { parseListFlag, parseNumberFlag } from '../flags/parse-flag';
import { addTargetFlags } from '../flags/target-flags';
import { withProgress } from '../output/progress';
import { renderFix, type Fix } from '../output/render-fix';
import { renderWorstGrade } from '../output/render-grade';
import { fail, print, printJson } from '../output/terminal';

interface Flags extends PaletteFlags {
  locked?: string[];
  maxShift?: number;
  json?: boolean;
}

/** The indices that an item of `--locked` stands for: a number from 1, a colour, or a name. */
function toIndices(item: string, { colours, names }: PaletteToFix): number[] {
  const isNumber = /^\d{1,2}$/.test(item);
  const matches = (colour: string, i: number): boolean => {
    if (isNumber) return i + 1 === Number(item);
    if (names.includes(item)) return names[i] === item;
    return parseColour(item) !== undefined && toHex(item) === toHex(colour);
  };
  const indices = colours.flatMap((colour, i) => (matches(colour, i) ? i : []));
  if (indices.length > 0) return indices;
  // From 100 on a number is also short hex, which comes first.
  if (/^[1-9]\d{2,3}$/.test(item) && Number(item) <= colours.length) return [Number(item) - 1];
  throw new RangeError(
    `--locked ${item} is none of these colours. Give its number, from 1 to ${colours.length}, or its hex.`,
  );
}

type Mend = (onProgress: (fraction: number) => void) => Fix;

/** Measures a palette and refuses it if it is too long. The slow search is left to the result. */
function prepareFix(palette: PaletteToFix, flags: Flags): Mend {
  const { title, colours, names, doubtsType, type = 'categorical', ...targets } = palette;
  checkAuditLimit(colours, type, title);
  const locked = [...new Set(flags.locked?.flatMap((item) => toIndices(item, palette)))];
  const options = { ...targets, locked, maxShift: flags.maxShift };
  const before = auditPalette(colours, { ...targets, type, fixes: false });
  const looksLike = doubtsType ? mistakenRamp(before) : undefined;
  const start = { title, names, locked, before, looksLike };
  if (type !== 'categorical')
    return () => ({ ...start, ...repairRamp(colours, { ...options, type }) });

  if (looksLike && isPlainlyRamp(before.colours)) {
    const unmoved = { colours: before.colours, shifts: colours.map(() => 0), audit: before };
    const shortfall = 'Nothing was moved, since mending a ramp as series would spoil it.';
    return () => ({ ...start, ...unmoved, shortfall });
  }

  checkRepairLimit(before, options, title);
  return (onProgress) => {
    const repair = repairPalette(colours, { ...options, onProgress });
    const fair = repair.audit.passed ? undefined : repairToFair(colours, options);
    return { ...start, ...repair, fair };
  };
}

export default function define(command: Command): void {
  command
    .description('mend a chart palette with the least change, and show before and after')
    .option('--locked <colours>', 'colours to keep, by number from 1, hex or name', parseListFlag)
    .option(
      '--max-shift <distance>',
      'how far a colour may move, in CIEDE2000 (default: 25)',
      parseNumberFlag,
    )
    .option('--palette <slug>', 'of a token file, only this palette')
    .option('--mode <mode>', 'of a token file, only this mode')
    .option('--json', 'report as JSON');
  addAuditInputs(command);
  addTargetFlags(command);

  command.action(async (inputs: string[], flags: Flags) => {
    const { palettes, isList } = await palettesToFix(command, inputs, flags);
    let fixes: Fix[];
    try {
      // All are looked at first, so that a refusal does not come after a long search.
      const mends = palettes.map((palette) => prepareFix(palette, flags));
      fixes = withProgress('Mending', (onProgress) =>
        mends.map((mend, i) => mend((fraction) => onProgress((i + fraction) / mends.length))),
      );
    } catch (error) {
      if (error instanceof RangeError) command.error(`error: ${error.message}`);
      throw error;
    }
    const ok = fixes.every(({ audit }) => audit.passed);
    const grade = worstGrade(fixes.map(({ audit }) => audit.grade))!;
    const lead = fixes.length > 1 ? [renderWorstGrade(grade)] : [];
    if (flags.json) printJson({ grade, ok, ...(isList ? fixes[0] : { palettes: fixes }) });
    else print([...lead, ...fixes.map(renderFix)].join('\n\n'));
    if (!ok) fail();
  });
}
