import type { Marks, ModeName, PaletteType } from '@huewright/tokens';
import type { Choice } from '../charts/choice';
import { familyOf, titleOf, type FamilyName } from './families';

/** A family as the reader has set it, in both modes. */
export interface WholePalette extends Record<ModeName, string[]> {
  type: PaletteType;
  name: string;
  /** What each colour is for, where that is more than its number. */
  names?: string[];
  marks?: Marks;
}

/** @param variant The words for its hues. */
export function wholePalette(family: FamilyName, variant: string[], choice: Choice): WholePalette {
  const { type, roles, isBlended } = familyOf(family);
  const coloursIn = (mode: ModeName): string[] =>
    roles({ ...choice, mode }).map(({ colour }) => colour);
  const names = roles(choice).map(({ role }) => role);
  return {
    type,
    name: [titleOf(family), ...variant].join(' '),
    names: names.some((name) => /\p{L}/u.test(name)) ? names : undefined,
    marks: isBlended ? 'fills' : undefined,
    light: coloursIn('light'),
    dark: coloursIn('dark'),
  };
}
