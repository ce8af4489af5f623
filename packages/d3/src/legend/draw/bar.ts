import type { Reach, Tick } from '../ticks/tick';
import type { Drawing } from './markup';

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
export function remember<Result>(set: (label: string) => Result): (label: string) => Result {
  const results = new Map<string, Result>();
  return (label) => {
    const result = results.get(label) ?? set(label);
    results.set(label, result);
    return result;
  };
}
