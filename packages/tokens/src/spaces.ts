// From sRGB to OKLab, CIELAB and Display P3, and back. `@huewright/colour` has every space, but is
// too large for a bundle with one palette or one scale.
import type { Rgba } from './rgb';

type Vector = [number, number, number];
type Matrix = [Vector, Vector, Vector];

// Björn Ottosson, "A perceptual color space for image processing" (2020).
const LINEAR_TO_CONES: Matrix = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const CONES_TO_OKLAB: Matrix = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
];
const OKLAB_TO_CONES: Matrix = [
  [1, 0.3963377774, 0.2158037573],
  [1, -0.1055613458, -0.0638541728],
  [1, -0.0894841775, -1.291485548],
];
const CONES_TO_LINEAR: Matrix = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
];

const multiply = (matrix: Matrix, [x, y, z]: number[]): Vector =>
  matrix.map((row) => row[0] * x! + row[1] * y! + row[2] * z!) as Vector;

/** Linear light for red, green and blue, each from 0 to 1. */
export const toLinear = (rgba: Rgba): Vector =>
  rgba.slice(0, 3).map((byte) => {
    const channel = byte / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  }) as Vector;

const toByte = (linear: number): number =>
  Math.round(255 * (linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055));

export const toOklab = (rgba: Rgba): Vector =>
  multiply(CONES_TO_OKLAB, multiply(LINEAR_TO_CONES, toLinear(rgba)).map(Math.cbrt));

/** @internal Red, green and blue from 0 to 255, and beyond that for a colour outside sRGB. */
export function oklabToBytes(oklab: Vector): Vector {
  const cones = multiply(OKLAB_TO_CONES, oklab).map((root) => root ** 3);
  return multiply(CONES_TO_LINEAR, cones).map(toByte) as Vector;
}

/** Nothing for a colour outside sRGB. */
export function fromOklab(oklab: Vector): Rgba | undefined {
  const bytes = oklabToBytes(oklab);
  return bytes.every((byte) => byte >= 0 && byte <= 255) ? [...bytes, 255] : undefined;
}

// Between linear sRGB and CIE XYZ, as shares of the white D50, which is the one that CSS uses.
const WHITE: Vector = [0.96422, 1, 0.82521];
const TO_XYZ: Matrix = [
  [0.4360747, 0.3850649, 0.1430804],
  [0.2225045, 0.7168786, 0.0606169],
  [0.0139322, 0.0971045, 0.7141733],
];
const FROM_XYZ: Matrix = [
  [3.1338561, -1.6168667, -0.4906146],
  [-0.9787684, 1.9161415, 0.033454],
  [0.0719453, -0.2289914, 1.4052427],
];

// Below 6/29, CIELAB's cube root gives way to a straight line.
const toRoot = (share: number): number =>
  share > 216 / 24389 ? share ** (1 / 3) : share / (108 / 841) + 4 / 29;
const fromRoot = (root: number): number =>
  root > 6 / 29 ? root ** 3 : (108 / 841) * (root - 4 / 29);

/** @internal CIELAB for red, green and blue from 0 to 255. */
export function bytesToLab(rgba: Rgba): Vector {
  const xyz = multiply(TO_XYZ, toLinear(rgba));
  const [x, y, z] = xyz.map((value, i) => toRoot(value / WHITE[i]!)) as Vector;
  // Rounding in the matrix must not give a grey a hue.
  const isGrey = rgba[0] === rgba[1] && rgba[1] === rgba[2];
  return [116 * y - 16, isGrey ? 0 : 500 * (x - y), isGrey ? 0 : 200 * (y - z)];
}

/** @internal Red, green and blue from 0 to 255, and beyond that for a colour outside sRGB. */
export function labToBytes([lightness, a, b]: Vector): Vector {
  const y = (lightness + 16) / 116;
  const xyz = [y + a / 500, y, y - b / 200].map((root, i) => WHITE[i]! * fromRoot(root));
  return multiply(FROM_XYZ, xyz).map(toByte) as Vector;
}

// From linear Display P3 to linear sRGB, by the primaries in CSS Color 4. They share one curve.
const P3_TO_SRGB: Matrix = [
  [1.22494, -0.22494, 0],
  [-0.04206, 1.04206, 0],
  [-0.01964, -0.07864, 1.09828],
];

/** @internal Takes channels from 0 to 255, and goes beyond that for a colour outside sRGB. */
export const displayP3ToBytes = (channels: Vector): Vector =>
  multiply(P3_TO_SRGB, toLinear([...channels, 255])).map(toByte) as Vector;
