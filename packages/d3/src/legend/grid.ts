// A grid of colours: the square of a bivariate scale, or a row for each party of a margin scale.
//
// Those two scales carry this code to the legend, so that a page with neither does not load it. In
// turn the legend lends it the code for text, so that a page with no legend does not load that.
import type { BivariateDescription, MarginDescription } from '../describe/description';
import { checkOptions } from '../options';
import { centreWithin, keepClear, TICK_LENGTH, TICK_LINE, type Reach } from './bar';
import type { LETTERING, Tick } from './labels';
import { drawBlocks, element, fromStart, moved, stack, type Drawing, type Frame } from './markup';
import type { AnyLegendOptions } from './options';

/** Where a scale keeps `planGrid`. It is registered, so that ESM and CommonJS builds can mix. */
export const GRID = /* @__PURE__ */ Symbol.for('huewright.grid');

type Grid = BivariateDescription | MarginDescription;
type Lettering = typeof LETTERING;

export interface GridPlan {
  kind: 'grid';
  /** The grid in words. */
  summary: string;
  draw(frame: Frame): Drawing;
}

function optionsOfAxis(options: AnyLegendOptions, name: 'x' | 'y'): AnyLegendOptions {
  const axis = options[name] ?? {};
  checkOptions(axis, ['title', 'format', 'labels']);
  return { ...axis, format: axis.format ?? options.format, locale: options.locale };
}

const LEAST_CELL = 32;
const LABEL_GAP = 7;
const ROW_GAP = 2;

/** A label that would touch its neighbour goes on a further row, since each break needs its own. */
function drawBottomLabels(
  ticks: Tick[],
  left: number,
  side: number,
  width: number,
  { setBlock, drawBlock }: Lettering,
): Drawing {
  const reach: Reach = ({ at, label }) =>
    centreWithin(left + at * side, setBlock(label, width).width, width);
  const rows: Drawing[] = [];
  for (let waiting = ticks; waiting.length > 0;) {
    const row = keepClear(waiting, reach);
    const labels = row.map((tick) => {
      const [start, end] = reach(tick);
      return drawBlock(setBlock(tick.label, width), [(start + end) / 2, 0], 'centre');
    });
    const heights = row.map(({ label }) => setBlock(label, width).height);
    rows.push({ marks: labels.join(''), height: Math.max(...heights) });
    waiting = waiting.filter((tick) => !row.includes(tick));
  }
  return stack(rows, 0);
}

/** The parties as the classes of an upright axis, so that the first is at the top. */
function tickParties(names: string[]): Tick[] {
  return names.map((label, i, { length }) => ({
    at: 1 - (i + 0.5) / length,
    label,
    meaning: i,
    isBare: true,
  }));
}

/** A square has its lowest classes at the bottom left. Parties have low rows with gaps between. */
function drawGrid(
  description: Grid,
  options: AnyLegendOptions,
  frame: Frame,
  lettering: Lettering,
): Drawing {
  const { labelCategories, tickClasses, setBlock, setLabel, drawBlock } = lettering;
  const isSquare = description.kind === 'bivariate';
  const x = isSquare ? description.x : description.margins;
  const rows = isSquare
    ? description.colours
    : description.colours.slice(0, description.winners.domain.length);
  if (rows.length === 0) return { marks: '', height: 0 };
  const xTicks = tickClasses(x, isSquare ? optionsOfAxis(options, 'x') : options);
  const sideTicks = isSquare
    ? tickClasses(description.y, optionsOfAxis(options, 'y'))
    : tickParties(labelCategories(description.winners));
  const yTicks = sideTicks.map((tick) => ({
    ...tick,
    block: setLabel(tick.label, frame.width * (isSquare ? 0.3 : 0.5), frame.width / 2),
  }));

  const left = Math.ceil(Math.max(0, ...yTicks.map(({ block }) => block.width + LABEL_GAP)));
  const xWidths = xTicks.map(({ label }) => setBlock(label, frame.width).width + LABEL_GAP);
  const widestCell = Math.max(1, Math.floor((frame.width - left) / x.classes.length));
  const cellWidth = Math.min(widestCell, Math.ceil(Math.max(LEAST_CELL, ...xWidths)));
  const tallest = Math.max(0, ...yTicks.map(({ block }) => block.height));
  const cellHeight = isSquare ? Math.max(cellWidth, 2 * tallest) : tallest + ROW_GAP;
  const [width, height] = [cellWidth * x.classes.length, cellHeight * rows.length];

  const marks = isSquare
    ? [drawBlocks(rows, left, width, height)]
    : rows.map((row, i) =>
        moved(0, i * cellHeight + ROW_GAP, drawBlocks([row], left, width, tallest)),
      );
  for (const { at, block, isBare } of yTicks) {
    const place = (1 - at) * height;
    const line = { x: left - TICK_LENGTH, y: place - 0.5, width: TICK_LENGTH, height: 1 };
    if (!isBare) marks.push(element('rect', { ...line, ...TICK_LINE }));
    marks.push(drawBlock(block, [left - LABEL_GAP, place - block.height / 2], 'right'));
  }
  for (const { at } of xTicks.filter(({ isBare }) => !isBare)) {
    const line = { x: left + at * width - 0.5, y: height, width: 1, height: TICK_LENGTH };
    marks.push(element('rect', { ...line, ...TICK_LINE }));
  }

  const drawAxisTitle = (title: string | undefined, arrow: string): Drawing | undefined => {
    if (!title) return undefined;
    const block = setBlock(`${arrow} ${title}`, frame.width - left);
    const marks = frame.isRightToLeft
      ? drawBlock(block, [left + width, 0], 'right')
      : drawBlock(block, [left, 0], 'left');
    return { marks, height: block.height };
  };
  const room = frame.isRightToLeft ? left + width : frame.width;
  const parts = [
    drawAxisTitle(options.y?.title, '↑'),
    { marks: marks.join(''), height: height + 1 },
    drawBottomLabels(xTicks, left, width, room, lettering),
    drawAxisTitle(options.x?.title, '→'),
  ];
  const square = stack(parts, 2);
  return { ...square, marks: moved(fromStart(frame, 0, left + width), 0, square.marks) };
}

function summarise(description: Grid, options: AnyLegendOptions, lettering: Lettering): string {
  const { labelCategories, describeBreaks } = lettering;
  if (description.kind === 'margin') {
    const parties = labelCategories(description.winners).join(', ');
    return `${parties}; each stronger by margin, ${describeBreaks(description.margins, options)}`;
  }
  const describeAxis = (axis: 'x' | 'y', way: string): string => {
    const name = [options[axis]?.title, way].filter(Boolean).join(' ');
    return `${name}, ${describeBreaks(description[axis], optionsOfAxis(options, axis))}`;
  };
  return `a grid of colours; ${describeAxis('x', 'across')}; ${describeAxis('y', 'upwards')}`;
}

export const planGrid = (
  description: Grid,
  options: AnyLegendOptions,
  lettering: Lettering,
): GridPlan => ({
  kind: 'grid',
  summary: summarise(description, options, lettering),
  draw: (frame) => drawGrid(description, options, frame, lettering),
});
