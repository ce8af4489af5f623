import type { ModePalettes } from '@huewright/design';
import type { ModeName, PaletteType } from '@huewright/tokens';

export const TYPES: PaletteType[] = ['categorical', 'sequential', 'diverging'];

/** The most that the generator makes. */
export const MOST_CATEGORIES = 20;

/** The work in the studio's first tab. */
export interface Draft {
  name: string;
  /** As it was typed. */
  brand: string;
  count: number;
  seed: number;
  palettes: Record<ModeName, ModePalettes>;
  /** The places of the categorical colours that generating keeps. */
  locked: Record<ModeName, number[]>;
}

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

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
