// The bar of a ramp or of classes, lying or standing.
import { drawBlocks, element, fromStart, HAIRLINE, moved } from './markup';
import type { Drawing, Frame } from './markup';
import { drawBlock, drawFromStart, setBlock, setLabel } from './text';
import type { Tick } from './labels';

const THICKNESS = 10;
export const TICK_LENGTH = 4;
export const TICK_LINE = { opacity: 0.6 };
const ARROW = 8;
const ARROW_GAP = 1;

/** The coloured part of a bar. */
export interface Strip {
  /** In blocks of equal length. */
  colours: string[];
  /** Whether each end has an arrow, which says that the data goes on beyond it. */
  open: [start: boolean, end: boolean];
}

/** Where a place from 0 to 1 falls, in pixels, on a strip that leaves room for its arrows. */
function placeOn({ open }: Strip, length: number, at: number): number {
  const [start = 0, end = 0] = open.map((isOpen) => (isOpen ? ARROW + ARROW_GAP : 0));
  return start + at * Math.max(0, length - start - end);
}

function drawTickLine(strip: Strip, length: number, at: number, y = THICKNESS): string {
  const place = Math.round(placeOn(strip, length, at) - 0.5);
  const x = Math.max(0, Math.min(place, length - 1));
  return element('rect', { x, y, width: 1, height: TICK_LENGTH, ...TICK_LINE });
}

/** Blocks and not a gradient: that needs an id, which would clash among the legends of one page. */
function drawStrip(strip: Strip, length: number): string {
  const { colours, open } = strip;
  const [start, end] = [placeOn(strip, length, 0), placeOn(strip, length, 1)];
  const arrow = (base: number, tip: number, fill?: string): string => {
    const d = `M${base} 0.5L${tip} ${THICKNESS / 2}L${base} ${THICKNESS - 0.5}Z`;
    return element('path', { d, fill, ...HAIRLINE });
  };
  return [
    drawBlocks([colours], start, end - start, THICKNESS),
    open[0] ? arrow(start - ARROW_GAP, 1, colours[0]) : '',
    open[1] ? arrow(end + ARROW_GAP, length - 1, colours.at(-1)) : '',
  ].join('');
}

/** The stretch of the bar, in pixels, that a tick's label covers. */
export type Reach = (tick: Tick) => [start: number, end: number];

const LABEL_GAP = 4;

function areApart(reach: Reach, a: Tick, b: Tick): boolean {
  if (Boolean(a.isAbove) !== Boolean(b.isAbove)) return true;
  const [[startOfA, endOfA], [startOfB, endOfB]] = [reach(a), reach(b)];
  return endOfA + LABEL_GAP <= startOfB || endOfB + LABEL_GAP <= startOfA;
}

/** The ticks whose labels neither touch nor repeat that of one earlier in the list. */
export function keepClear(ticks: Tick[], reach: Reach): Tick[] {
  const kept: Tick[] = [];
  for (const tick of ticks) {
    const isClearOf = (other: Tick): boolean =>
      other.label === '' || (other.meaning !== tick.meaning && areApart(reach, tick, other));
    if (tick.label === '' || kept.every(isClearOf)) kept.push(tick);
  }
  return kept;
}

export const allFit = (ticks: Tick[], reach: Reach): boolean =>
  keepClear(ticks, reach).length === ticks.length;

/** A strip of colours laid one way, waiting to be told which labels it has. */
export interface Bar {
  /** About how many labels look right on it. */
  count: number;
  reach: Reach;
  draw(ticks: Tick[]): Drawing;
  hasTwoSides: boolean;
}

/** Centres something on a place, but keeps it between 0 and `limit`. */
export function centreWithin(place: number, size: number, limit: number): [number, number] {
  const start = Math.max(0, Math.min(limit - size, place - size / 2));
  return [start, start + size];
}

/** Sets each label once, as choosing ticks asks for its size many times. */
function remember<Result>(set: (label: string) => Result): (label: string) => Result {
  const results = new Map<string, Result>();
  return (label) => {
    const result = results.get(label) ?? set(label);
    results.set(label, result);
    return result;
  };
}

const WIDTH_PER_TICK = 64;
const LABEL_OFFSET = 3;

/** Runs from left to right in every language, as number lines do. */
export function horizontalBar(strip: Strip, { width }: Frame): Bar {
  const blockOf = remember((label) => setLabel(label, width * 0.3, width));
  const reach: Reach = ({ at, label }) =>
    centreWithin(placeOn(strip, width, at), blockOf(label).width, width);
  const heightOf = (ticks: Tick[]): number =>
    Math.max(0, ...ticks.map(({ label }) => LABEL_OFFSET + blockOf(label).height));

  function drawTick(tick: Tick): string {
    const { isAbove } = tick;
    const lineTop = isAbove ? -TICK_LENGTH : THICKNESS;
    const line = tick.isBare ? '' : drawTickLine(strip, width, tick.at, lineTop);
    if (tick.label === '') return line;
    const block = blockOf(tick.label);
    const top = isAbove ? -LABEL_OFFSET - block.height : THICKNESS + LABEL_OFFSET;
    const [start, end] = reach(tick);
    if (tick.at === 0) return line + drawBlock(block, [start, top], 'left');
    if (tick.at === 1) return line + drawBlock(block, [end, top], 'right');
    return line + drawBlock(block, [(start + end) / 2, top], 'centre');
  }

  function draw(ticks: Tick[]): Drawing {
    const above = ticks.filter(({ isAbove }) => isAbove);
    const below = ticks.filter(({ isAbove }) => !isAbove);
    const labels = ticks.map(drawTick);
    return {
      marks: moved(0, heightOf(above), drawStrip(strip, width) + labels.join('')),
      height: heightOf(above) + THICKNESS + heightOf(below),
    };
  }

  return { count: Math.max(2, width / WIDTH_PER_TICK), reach, draw, hasTwoSides: true };
}

const HEIGHT_PER_TICK = 36;
const LABEL_INSET = 18;
/** Lets a label at either end sit level with its tick. */
const MARGIN = 8;

/** Has its greatest value at the top, so a strip whose values fall is drawn downwards. */
export function verticalBar(strip: Strip, frame: Frame, length: number, falls: boolean): Bar {
  const blockOf = remember((label) => setBlock(label, frame.width - LABEL_INSET));
  const height = length + 2 * MARGIN;
  const [origin, way] = falls ? [MARGIN, 1] : [MARGIN + length, -1];
  const reach: Reach = ({ at, label }) =>
    centreWithin(origin + way * placeOn(strip, length, at), blockOf(label).height, height);

  function draw(ticks: Tick[]): Drawing {
    const lines = ticks.map(({ at, isBare }) => (isBare ? '' : drawTickLine(strip, length, at)));
    const across = frame.isRightToLeft ? -1 : 1;
    const transform = `matrix(0 ${way} ${across} 0 ${fromStart(frame, 0, 0)} ${origin})`;
    const labelled = ticks.filter(({ label }) => label !== '');
    const labels = labelled.map((tick) =>
      drawFromStart(frame, blockOf(tick.label), [LABEL_INSET, reach(tick)[0]]),
    );
    return {
      marks:
        element('g', { transform }, drawStrip(strip, length) + lines.join('')) + labels.join(''),
      height: Math.max(height, ...labelled.map((tick) => reach(tick)[1])),
    };
  }

  return { count: Math.max(2, length / HEIGHT_PER_TICK), reach, draw, hasTwoSides: false };
}
