import { categoricalPalette } from '../families/categorical';
import { divergentStops } from '../families/divergent';
import { focusPalette } from '../families/focus';
import { genderPalette } from '../families/gender';
import { ordinalStops } from '../families/ordinal';
import { politicalPalette } from '../families/political';
import { sentimentPalette } from '../families/sentiment';
import { sequentialStops } from '../families/sequential';
import type { Colours } from '../names';
import { DivergentPalette, SequentialPalette } from '../variants';
import { numbered, type BuiltInPalette } from './role';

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
