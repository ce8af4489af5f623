import { checkCount } from '../arguments';
import { BASIC } from '../colours/basic';
import { categoricalPalette } from '../families/categories';
import { BACKGROUNDS, toModeName, type ColourMode } from '../model/mode';

/** The names that Observable Plot has for the same shapes. */
export type SeriesSymbolName =
  'circle' | 'square' | 'triangle' | 'cross' | 'diamond' | 'wye' | 'star' | 'times';

/** Shapes to fill, centred on the origin, and of about one weight so that none stands out. */
const SYMBOL_PATHS: Record<SeriesSymbolName, string> = {
  circle: 'M5 0A5 5 0 1 1 -5 0A5 5 0 1 1 5 0Z',
  square: 'M-4 -4H4V4H-4Z',
  triangle: 'M0 -6.8L5.9 3.4H-5.9Z',
  cross: 'M-1.5 -5.8H1.5V-1.5H5.8V1.5H1.5V5.8H-1.5V1.5H-5.8V-1.5H-1.5Z',
  diamond: 'M0 -7L4.4 0L0 7L-4.4 0Z',
  wye: 'M1.7 1V6.5H-1.7V1L-6.5 -1.8L-4.8 -4.7L0 -2L4.8 -4.7L6.5 -1.8Z',
  star: 'M0 -7L1.8 -2.4L6.7 -2.2L2.9 0.9L4.1 5.7L0 3L-4.1 5.7L-2.9 0.9L-6.7 -2.2L-1.8 -2.4Z',
  times:
    'M0 -2.1L3.1 -5.2L5.2 -3.1L2.1 0L5.2 3.1L3.1 5.2L0 2.1L-3.1 5.2L-5.2 3.1L-2.1 0L-5.2 -3.1L-3.1 -5.2Z',
};

const TILE_SIZE = 8;

/** Shapes to fill on a square tile. A diagonal's corners complete the stripes of the next tiles. */
const TILE_PATHS = {
  solid: '',
  rising: 'M0 7L7 0H8V1L1 8H0ZM0 0H1L0 1ZM8 8H7L8 7Z',
  dots: 'M5.8 4A1.8 1.8 0 1 1 2.2 4A1.8 1.8 0 1 1 5.8 4Z',
  horizontal: 'M0 3H8V5H0Z',
  falling: 'M0 0H1L8 7V8H7L0 1ZM7 0H8V1ZM0 7L1 8H0Z',
  grid: 'M0 3H3V0H4V3H8V4H4V8H3V4H0Z',
  vertical: 'M3 0H5V8H3Z',
  checks: 'M0 0H4V4H0ZM4 4H8V8H4Z',
};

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
