import type { ColourSpace } from '@huewright/colour';
import type { Representation } from './document';

export interface Range {
  wanted: string;
  holds(value: number): boolean;
}

export const ANY: Range = { wanted: 'a number', holds: () => true };
export const UNIT: Range = { wanted: 'a number from 0 to 1', holds: (n) => n >= 0 && n <= 1 };
const LIGHTNESS: Range = { wanted: 'a number from 0 to 100', holds: (n) => n >= 0 && n <= 100 };
const CHROMA: Range = { wanted: 'a number from 0 up', holds: (n) => n >= 0 };
const HUE: Range = { wanted: 'a hue from 0 to below 360', holds: (n) => n >= 0 && n < 360 };

/** Each representation's CSS space, and the ranges of its three components and alpha. */
export const REPRESENTATIONS: Record<Representation, { space: ColourSpace; ranges: Range[] }> = {
  sRGB: { space: 'srgb', ranges: [UNIT, UNIT, UNIT, UNIT] },
  DisplayP3: { space: 'display-p3', ranges: [UNIT, UNIT, UNIT, UNIT] },
  Lab: { space: 'lab', ranges: [LIGHTNESS, ANY, ANY, UNIT] },
  OKLCH: { space: 'oklch', ranges: [UNIT, CHROMA, HUE, UNIT] },
  'sRGB-linear-extended': { space: 'srgb-linear', ranges: [ANY, ANY, ANY, UNIT] },
  HSL: { space: 'hsl', ranges: [HUE, UNIT, UNIT, UNIT] },
};

export const listRepresentations = (): Representation[] =>
  Object.keys(REPRESENTATIONS) as Representation[];
