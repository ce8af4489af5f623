import type { ModeName } from '../model/mode';
import type { ChartPalette } from '../model/token-set';

/** A role within a palette, such as `3` or `neutral`, and its colour: a name, or hex if it has none. */
export type Role = [role: string, colour: string];

export interface BuiltInPalette extends Omit<ChartPalette, 'tokens'> {
  roles(mode: ModeName): Role[];
}

export const numbered = (colours: string[], first = 1, prefix = ''): Role[] =>
  colours.map((colour, i) => [`${prefix}${first + i}`, colour]);
