import {
  getTextColour as getTextColourOfRgb,
  type ColourMode,
  type GetTextColour,
} from '@huewright/tokens';
import { toRgbText } from './ramps/css-colour';

/**
 * Black or white, whichever has more contrast, for text on a filled mark. The fill is anything that
 * a scale gives or takes as a stop. A translucent one is laid on the page of `mode`.
 * @function
 * @example
 * import { getTextColour } from 'huewright/d3';
 *
 * getTextColour('navy'); // => '#ffffff'
 */
export const getTextColour: GetTextColour = (fill, mode, list?: ArrayLike<unknown>) => {
  const given = list === undefined ? (mode as ColourMode | undefined) : undefined;
  return getTextColourOfRgb(toRgbText(String(fill)) ?? fill, given);
};
