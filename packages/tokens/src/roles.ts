// The built-in palettes as a token set lists them, with the role that each colour has.
import { BRIGHT } from './colours/bright';
import { CYCLIC } from './colours/cyclic';
import { EXTENDED } from './colours/extended';
import { MULTI_HUE } from './colours/multi-hue';
import {
  categoricalPalette,
  focusPalette,
  genderPalette,
  politicalPalette,
  sentimentPalette,
} from './families/categories';
import { BivariatePalette, getBivariatePalette, MultiHuePalette } from './families/further';
import { divergentStops, ordinalStops, sequentialStops } from './families/ramps';
import { toModeSuffix, type ModeName } from './model/mode';
import type { ChartPalette } from './model/token-set';
import type { Colours } from './names';
import { DivergentPalette, SequentialPalette } from './variants';

/** A role within a palette, such as `3` or `neutral`, and its colour: a name, or hex if it has none. */
type Role = [role: string, colour: string];

export interface BuiltInPalette extends Omit<ChartPalette, 'tokens'> {
  roles(mode: ModeName): Role[];
}

const numbered = (colours: string[], first = 1, prefix = ''): Role[] =>
  colours.map((colour, i) => [`${prefix}${first + i}`, colour]);

/** The palettes made of named colours alone. `names` maps each colour's name to itself. */
export function namedPalettes(names: Colours): BuiltInPalette[] {
  const hues = Object.values(SequentialPalette);
  const pairs: DivergentPalette[] = Object.values(DivergentPalette);

  return [
    {
      slug: 'categorical',
      name: 'Categorical',
      type: 'categorical',
      description: 'Up to eight unordered categories. Take them from the start.',
      tags: ['categorical'],
      separation: 15,
      roles: (mode) => numbered(categoricalPalette(names, 8, mode)),
    },
    {
      slug: 'focus',
      name: 'Focus',
      type: 'categorical',
      description: 'Up to three categories, one series to stress, and a grey for the rest.',
      tags: ['focus'],
      separation: 12,
      roles(mode) {
        const { palette, ...others } = focusPalette(names, 3, mode);
        return [...numbered(palette), ...Object.entries(others)];
      },
    },
    ...hues.map((hue): BuiltInPalette => ({
      slug: `ordinal-${hue}`,
      name: `Ordinal ${hue}`,
      type: 'categorical',
      description: 'Up to five ranked categories, each of which stands out from the page.',
      tags: ['ordinal'],
      separation: 8,
      roles: (mode) => numbered(ordinalStops(names, hue, mode)),
    })),
    ...hues.map((hue): BuiltInPalette => ({
      slug: `sequential-${hue}`,
      name: `Sequential ${hue}`,
      type: 'sequential',
      description: 'Amounts from zero upwards, in even steps away from the page colour.',
      tags: ['sequential'],
      roles: (mode) => numbered(sequentialStops(names, hue, mode), 0),
    })),
    ...pairs.map((pair): BuiltInPalette => ({
      slug: `divergent-${pair.join('-')}`,
      name: `Divergent ${pair.join(' to ')}`,
      type: 'diverging',
      description: 'Amounts on either side of a middle, with equal weight on both sides.',
      tags: ['divergent'],
      roles: (mode) => numbered(divergentStops(names, pair, mode), 0),
    })),
    {
      slug: 'sentiment',
      name: 'Sentiment',
      type: 'categorical',
      description: 'Three negative levels, neutral, three positive levels, and no answer.',
      tags: ['sentiment'],
      separation: 10,
      roles(mode) {
        const { negative, neutral, positive, na } = sentimentPalette(names, 3, mode);
        return [
          ...numbered(negative, 1, 'negative-').reverse(),
          ['neutral', neutral],
          ...numbered(positive, 1, 'positive-'),
          ['na', na],
        ];
      },
    },
    {
      slug: 'gender',
      name: 'Gender',
      type: 'categorical',
      description: 'Non-binary, female and male.',
      tags: ['gender'],
      separation: 12,
      roles: (mode) =>
        Object.entries(genderPalette(names, mode)).map(([role, { colour }]) => [role, colour]),
    },
    {
      slug: 'political',
      name: 'Political',
      type: 'categorical',
      description: 'Eleven party colours.',
      tags: ['political'],
      separation: 8,
      roles: (mode) =>
        [...politicalPalette(names, mode)].map(([role, { colour }]) => [role, colour]),
    },
  ];
}

// The more classes a square has, the closer they must stand.
const SQUARES = [
  { n: 2, separation: 15 },
  { n: 3, separation: 8 },
  { n: 4, separation: 5 },
];

// Fills that touch one another need only be told from the page, not stand out on it as a line must.
const FILL_CONTRAST = 1.1;

/** The palettes that go beyond the named colours. `names` maps each colour's name to itself. */
export const furtherPalettes = (names: Colours): BuiltInPalette[] => [
  {
    slug: 'extended',
    name: 'Extended categorical',
    type: 'categorical',
    description: 'Up to twelve unordered categories. The first eight are the categorical ones.',
    tags: ['categorical'],
    separation: 10.5,
    roles: (mode) =>
      numbered([...categoricalPalette(names, 8, mode), ...EXTENDED[toModeSuffix(mode)]]),
  },
  {
    slug: 'bright',
    name: 'Bright categorical',
    type: 'categorical',
    description:
      'Up to eight categories, in colours that readers can name. On a light page, those after the fifth are for fills.',
    tags: ['categorical'],
    separation: 15,
    marks: 'fills',
    roles: (mode) => numbered(BRIGHT[toModeSuffix(mode)]),
  },
  {
    slug: 'series',
    name: 'Series styles',
    type: 'categorical',
    description: 'The colours of eight series that also have a dash, a symbol and a fill pattern.',
    tags: ['series'],
    separation: 15,
    roles: (mode) => numbered(categoricalPalette(names, 8, mode)),
  },
  ...Object.values(MultiHuePalette).map((variant): BuiltInPalette => ({
    slug: `sequential-${variant}`,
    name: `Sequential ${variant}`,
    type: 'sequential',
    description: 'Amounts in even steps through several hues, starting clear of the page colour.',
    tags: ['sequential', 'multi-hue'],
    roles: (mode) => numbered(MULTI_HUE[toModeSuffix(mode)][variant], 0),
  })),
  {
    slug: 'cyclic',
    name: 'Cyclic',
    type: 'categorical',
    description:
      'Twelve steps round a cycle, such as a day or a year. The last leads to the first.',
    tags: ['cyclic'],
    separation: 5,
    contrast: FILL_CONTRAST,
    roles: (mode) => numbered(CYCLIC[toModeSuffix(mode)], 0),
  },
  ...Object.values(BivariatePalette).flatMap((variant) =>
    SQUARES.map(({ n, separation }): BuiltInPalette => ({
      slug: `bivariate-${variant}-${n}x${n}`,
      name: `Bivariate ${variant.replace('-', ' and ')}, ${n} by ${n}`,
      type: 'categorical',
      description: 'Two variables on one map, row by row, from low in both to high in both.',
      tags: ['bivariate'],
      separation,
      contrast: FILL_CONTRAST,
      roles: (mode) =>
        getBivariatePalette(n, variant, mode).flatMap((row, y) => numbered(row, 0, `${y}-`)),
    })),
  ),
];
