import { bisectRight, extent, nice, pairs, range, rollup, scaleLog, ticks } from 'd3';
import type { Plan } from './plan';

const BINS = 40;
const DAY = 86_400_000;

interface Bar {
  from: number;
  to: number;
  rows: number;
  colour: string;
}

/** Bins are a round width. Otherwise rounded values, or whole days, would pile up in false peaks. */
export function edgesOf(values: number[], isLog: boolean): number[] {
  const [least = 0, most = 0] = extent(values);
  if (least === most) return [least, least + (Math.abs(least) / 1000 || 1)];
  if (isLog) {
    const along = scaleLog().domain([least, most]).range([0, BINS]);
    return [least, ...range(1, BINS).map(along.invert), most];
  }
  const unit = [DAY, 1].find((size) => values.every((value) => value % size === 0));
  if (unit === undefined) return ticks(...nice(least, most, BINS), BINS);
  const width = unit * Math.ceil((most - least + unit) / unit / BINS);
  return range(Math.floor((most - least) / width) + 2).map((i) => least + i * width);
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
