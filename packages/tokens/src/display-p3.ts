import { multiply, toByte, toLinear, type Matrix, type Vector } from './oklab';

// From linear Display P3 to linear sRGB, by the primaries in CSS Color 4. They share one curve.
const P3_TO_SRGB: Matrix = [
  [1.22494, -0.22494, 0],
  [-0.04206, 1.04206, 0],
  [-0.01964, -0.07864, 1.09828],
];

/** @internal Takes channels from 0 to 255, and goes beyond that for a colour outside sRGB. */
export const displayP3ToBytes = (channels: Vector): Vector =>
  multiply(P3_TO_SRGB, toLinear([...channels, 255])).map(toByte) as Vector;
