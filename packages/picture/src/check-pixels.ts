import type { Pixels } from './types';

export function checkPixels(image: Pixels): void {
  const { data, width, height } = image ?? {};
  if (!ArrayBuffer.isView(data) || data.BYTES_PER_ELEMENT !== 1)
    throw new TypeError('A picture is { data, width, height }, with its pixels as RGBA bytes.');
  if (![width, height].every((side) => Number.isInteger(side) && side > 0))
    throw new RangeError(`A picture's sides are whole numbers from 1, not ${width} by ${height}.`);
  if (data.length !== width * height * 4)
    throw new RangeError(
      `A picture of ${width} by ${height} has ${width * height * 4} bytes of RGBA, not ${data.length}.`,
    );
}
