import { CYCLIC } from '../colours/cyclic';
import { createInterpolator, type Interpolator } from '../interpolator';
import { toModeSuffix, type ColourMode } from '../model/mode';
import { unknownColour } from './unknown';

/**
 * A ramp that ends where it starts, for hours, seasons and directions. It is darkest at 0 and
 * lightest at 0.5. `t` wraps, so 1.25 and -0.75 are both 0.25. NaN and Infinity give the mode's grey.
 * @example
 * import { getCyclicInterpolator } from 'huewright/tokens';
 *
 * getCyclicInterpolator()(18 / 24); // => 'rgb(212, 90, 67)'
 */
export function getCyclicInterpolator(mode?: ColourMode): Interpolator {
  const stops = CYCLIC[toModeSuffix(mode)];
  const oneTurn = createInterpolator([...stops, ...stops.slice(0, 1)], unknownColour(mode));
  return (t) => oneTurn(t - Math.floor(t));
}
