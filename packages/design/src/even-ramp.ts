import { toHex, type ColourInput } from '@huewright/colour';
import { stepsBetween, sum } from './steps';

const ROUNDS = 12;

/** `count` hex colours along a path, from `path(0)` to `path(1)`, at equal CIEDE2000 steps. */
export function drawEvenRamp(path: (t: number) => ColourInput, count = 11): string[] {
  if (!Number.isInteger(count) || count < 2)
    throw new RangeError(`A ramp has a whole number of colours, 2 or more, not ${count}.`);
  let places = Array.from({ length: count }, (_, i) => i / (count - 1));
  for (let round = 0; round < ROUNDS; round++) {
    const steps = stepsBetween(places.map((t) => path(t)));
    const even = sum(steps) / steps.length;
    let step = 0;
    let behind = 0;
    places = places.map((place, i, old) => {
      if (i === 0 || i === count - 1 || even === 0) return place;
      while (behind + steps[step]! < i * even) behind += steps[step++]!;
      return old[step]! + ((old[step + 1]! - old[step]!) * (i * even - behind)) / steps[step]!;
    });
  }
  return places.map((t) => toHex(path(t)));
}
