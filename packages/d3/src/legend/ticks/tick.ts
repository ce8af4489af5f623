export interface Tick {
  /** The place along the bar, from 0 to 1. */
  at: number;
  label: string;
  /** Set for a label that has no line, as it names a whole block or an open end. */
  isBare?: boolean;
  /** Set for a label that goes above a horizontal bar, for want of room below. */
  isAbove?: boolean;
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
      other.label === '' || (other.label !== tick.label && areApart(reach, tick, other));
    if (tick.label === '' || kept.every(isClearOf)) kept.push(tick);
  }
  return kept;
}

export const allFit = (ticks: Tick[], reach: Reach): boolean =>
  keepClear(ticks, reach).length === ticks.length;
