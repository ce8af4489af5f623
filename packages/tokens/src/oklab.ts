import type { Rgba } from './rgb';

export type Vector = [number, number, number];
export type Matrix = [Vector, Vector, Vector];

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

export const multiply = (matrix: Matrix, [x, y, z]: number[]): Vector =>
  matrix.map((row) => row[0] * x! + row[1] * y! + row[2] * z!) as Vector;

/** Linear light for red, green and blue, each from 0 to 1. */
export const toLinear = (rgba: Rgba): Vector =>
  rgba.slice(0, 3).map((byte) => {
    const channel = byte / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  }) as Vector;

export const toByte = (linear: number): number =>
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
