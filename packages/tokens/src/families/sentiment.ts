import { checkCount } from '../arguments';
import { toModeSuffix, type ColourMode } from '../model/mode';
import type { Colours } from '../names';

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
  const colourOf = (name: string): string => colours[`${name}-${suffix}`]!;
  return {
    negative: NEGATIVE[suffix][n - 1]!.map(colourOf),
    neutral: colourOf('grey'),
    positive: POSITIVE[suffix][n - 1]!.map(colourOf),
    na: colourOf(NA[suffix]),
  };
}
