import type { SeriesStyle } from '@huewright/tokens';
import type { SwatchKind } from '../options';
import { element, HAIRLINE, moved } from './markup';

export const SWATCH_HEIGHT = 16;
const SQUARE = 12;
const PATTERN_WIDTH = 24;
const LINE_WIDTH = 36;
const PART_GAP = 5;

/** The sample that stands before a label. */
export interface Swatch {
  marks: string;
  width: number;
}

export function plainSwatch(fill: string): Swatch {
  const top = (SWATCH_HEIGHT - SQUARE) / 2;
  const outline = { x: 0.5, y: top + 0.5, width: SQUARE - 1, height: SQUARE - 1, rx: 1.5 };
  const marks =
    element('rect', { y: top, width: SQUARE, height: SQUARE, rx: 2, fill }) +
    element('rect', { ...outline, fill: 'none', ...HAIRLINE });
  return { marks, width: SQUARE };
}

/** Tile by tile, since a `<pattern>` needs an id, which would clash among a page's legends. */
function patternSwatch({ colour, pattern }: SeriesStyle): Swatch {
  const { size, path, ink } = pattern;
  let marks = element('rect', { width: PATTERN_WIDTH, height: SWATCH_HEIGHT, fill: colour });
  for (let y = 0; path !== '' && size >= 1 && y < SWATCH_HEIGHT; y += size)
    for (let x = 0; x < PATTERN_WIDTH; x += size) {
      const width = Math.min(size, PATTERN_WIDTH - x);
      const height = Math.min(size, SWATCH_HEIGHT - y);
      const tile = { x, y, width, height, style: 'overflow:hidden' };
      marks += element('svg', tile, element('path', { d: path, fill: ink }));
    }
  return { marks, width: PATTERN_WIDTH };
}

function lineSwatch({ colour, dash }: SeriesStyle): Swatch {
  const marks = element('path', {
    d: `M0 ${SWATCH_HEIGHT / 2}h${LINE_WIDTH}`,
    fill: 'none',
    stroke: colour,
    'stroke-width': 2,
    'stroke-dasharray': dash.join(' ') || undefined,
  });
  return { marks, width: LINE_WIDTH };
}

function symbolSwatch({ colour, symbol }: SeriesStyle): Swatch {
  const middle = SWATCH_HEIGHT / 2;
  const marks = moved(middle, middle, element('path', { d: symbol.path, fill: colour }));
  return { marks, width: SWATCH_HEIGHT };
}

export const SWATCH_PARTS: Record<SwatchKind, (style: SeriesStyle) => Swatch> = {
  pattern: patternSwatch,
  dash: lineSwatch,
  symbol: symbolSwatch,
};

/** Side by side, so that a symbol hides none of a dash. */
export function joinSwatches(parts: Swatch[]): Swatch {
  let [marks, left] = ['', 0];
  for (const part of parts) {
    marks += moved(left, 0, part.marks);
    left += part.width + PART_GAP;
  }
  return { marks, width: left - PART_GAP };
}
