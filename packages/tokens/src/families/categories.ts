// The palettes for categories that are picked from the named colours.
import { checkCount } from '../arguments';
import { toModeSuffix, type ColourMode } from '../model/mode';
import { inMode, type Colours, type ColourWithUsage, type PoliticalColour } from '../names';

const ORDER = {
  l: ['blue', 'darkblue', 'pink', 'purple', 'teal', 'red', 'darkred', 'green'],
  d: ['blue', 'lightblue', 'pink', 'purple', 'teal', 'red', 'lightpink', 'green'],
};

export function categoricalPalette(colours: Colours, n: number, mode?: ColourMode): string[] {
  checkCount('The number of categories', n, 1, 8);
  return ORDER[toModeSuffix(mode)].slice(0, n).map(inMode(colours, mode));
}

export interface FocusPalette {
  palette: string[];
  emphasis: string;
  deemphasis: string;
}

export function focusPalette(colours: Colours, n: number, mode?: ColourMode): FocusPalette {
  checkCount('The number of categories', n, 1, 3);
  const colourOf = inMode(colours, mode);
  const palette = [...categoricalPalette(colours, 2, mode), colourOf('teal')].slice(0, n);
  return { palette, emphasis: colourOf('orange'), deemphasis: colourOf('grey') };
}

export type GenderPalette = Record<string, ColourWithUsage> &
  Record<'nonbinary' | 'female' | 'male', ColourWithUsage>;

export function genderPalette(colours: Colours, mode?: ColourMode): GenderPalette {
  const colourOf = inMode(colours, mode);
  return {
    nonbinary: { colour: colourOf('taupe'), usage: 'Non-binary' },
    female: { colour: colourOf('purple'), usage: 'Female' },
    male: { colour: colourOf('blue'), usage: 'Male' },
  };
}

/** Each side runs from light to dark. */
export interface SentimentPalette {
  negative: string[];
  neutral: string;
  positive: string[];
  na: string;
}

const NA = { l: 'darkgrey', d: 'lightgrey' };

// By the number of levels.
const NEGATIVE = {
  l: [['red'], ['red', 'midred'], ['red', 'midred', 'darkred']],
  d: [['red'], ['lightpink', 'red'], ['lightpink', 'midred', 'red']],
};
const POSITIVE = {
  l: [['blue'], ['blue', 'midblue'], ['blue', 'midblue', 'darkblue']],
  d: [['blue'], ['lightblue', 'blue'], ['lightblue', 'midblue', 'blue']],
};

export function sentimentPalette(colours: Colours, n: number, mode?: ColourMode): SentimentPalette {
  checkCount('The number of levels', n, 1, 3);
  const suffix = toModeSuffix(mode);
  const colourOf = inMode(colours, mode);
  return {
    negative: NEGATIVE[suffix][n - 1]!.map(colourOf),
    neutral: colourOf('grey'),
    positive: POSITIVE[suffix][n - 1]!.map(colourOf),
    na: colourOf(NA[suffix]),
  };
}

export type PoliticalPalette = Map<PoliticalColour, ColourWithUsage>;

const AUSTRALIAN_PARTIES: Record<PoliticalColour, string> = {
  red: 'Labor',
  blue: 'Liberal/Coalition (except Nationals)',
  black: 'Independents, others',
  green: 'Nationals',
  lightgreen: 'Greens',
  gold: 'United Australia / Country Lib (NT)',
  brown: "Katter's Australia Party / Shooters, Fishers & Farmers",
  lightblue: 'Family First / Christian Democrats',
  aqua: 'Territory Alliance (NT)',
  orange: 'One Nation',
  purple: 'Rarely used',
};

export function politicalPalette(colours: Colours, mode?: ColourMode): PoliticalPalette {
  const colourOf = inMode(colours, mode);
  const parties = Object.entries(AUSTRALIAN_PARTIES) as [PoliticalColour, string][];
  return new Map(parties.map(([name, usage]) => [name, { colour: colourOf(`p-${name}`), usage }]));
}
