// CAM16 and its uniform space, after Li et al., "Comprehensive color solutions: CAM16, CAT16, and
// CAM16-UCS", Color Research and Application 42(6), 2017. The viewing conditions are sRGB's: a D65
// white, 64 lux, a background of 20% and an average surround.
import { convertRgbToXyz65 } from 'culori/fn';
import type { ColourInput } from './colour';
import { toClippedRgb } from './convert';
import { multiply, type Matrix, type Vector } from './matrix';

const XYZ_TO_CONES: Matrix = [
  [0.401288, 0.650173, -0.051461],
  [-0.250268, 1.204414, 0.045854],
  [-0.002079, 0.048952, 0.953127],
];
const BACKGROUND = 0.2;
const SURROUND = 0.69;

function conesOf(colour: ColourInput): Vector {
  const { x, y, z } = convertRgbToXyz65(toClippedRgb(colour));
  return multiply(XYZ_TO_CONES, [x, y, z]);
}

const achromatic = ([r, g, b]: Vector): number => 2 * r + g + b / 20;

/** Gives the function from a colour to J′, a′ and b′, once the eye has adapted to the room. */
function adaptToRoom(): (colour: ColourInput) => Vector {
  const light = (64 / Math.PI) * BACKGROUND;
  const k = (1 / (5 * light + 1)) ** 4;
  const lightFactor = k * light + 0.1 * (1 - k) ** 2 * Math.cbrt(5 * light);
  const adaptation = 1 - Math.exp((-light - 42) / 92) / 3.6;
  const induction = 0.725 * BACKGROUND ** -0.2;
  const white = conesOf({ mode: 'rgb', r: 1, g: 1, b: 1 });

  function respond(cones: Vector): Vector {
    const response = (i: 0 | 1 | 2): number => {
      const adapted = cones[i] * (adaptation / white[i] + 1 - adaptation);
      const compressed = (lightFactor * adapted) ** 0.42;
      return (400 * compressed) / (compressed + 27.13);
    };
    return [response(0), response(1), response(2)];
  }
  const whiteSignal = achromatic(respond(white));

  return (colour) => {
    const responses = respond(conesOf(colour));
    const [r, g, b] = responses;
    const redness = r - (12 * g) / 11 + b / 11;
    const yellowness = (r + g - 2 * b) / 9;
    const hue = Math.atan2(yellowness, redness);

    const exponent = SURROUND * (1.48 + Math.sqrt(BACKGROUND));
    const lightness = 100 * (achromatic(responses) / whiteSignal) ** exponent;
    const eccentricity = (Math.cos(hue + 2) + 3.8) / 4;
    const strength = (50_000 / 13) * induction * eccentricity * Math.hypot(redness, yellowness);
    const t = strength / (r + g + 1.05 * b + 0.305);
    const chroma = t ** 0.9 * Math.sqrt(lightness / 100) * (1.64 - 0.29 ** BACKGROUND) ** 0.73;

    const radius = Math.log1p(0.0228 * chroma * lightFactor ** 0.25) / 0.0228;
    const uniformLightness = (1.7 * lightness) / (1 + 0.007 * lightness);
    return [uniformLightness, radius * Math.cos(hue), radius * Math.sin(hue)];
  };
}

let toUniform: ((colour: ColourInput) => Vector) | undefined;

/**
 * The straight-line distance between two colours in CAM16-UCS, clipped to sRGB and under its
 * viewing conditions. Black to white is about 100, as in `distance`.
 *
 * @example
 * ```ts
 * import { cam16Distance } from 'huewright/colour';
 *
 * cam16Distance('#0a52bf', '#008080').toFixed(1); // => '33.0'
 * ```
 */
export function cam16Distance(a: ColourInput, b: ColourInput): number {
  toUniform ??= adaptToRoom();
  const one = toUniform(a);
  const two = toUniform(b);
  return Math.hypot(one[0] - two[0], one[1] - two[1], one[2] - two[2]);
}
