import * as hw from '@huewright/tokens';
import type { ChartName } from '../charts/captions';
import type { Choice } from '../charts/choice';

/** A colour, and what it is for. */
export type Role = [colour: string, role: string];

export interface Family {
  type: hw.PaletteType;
  summary: string;
  count?: { label: string; least: number; most: number; usual: number };
  variant?: 'hue' | 'hues';
  charts: ChartName[];
  roles(choice: Choice): Role[];
}

const numbered = (colours: string[], first = 1, prefix = ''): Role[] =>
  colours.map((colour, i) => [colour, `${prefix}${first + i}`.replace('-', '−')]);

export const FAMILIES = {
  categorical: {
    type: 'categorical',
    summary: 'Up to eight things with no order among them.',
    count: { label: 'Categories', least: 1, most: 8, usual: 8 },
    charts: ['lines', 'bars', 'scatter'],
    roles: ({ count, mode }) => numbered(hw.getDefaultCategoricalPalette(count, mode)),
  },
  focus: {
    type: 'categorical',
    summary: 'One series is the story, and the rest are context.',
    count: { label: 'Categories', least: 1, most: 3, usual: 3 },
    charts: ['focus-lines', 'focus-bars'],
    roles({ count, mode }) {
      const { palette, emphasis, deemphasis } = hw.getFocusCategoricalPalette(count, mode);
      return [...numbered(palette), [emphasis, 'Emphasis'], [deemphasis, 'De-emphasis']];
    },
  },
  ordinal: {
    type: 'categorical',
    summary: 'Up to five ranks, each clear of the page.',
    count: { label: 'Steps', least: 2, most: 5, usual: 5 },
    variant: 'hue',
    charts: ['dots'],
    roles: ({ count, hue, mode }) => numbered(hw.getOrdinalCategoricalPalette(count, hue, mode)),
  },
  sequential: {
    type: 'sequential',
    summary: 'Amounts from little to much, in even steps.',
    count: { label: 'Steps', least: 2, most: 10, usual: 5 },
    variant: 'hue',
    charts: ['choropleth', 'heat-map'],
    roles: ({ count, hue, mode }) => numbered(hw.getSequentialSteppedPalette(count, hue, mode), 0),
  },
  divergent: {
    type: 'diverging',
    summary: 'Amounts on either side of a middle that matters.',
    count: { label: 'Steps on each side', least: 1, most: 10, usual: 10 },
    variant: 'hues',
    charts: ['stripes', 'year-of-hours'],
    roles: ({ count, hues, mode }) =>
      numbered(hw.getDivergentSteppedPalette(count, hues, mode), -count),
  },
  sentiment: {
    type: 'categorical',
    summary: 'For and against, with neutral and no answer.',
    count: { label: 'Levels on each side', least: 1, most: 3, usual: 3 },
    charts: ['survey'],
    roles({ count, mode }) {
      const { negative, neutral, positive, na } = hw.getSentimentPalette(count, mode);
      return [
        ...numbered(negative, 1, 'Negative ').reverse(),
        [neutral, 'Neutral'],
        ...numbered(positive, 1, 'Positive '),
        [na, 'No answer'],
      ];
    },
  },
  gender: {
    type: 'categorical',
    summary: 'Non-binary, female and male.',
    charts: ['commutes'],
    roles: ({ mode }) =>
      Object.values(hw.getGenderPalette(mode)).map(({ colour, usage }) => [colour, usage]),
  },
  political: {
    type: 'categorical',
    summary: 'Eleven party colours that hold apart on one map.',
    charts: ['parliament'],
    roles: ({ mode }) =>
      [...hw.getPoliticalPalette(mode).values()].map(({ colour, usage }) => [colour, usage]),
  },
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;

export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];

export const familyOf = (name: FamilyName): Family => FAMILIES[name];

/** Cool comes first, as a scale from low to high wants it. */
export const HUE_PAIRS: hw.DivergentPalette[] = [
  ['blue', 'red'],
  ['purple', 'green'],
  ['violet', 'red'],
];

/** What a family's controls start at. */
export const usualChoice = (name: FamilyName): Omit<Choice, 'mode'> => ({
  count: familyOf(name).count?.usual ?? 0,
  hue: name === 'ordinal' ? 'purple' : 'blue',
  hues: HUE_PAIRS[0]!,
});
