import type { GeneratedPalettes, GenerateOptions } from '@huewright/design';
import type { ModeName } from '@huewright/tokens';
import { readColours } from '../input/read-colours';
import {
  byMode,
  MOST_CATEGORIES,
  TYPES,
  typesOf,
  withNames,
  type BrandNote,
  type Draft,
} from '../state/draft';
import { namesOf } from '../state/steps';

/** The most categories that the generator makes in each style. */
export const MOST_IN_STYLE = { default: MOST_CATEGORIES, bright: 8 };

export const countFor = ({ count, style }: Draft): number => Math.min(count, MOST_IN_STYLE[style]);

function readBrand({ brand }: Draft): string[] {
  const colours = readColours(brand);
  if (colours.length <= MOST_CATEGORIES) return colours;
  throw new Error(
    `The studio takes up to ${MOST_CATEGORIES} brand colours, and this has ${colours.length}.`,
  );
}

/** The brand colours, or none while what is typed cannot be read. */
export function brandOf(draft: Draft): string[] {
  try {
    return readBrand(draft);
  } catch {
    return [];
  }
}

/** The notes that are still true: the brand colour and its stand-in are both in their places. */
export function currentBrandNotes(draft: Draft): BrandNote[] {
  const brand = brandOf(draft);
  const isShown = (mode: ModeName): boolean =>
    draft.modes.includes(mode) && typesOf(draft).includes('categorical');
  return draft.brandNotes.filter(
    ({ mode, index, from, to }) =>
      isShown(mode) && brand[index] === from && draft.palettes[mode].categorical[index] === to,
  );
}

/** Throws where the draft asks for what cannot be made. */
export function toGenerateOptions(draft: Draft, seed: number): GenerateOptions {
  const { style, palettes, pages } = draft;
  const count = countFor(draft);
  const brand = readBrand(draft);
  if (brand.length === 0) throw new Error('Give at least one brand colour.');
  const lastLock = Math.max(...Object.values(draft.locked).flat()) + 1;
  if (lastLock > count)
    throw new Error(`Colour ${lastLock} is locked. Unlock it, or ask for more categories.`);
  const locked = byMode((mode) =>
    palettes[mode].categorical.map((hex, i) => (draft.locked[mode].includes(i) ? hex : null)),
  );
  return { brand, count, style, seed, locked, backgrounds: pages };
}

/** All three palettes are now the user's. A colour that was kept, in either mode, keeps its name. */
export function withGenerated(draft: Draft, seed: number, made: GeneratedPalettes): Draft {
  const { light, dark, marks = draft.marks, brandChanges = [] } = made;
  const before = namesOf(draft, 'categorical');
  const isKept = (i: number): boolean =>
    draft.modes.some((mode) => made[mode].categorical[i] === draft.palettes[mode].categorical[i]);
  const names = light.categorical.map((_, i) => (isKept(i) ? (before[i] ?? '') : ''));
  const generated = { seed, marks, palettes: { light, dark }, brandNotes: brandChanges };
  return withNames(
    { ...draft, ...generated, own: TYPES, names: {}, labels: true },
    'categorical',
    names,
  );
}
