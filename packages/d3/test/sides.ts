import * as d3 from 'd3';

/** Which side of the red to blue ramp a colour is on: -1, 1, or 0 for one with no hue. */
export function sideOf(colour) {
  const { r, b } = d3.rgb(colour);
  return Math.abs(b - r) > 4 ? Math.sign(b - r) : 0;
}
