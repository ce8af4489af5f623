import { refuse } from './arguments';
import { formatHex, formatRgb, mixRgba, toRgba, type Rgba } from './rgb';

/** The colour at `t`, from 0 to 1, on straight sRGB lines between evenly spaced stops. */
function rampAt(stops: readonly Rgba[], t: number): Rgba {
  const position = t * (stops.length - 1);
  const index = Math.min(Math.floor(position), stops.length - 2);
  return mixRgba(stops[index]!, stops[index + 1]!, position - index);
}

/** `count` hex colours, evenly spaced from the first stop to the last. */
export function sampleRamp(stops: readonly string[], count: number): string[] {
  const channels = stops.map((stop) => toRgba(stop));
  return Array.from({ length: count }, (_, i) => formatHex(rampAt(channels, i / (count - 1))));
}

/** Maps `t`, clamped to [0, 1], to `rgb(r, g, b)`. */
export type Interpolator = (t: number) => string;

// A channel moves by 255 at most between two stops, so no entry is further than 1/255 from the line.
const ENTRIES_PER_STEP = 256;

/**
 * Makes a ramp that is linear in sRGB between evenly spaced stops.
 * @param stops Two or more hex colours.
 * @param unknown The colour for NaN.
 * @example
 * import { createInterpolator } from 'huewright/tokens';
 *
 * createInterpolator(['#ffffff', '#0a52bf'])(0.5); // => 'rgb(133, 169, 223)'
 */
export function createInterpolator(stops: readonly string[], unknown = '#808080'): Interpolator {
  if (!Array.isArray(stops) || stops.length < 2)
    refuse('The stops', 'an array of two or more colours', stops);
  const channels = Array.from(stops, (stop) => toRgba(stop));
  const unknownRgb = formatRgb(toRgba(unknown));
  const last = (stops.length - 1) * ENTRIES_PER_STEP;
  const table = new Array<string | undefined>(last + 1);
  const fill = (index: number): string =>
    (table[index] = formatRgb(rampAt(channels, index / last)));

  return (t) => {
    let index = 0;
    if (t >= 1) index = last;
    else if (t > 0) index = (t * last + 0.5) | 0;
    else if (!(t <= 0)) return unknownRgb;
    return table[index] ?? fill(index);
  };
}
