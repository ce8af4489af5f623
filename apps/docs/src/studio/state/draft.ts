import type { BrandChange, Marks, ModePalettes, Targets } from '@huewright/design';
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

export const STYLES = ['default', 'bright'] as const;

/** The work in the studio's "Palettes" tab. */
export interface Draft {
  name: string;
  /** As it was typed. */
  brand: string;
  count: number;
  seed: number;
  style: (typeof STYLES)[number];
  pages: Record<ModeName, string>;
  /** The modes that are graded and exported. */
  modes: ModeName[];
  /** What the categorical colours are drawn as. */
  marks: Marks;
  /** Those that the user has set, in place of the usual ones. */
  targets: Partial<Targets>;
  /** With ramps at their full length, so that choosing fewer steps loses nothing. */
  palettes: Palettes;
  /** The palettes that the user has given, made or changed. The others are the example's. */
  own: PaletteType[];
  /** What the user calls each colour, in both modes. One with no name has an empty string. */
  names: Partial<Record<PaletteType, string[]>>;
  /** Whether exports add a colour for each series' text, as the generator's do. */
  labels: boolean;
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

export const otherMode = (mode: ModeName): ModeName => (mode === 'light' ? 'dark' : 'light');

/** The palettes that are shown, graded and exported: the user's, or until then the example's. */
export const typesOf = ({ own }: Pick<Draft, 'own'>): PaletteType[] =>
  own.length > 0 ? own : TYPES;

/** The site's mode, unless the draft is for the other alone. */
export const modeShown = ({ modes }: Draft, siteMode: ModeName): ModeName =>
  modes.includes(siteMode) ? siteMode : modes[0]!;

/** Giving a palette colours makes it the user's. */
export const withColours = (
  draft: Draft,
  mode: ModeName,
  type: PaletteType,
  colours: string[],
): Draft => ({
  ...draft,
  own: TYPES.filter((each) => each === type || draft.own.includes(each)),
  palettes: { ...draft.palettes, [mode]: { ...draft.palettes[mode], [type]: colours } },
});

export function withNames(draft: Draft, type: PaletteType, given: string[]): Draft {
  const names = { ...draft.names };
  if (given.some(Boolean)) names[type] = given;
  else delete names[type];
  return { ...draft, names };
}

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
