import type { Targets } from '@huewright/design';
import type { PaletteType } from '@huewright/tokens';
import type { Draft } from './draft';

export type TargetName = keyof Targets;

interface TargetField {
  type: PaletteType;
  label: string;
  least: number;
  most: number;
  /** What the figure is multiplied by to be shown, where that is not 1. */
  scale?: number;
}

/** The audit's targets, in the words and ranges that the studio offers. */
export const TARGET_FIELDS: Record<TargetName, TargetField> = {
  separation: { type: 'categorical', label: 'Least distance between colours', least: 0, most: 100 },
  contrast: { type: 'categorical', label: 'Least contrast with the page', least: 1, most: 21 },
  unevenness: { type: 'sequential', label: 'Most unevenness, %', least: 0, most: 1, scale: 100 },
  meanStep: { type: 'sequential', label: 'Least mean step', least: 0, most: 100 },
  mirroredGap: {
    type: 'diverging',
    label: 'Most difference in lightness between sides',
    least: 0,
    most: 100,
  },
  mirroredSeparation: {
    type: 'diverging',
    label: 'Least distance between sides',
    least: 0,
    most: 100,
  },
};

export const TARGET_NAMES = Object.keys(TARGET_FIELDS) as TargetName[];

/** The targets that the user has set for one type of palette. */
export const targetsFor = ({ targets }: Draft, type: PaletteType): Partial<Targets> =>
  Object.fromEntries(
    Object.entries(targets).filter(([name]) => TARGET_FIELDS[name as TargetName].type === type),
  );

/** A target from text, which holds it multiplied by `scale`. Throws for one out of range. */
export function readTarget(name: TargetName, text: string, scale = 1): number {
  const { label, least, most } = TARGET_FIELDS[name];
  const value = Number(text) / scale;
  if (text.trim() && value >= least && value <= most) return value;
  throw new Error(`“${label}” is a number from ${least * scale} to ${most * scale}.`);
}
