import { element, HAIRLINE } from './markup';

export const THICKNESS = 10;
export const TICK_LENGTH = 4;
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
export function placeOn({ open }: Strip, length: number, at: number): number {
  const [start = 0, end = 0] = open.map((isOpen) => (isOpen ? ARROW + ARROW_GAP : 0));
  return start + at * Math.max(0, length - start - end);
}

export function drawTickLine(strip: Strip, length: number, at: number, y = THICKNESS): string {
  const place = Math.round(placeOn(strip, length, at) - 0.5);
  const x = Math.max(0, Math.min(place, length - 1));
  return element('rect', { x, y, width: 1, height: TICK_LENGTH, opacity: 0.6 });
}

/** Blocks and not a gradient: that needs an id, which would clash among the legends of one page. */
export function drawStrip(strip: Strip, length: number): string {
  const { colours, open } = strip;
  const [start, end] = [placeOn(strip, length, 0), placeOn(strip, length, 1)];
  const edge = (i: number): number => +placeOn(strip, length, i / colours.length).toFixed(2);
  const blocks = colours.map((fill, i) =>
    element('rect', { x: edge(i), width: edge(i + 1) - edge(i), height: THICKNESS, fill }),
  );
  const outline = { x: start + 0.5, y: 0.5, width: Math.max(0, end - start - 1) };
  const arrow = (base: number, tip: number, fill?: string): string => {
    const d = `M${base} 0.5L${tip} ${THICKNESS / 2}L${base} ${THICKNESS - 0.5}Z`;
    return element('path', { d, fill, ...HAIRLINE });
  };
  return [
    element('g', { 'shape-rendering': 'crispEdges' }, blocks.join('')),
    element('rect', { ...outline, height: THICKNESS - 1, fill: 'none', ...HAIRLINE }),
    open[0] ? arrow(start - ARROW_GAP, 1, colours[0]) : '',
    open[1] ? arrow(end + ARROW_GAP, length - 1, colours.at(-1)) : '',
  ].join('');
}
