import { element, escape, FONT_SIZE, textWidth, type Drawing } from './svg';

const BAR = 10;
const TICK = BAR + 4;
const BASELINE = TICK + FONT_SIZE;
const LABEL_GAP = 4;

export interface Bar {
  colours: string[];
  /** Each at a share of the width, from 0 to 1. */
  ticks: { at: number; label: string }[];
  description: string;
}

const toX = (at: number, width: number): number => Math.min(at * width, width - 1);

/** The labels that fit. The last goes before its neighbours, as it tells how far the scale runs. */
function placeLabels(ticks: Bar['ticks'], width: number): { centre: number; label: string }[] {
  const labelled = ticks.filter(({ label }) => label);
  const placed: { centre: number; label: string; end: number }[] = [];
  for (const [i, { at, label }] of labelled.entries()) {
    const reach = textWidth(label) / 2;
    const centre = Math.max(reach, Math.min(width - reach, toX(at, width)));
    const overlaps = (): boolean => centre - reach < (placed.at(-1)?.end ?? -Infinity);
    while (i === labelled.length - 1 && placed.length > 1 && overlaps()) placed.pop();
    if (!overlaps()) placed.push({ centre, label, end: centre + reach + LABEL_GAP });
  }
  return placed;
}

/** Slices and not a gradient: that needs an id, which would clash among the legends of one page. */
export function drawBar({ colours, ticks, description }: Bar, width: number): Drawing {
  const slices = colours.map((fill, i) => {
    const x = (i * width) / colours.length;
    return element('rect', { x, width: width / colours.length, height: BAR, fill });
  });
  const marks = [element('g', { 'shape-rendering': 'crispEdges' }, slices.join(''))];

  const sorted = [...ticks].sort((a, b) => a.at - b.at);
  for (const { at } of sorted)
    marks.push(element('rect', { x: toX(at, width), y: BAR, width: 1, height: TICK - BAR }));
  for (const { centre, label } of placeLabels(sorted, width))
    marks.push(element('text', { x: centre, y: BASELINE, 'text-anchor': 'middle' }, escape(label)));
  return { marks, height: BASELINE + 4, description };
}
