// Brings a number into its range: a channel by clamping it, a hue by going round, or any by halving.

export const clamp = (value: number, least = 0, most = 1): number =>
  Math.min(most, Math.max(least, value));

/**
 * The same hue, from 0 up to but not including 360.
 * @internal
 */
export const wrapHue = (degrees: number): number => ((degrees % 360) + 360) % 360;

/** @internal The turn that ends at the same hue by the shorter way round, from -180 to 180. */
export function shorterTurn(degrees: number): number {
  const turn = degrees % 360;
  return Math.abs(turn) > 180 ? turn - 360 * Math.sign(turn) : turn;
}

/** The passing number that is nearest to a failing one, to within `precision`. */
export function bisect(
  [passing, failing]: [passing: number, failing: number],
  precision: number,
  passes: (value: number) => boolean,
): number {
  while (Math.abs(passing - failing) > precision) {
    const middle = (passing + failing) / 2;
    if (passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}
