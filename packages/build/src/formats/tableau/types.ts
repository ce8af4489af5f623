import type { PaletteType } from '@huewright/tokens';

/** Tableau's name for each type of palette. */
export const TABLEAU_TYPES: Record<PaletteType, string> = {
  categorical: 'regular',
  sequential: 'ordered-sequential',
  diverging: 'ordered-diverging',
};
