import { bisectRight, extent, pairs, range, rollup, scaleLinear, scaleLog } from 'd3';
import type { Plan } from './plan';

const BINS = 40;

interface Bar {
  from: number;
  to: number;
  rows: number;
  colour: string;
}

/** The edges of the bins. Whole numbers get whole bins, or some would hold two and some none. */
export function edgesOf(values: number[], isLog: boolean): number[] {
  const [least = 0, most = 0] = extent(values);
  if (least === most) return [least, least + (Math.abs(least) / 1000 || 1)];
  if (!isLog && values.every(Number.isInteger)) {
    const step = Math.ceil((most - least + 1) / BINS);
    return range(Math.floor((most - least) / step) + 2).map((i) => least + i * step);
  }
  const along = (isLog ? scaleLog() : scaleLinear()).domain([least, most]).range([0, BINS]);
  return [least, ...range(1, BINS).map(along.invert), most];
}

/** A bin that holds a break is cut there, so that colours change exactly at the breaks. */
export function toBars(values: number[], edges: number[], breaks: number[], plan: Plan): Bar[] {
  const inner = edges.slice(1, -1);
  const counts = rollup(
    values,
    ({ length }) => length,
    (value) => bisectRight(inner, value),
  );
  return pairs(edges).flatMap(([start, end], i) => {
    const cuts = [start, ...breaks.filter((cut) => cut > start && cut < end), end];
    const rows = counts.get(i) ?? 0;
    return rows === 0
      ? []
      : pairs(cuts, (from, to) => ({ from, to, rows, colour: plan.scale(from) }));
  });
}
