import { capitalize } from 'vue';
import type { Choice } from '../../charts/choice';
import { bivariate, cyclic, divergent, multiHue, sequential } from './amounts';
import type { Family } from './family';
import { bright, categorical, extended, focus, ordinal, series } from './groups';
import { gender, political, sentiment } from './subjects';

/** By the name of each one's page in gallery/. */
export const FAMILIES = {
  categorical,
  bright,
  extended,
  series,
  focus,
  ordinal,
  sequential,
  'multi-hue': multiHue,
  divergent,
  cyclic,
  bivariate,
  sentiment,
  gender,
  political,
};

export type FamilyName = keyof typeof FAMILIES;

export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];

export const familyOf = (name: FamilyName): Family => FAMILIES[name];

/** The API and the address say `divergent`, and prose says "diverging". */
export const titleOf = (name: FamilyName): string =>
  name === 'divergent' ? 'Diverging' : capitalize(name);

/** What a family's controls start at. */
export function usualChoice(name: FamilyName): Omit<Choice, 'mode'> {
  const { count, variants } = familyOf(name);
  return {
    count: count?.usual ?? 0,
    palette: name === 'bright' ? name : 'categorical',
    hue: 'blue',
    ramp: 'blue',
    hues: ['blue', 'red'],
    square: 'red-blue',
    ...variants?.[0],
  };
}
