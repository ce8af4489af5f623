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
} from '@huewright/design';
import type { PaletteFlags, PaletteToFix } from '../flags/palettes-to-fix';
import type { Fix } from '../output/render-fix';

export interface FixFlags extends PaletteFlags {
  locked?: string[];
  maxShift?: number;
  output?: string;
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

export const lockedIn = (palette: PaletteToFix, { locked }: FixFlags): number[] => [
  ...new Set(locked?.flatMap((item) => toIndices(item, palette))),
];

type Mend = (onProgress: (fraction: number) => void) => Fix;

/** Measures a palette and refuses it if it is too long. The slow search is left to the result. */
export function prepareFix(palette: PaletteToFix, flags: FixFlags): Mend {
  const { title, colours, names, doubtsType, type = 'categorical', ...targets } = palette;
  checkAuditLimit(colours, type, title);
  const locked = lockedIn(palette, flags);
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
