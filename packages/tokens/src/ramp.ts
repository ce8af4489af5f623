import { formatHex, mixRgba, toRgba, type Rgba } from './rgb';

export const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** The colour at `t`, from 0 to 1, on straight sRGB lines between evenly spaced stops. */
export function rampAt(stops: readonly Rgba[], t: number): Rgba {
  const position = t * (stops.length - 1);
  const index = Math.min(Math.floor(position), stops.length - 2);
  return mixRgba(stops[index]!, stops[index + 1]!, position - index);
}

/** `count` hex colours, evenly spaced from the first stop to the last. */
export function sampleRamp(stops: readonly string[], count: number): string[] {
  const channels = stops.map((stop) => toRgba(stop));
  return range(0, count - 1).map((i) => formatHex(rampAt(channels, i / (count - 1))));
}
