import { checkCount } from '../arguments';
import { BASIC } from '../colours/basic';
import { categoricalPalette } from '../families/categorical';
import { BACKGROUNDS, toModeName, type ColourMode } from '../model/mode';
import { SYMBOL_PATHS, type SeriesSymbolName } from './symbols';
import { TILE_PATHS, TILE_SIZE } from './tiles';

/** How to draw one series so that it can be told from the others without its colour. */
export interface SeriesStyle {
  colour: string;
  /** Lengths of dash and gap in pixels, for a line about 2 wide with butt caps. Empty for solid. */
  dash: number[];
  /** `path` is SVG path data to fill, centred on the origin and within 7 pixels of it each way. */
  symbol: { name: SeriesSymbolName; path: string };
  /** A square tile of `colour`, `size` pixels wide, on which `path` is filled in `ink`. */
  pattern: { name: string; size: number; path: string; ink: string };
}

type Marks = [dash: number[], symbol: SeriesSymbolName, pattern: keyof typeof TILE_PATHS];

// Series 1, 3 and 8 are nearly one grey on the light page, and so are 4, 5 and 6: keep them unlike.
const MARKS: Marks[] = [
  [[], 'circle', 'solid'],
  [[8, 4], 'square', 'rising'],
  [[2, 3], 'triangle', 'dots'],
  [[10, 3, 2, 3], 'cross', 'vertical'],
  [[18, 4], 'diamond', 'falling'],
  [[4, 7], 'wye', 'grid'],
  [[2, 2, 2, 8], 'star', 'horizontal'],
  [[12, 3, 2, 3, 2, 3], 'times', 'checks'],
];

/**
 * A colour, a dash, a symbol and a fill pattern for each of `n` series, from 1 to 8, for charts
 * that may be printed in grey. The colours are the default categorical ones.
 * @example
 * import { getSeriesStyles } from 'huewright/tokens';
 *
 * getSeriesStyles(3).map(({ dash }) => dash); // => [[], [8, 4], [2, 3]]
 */
export function getSeriesStyles(n: number, mode?: ColourMode): SeriesStyle[] {
  checkCount('The number of series', n, 1, MARKS.length);
  const ink = BACKGROUNDS[toModeName(mode)];
  return categoricalPalette(BASIC, n, mode).map((colour, i) => {
    const [dash, symbol, pattern] = MARKS[i] as Marks;
    return {
      colour,
      dash: [...dash],
      symbol: { name: symbol, path: SYMBOL_PATHS[symbol] },
      pattern: { name: pattern, size: TILE_SIZE, path: TILE_PATHS[pattern], ink },
    };
  });
}
