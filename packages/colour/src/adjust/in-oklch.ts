import type { ColourInput, Oklch } from '../colour';
import { toOklch } from '../convert';
import { toHex } from '../hex';

/** Changes channels in OKLCH and clips the result to hex, with the alpha digits that it came with. */
export function inOklch(colour: ColourInput, change: (oklch: Oklch) => Partial<Oklch>): string {
  const oklch = toOklch(colour);
  const hex = toHex({ ...oklch, ...change(oklch) });
  return oklch.alpha === undefined ? hex : hex.padEnd(9, 'f');
}
