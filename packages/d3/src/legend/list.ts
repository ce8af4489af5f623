// A legend as a list: a swatch and a label for each key or class.
import type { SeriesStyle } from '@huewright/tokens';
import type { CategoricalDescription, ClassedDescription } from '../describe/description';
import { choose } from '../options';
import { labelCategories, labelClasses } from './labels';
import { element, fromStart, HAIRLINE, moved, type Drawing, type Frame } from './markup';
import type { AnyLegendOptions, SwatchKind } from './options';
import { drawFromStart, setBlock } from './text';

export const SWATCH_HEIGHT = 16;
const SQUARE = 12;
const PATTERN_WIDTH = 24;
const LINE_WIDTH = 36;
const PART_GAP = 5;

/** Where one of some things in a line starts, given their sizes. */
const startOf = (sizes: number[], index: number, gap: number): number =>
  sizes.slice(0, index).reduce((sum, size) => sum + size + gap, 0);

const lengthOf = (sizes: number[], gap: number): number =>
  Math.max(0, startOf(sizes, sizes.length, gap) - gap);

/** The sample that stands before a label. */
interface Swatch {
  marks: string;
  width: number;
}

function plainSwatch(fill: string): Swatch {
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

const SWATCH_PARTS: Record<SwatchKind, (style: SeriesStyle) => Swatch> = {
  pattern: patternSwatch,
  dash: lineSwatch,
  symbol: symbolSwatch,
};

/** Side by side, so that a symbol hides none of a dash. */
function joinSwatches(parts: Swatch[]): Swatch {
  const widths = parts.map(({ width }) => width);
  const marks = parts.map((part, i) => moved(startOf(widths, i, PART_GAP), 0, part.marks));
  return { marks: marks.join(''), width: lengthOf(widths, PART_GAP) };
}

/** One line of a key. */
export interface Entry {
  swatch: Swatch;
  label: string;
}

function styledSwatches(colours: string[], { styles = [], swatch }: AnyLegendOptions): Swatch[] {
  const kinds = [swatch ?? (Object.keys(SWATCH_PARTS) as SwatchKind[])].flat();
  const parts = kinds.map((kind) => choose('swatch', SWATCH_PARTS, kind));
  return colours.map((colour, i) => {
    const style = styles[i];
    if (!style?.pattern || !style.dash || !style.symbol)
      throw new RangeError(
        `Each of the ${colours.length} keys needs a style. Pass getSeriesStyles(${colours.length}) as "styles".`,
      );
    if (parts.length === 0) return plainSwatch(colour);
    return joinSwatches(parts.map((draw) => draw({ ...style, colour })));
  });
}

export function listEntries(
  description: CategoricalDescription | ClassedDescription,
  options: AnyLegendOptions,
): Entry[] {
  const { colours } = description;
  const labels =
    description.kind === 'classed'
      ? labelClasses(description, options)
      : labelCategories(description, options);
  const isStyled = options.styles !== undefined || options.swatch !== undefined;
  const swatches = isStyled ? styledSwatches(colours, options) : colours.map(plainSwatch);
  return swatches.map((swatch, i) => ({ swatch, label: labels[i] ?? '' }));
}

/** The key for missing values, or nothing. */
export function noDataEntries(
  { missing, unknown }: Pick<ClassedDescription, 'missing' | 'unknown'>,
  options: AnyLegendOptions,
): Entry[] {
  if (!(options.noData ?? (missing && unknown !== undefined))) return [];
  if (unknown === undefined)
    throw new RangeError('The scale has no colour for missing values. Give "unknown" a colour.');
  return [{ swatch: plainSwatch(unknown), label: String(options.noDataLabel ?? 'No data') }];
}

const LABEL_GAP = 6;
const COLUMN_GAP = 12;
const ROW_GAP = 3;

/** The row and the column of an entry. */
type Placing = (index: number, columns: number) => [row: number, column: number];

/** The widths of as many columns as fit. */
function chooseColumns(widths: number[], room: number, placeOf: Placing): number[] {
  const most = Math.floor((room + COLUMN_GAP) / (Math.min(...widths) + COLUMN_GAP));
  for (let columns = Math.min(most, widths.length); columns >= 2; columns--) {
    const columnWidths = Array.from({ length: columns }, (_, column) =>
      Math.max(0, ...widths.filter((_, i) => placeOf(i, columns)[1] === column)),
    );
    if (lengthOf(columnWidths, COLUMN_GAP) <= room) return columnWidths;
  }
  return [room];
}

/**
 * A swatch and a label for each entry, in as many columns as fit, or in one. Entries with an order
 * run down the columns, so that neighbours on the scale are neighbours in the list.
 */
export function drawList(
  entries: Entry[],
  frame: Frame,
  isVertical: boolean,
  isOrdered = false,
): Drawing {
  const items = entries.map(({ swatch, label }) => {
    const indent = swatch.width + LABEL_GAP;
    return { swatch, indent, block: setBlock(label, frame.width - indent) };
  });
  const placeOf: Placing = (i, columns) => {
    const rows = Math.ceil(items.length / columns);
    return isOrdered ? [i % rows, Math.floor(i / rows)] : [Math.floor(i / columns), i % columns];
  };
  const widths = items.map(({ indent, block }) => indent + block.width);
  const columns = isVertical ? [frame.width] : chooseColumns(widths, frame.width, placeOf);

  const heights: number[] = [];
  const placed = items.map((item, i) => {
    const [row, column] = placeOf(i, columns.length);
    heights[row] = Math.max(heights[row] ?? 0, item.block.height);
    return { ...item, row, inset: startOf(columns, column, COLUMN_GAP) };
  });
  const marks = placed.map(({ swatch, indent, block, row, inset }) => {
    const top = startOf(heights, row, ROW_GAP);
    return (
      moved(fromStart(frame, inset, swatch.width), top + 1, swatch.marks) +
      drawFromStart(frame, block, [inset + indent, top])
    );
  });
  return {
    marks: marks.join(''),
    height: lengthOf(heights, ROW_GAP),
  };
}
