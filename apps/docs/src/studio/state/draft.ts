import type { BrandChange, ModePalettes } from '@huewright/design';
import type { ModeName, PaletteType } from '@huewright/tokens';

export const TYPES: PaletteType[] = ['categorical', 'sequential', 'diverging'];

export type RampType = Exclude<PaletteType, 'categorical'>;
export const RAMPS: RampType[] = ['sequential', 'diverging'];

/** The most that the generator makes. */
export const MOST_CATEGORIES = 20;
export const MOST_STEPS = 256;

export type Palettes = Record<ModeName, ModePalettes>;

/** What the generator said about a brand colour that it could not use as given. */
export type BrandNote = Pick<BrandChange, 'mode' | 'index' | 'from' | 'to' | 'message'>;

/** The work in the studio's first tab. */
export interface Draft {
  name: string;
  /** As it was typed. */
  brand: string;
  count: number;
  seed: number;
  pages: Record<ModeName, string>;
  /** With ramps at their full length, so that choosing fewer steps loses nothing. */
  palettes: Palettes;
  /** How many steps each ramp is cut into, once that has been chosen. */
  steps: Partial<Record<RampType, number>>;
  /** The places of the categorical colours that generating and fixing keep. */
  locked: Record<ModeName, number[]>;
  brandNotes: BrandNote[];
}

export const byMode = <Value>(valueIn: (mode: ModeName) => Value): Record<ModeName, Value> => ({
  light: valueIn('light'),
  dark: valueIn('dark'),
});

export const withColours = (
  draft: Draft,
  mode: ModeName,
  type: PaletteType,
  colours: string[],
): Draft => ({
  ...draft,
  palettes: { ...draft.palettes, [mode]: { ...draft.palettes[mode], [type]: colours } },
});

export const withLocks = (draft: Draft, mode: ModeName, places: number[]): Draft => ({
  ...draft,
  locked: { ...draft.locked, [mode]: places },
});

/** A note on a brand colour speaks of the page that it was measured on, so it goes with it. */
export const withPage = (draft: Draft, mode: ModeName, page: string): Draft => ({
  ...draft,
  pages: { ...draft.pages, [mode]: page },
  brandNotes: draft.brandNotes.filter((note) => note.mode !== mode),
});
