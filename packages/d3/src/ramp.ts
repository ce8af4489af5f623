import {
  DivergentPalette,
  getDivergentContinuousPaletteInterpolator,
  getNamedColour,
  getSequentialContinuousPaletteInterpolator,
  toModeName,
  type ColourMode,
  type Interpolator,
  type SequentialPalette,
} from '@huewright/tokens';
import { color, hcl } from 'd3-color';
import { interpolateHcl, interpolateLab, interpolateRgb, piecewise } from 'd3-interpolate';
import { checkOptions, choose } from './options';

/** Evenly spaced colours of your own, in any form that d3 reads. */
export interface CustomStops {
  stops: readonly string[];
  /** Where to blend them. The default is `rgb`. */
  space?: 'rgb' | 'lab' | 'hcl';
}

/** A ramp of your own, which may be sequential or diverging. */
export type CustomRamp = CustomStops | Interpolator;

export type Ramp = SequentialPalette | DivergentPalette | CustomRamp;

export const isDivergent = (ramp: Ramp): ramp is DivergentPalette => Array.isArray(ramp);

/** An array names two hues, but is easily taken for the place to list colours. */
export function refuseBareStops(ramp: Ramp): void {
  const hues: string[] = Object.values(DivergentPalette).flat();
  if (isDivergent(ramp) && ramp.some((hue) => !hues.includes(hue)))
    throw new RangeError(
      `A divergent palette is a pair such as ["red","blue"]. Give colours of your own as { stops: ${JSON.stringify(ramp)} }.`,
    );
}

export const isCustom = (ramp: Ramp): ramp is CustomRamp =>
  typeof ramp === 'function' || (typeof ramp === 'object' && ramp !== null && !isDivergent(ramp));

export const greyOf = (mode: ColourMode): string =>
  getNamedColour(toModeName(mode) === 'light' ? 'grey-l' : 'grey-d');

// d3 gives black and white no chroma and would lend them their neighbour's, which tints the stop.
function blendHcl(from: string, to: string): Interpolator {
  const [start, end] = [hcl(from), hcl(to)];
  start.c ||= 0;
  end.c ||= 0;
  return interpolateHcl(start, end);
}

function blendStops(ramp: CustomStops, mode: ColourMode): Interpolator {
  checkOptions(ramp, ['stops', 'space']);
  const { stops, space = 'rgb' } = ramp;
  const spaces = { rgb: interpolateRgb, lab: interpolateLab, hcl: blendHcl };
  const blend = choose('space', spaces, space);
  if (!Array.isArray(stops) || stops.length < 2)
    throw new RangeError('The stops must be an array of two or more colours.');
  const bad = stops.findIndex((stop) => !color(String(stop)));
  if (bad >= 0) throw new RangeError(`The stop "${stops[bad]}" is not a colour that d3 can read.`);

  const line = piecewise(blend, [...stops]);
  // A log scale gives NaN for a value on the wrong side of zero.
  const grey = greyOf(mode);
  return (t) => (Number.isNaN(t) ? grey : line(Math.max(0, Math.min(1, t))));
}

export function toInterpolator(ramp: Ramp, mode: ColourMode): Interpolator {
  if (isCustom(ramp)) return typeof ramp === 'function' ? ramp : blendStops(ramp, mode);
  return isDivergent(ramp)
    ? getDivergentContinuousPaletteInterpolator(ramp, mode)
    : getSequentialContinuousPaletteInterpolator(ramp, mode);
}
