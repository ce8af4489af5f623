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

/** Slices and not a gradient: that needs an id, which would clash among the legends of one page. */
export function drawBar({ colours, ticks, description }: Bar, width: number): Drawing {
  const slices = colours.map((fill, i) => {
    const x = (i * width) / colours.length;
    return element('rect', { x, width: width / colours.length, height: BAR, fill });
  });
  const marks = [element('g', { 'shape-rendering': 'crispEdges' }, slices.join(''))];

  let taken = -Infinity;
  for (const { at, label } of [...ticks].sort((a, b) => a.at - b.at)) {
    const x = Math.min(at * width, width - 1);
    marks.push(element('rect', { x, y: BAR, width: 1, height: TICK - BAR }));
    const reach = textWidth(label) / 2;
    const centre = Math.max(reach, Math.min(width - reach, x));
    if (!label || centre - reach < taken) continue;
    marks.push(element('text', { x: centre, y: BASELINE, 'text-anchor': 'middle' }, escape(label)));
    taken = centre + reach + LABEL_GAP;
  }
  return { marks, height: BASELINE + 4, description };
}
