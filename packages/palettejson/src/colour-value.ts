// A colour as PaletteJSON holds it: hex, or components in one of six representations.
import { fromComponents, toComponents, toGamut, toHex, toRgb } from '@huewright/colour';
import type { ColourSpace } from '@huewright/colour';
import type { ColourEntry, Representation } from './document';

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

const UNBOUNDED = 'sRGB-linear-extended';

const withoutNoise = (value: number): number => Number(value.toPrecision(12));

/** PaletteJSON gives HSL's saturation and lightness from 0 to 1, and CSS from 0 to 100. */
const scaleHsl = (components: number[], factor: number): number[] =>
  components.map((value, i) => (i === 0 ? value : withoutNoise(value * factor)));

/** An entry's colour as CSS. Its components rule over its hex. */
export function readValue(entry: ColourEntry, representation: Representation = 'sRGB'): string {
  if (!entry.components) return entry.hex!.toLowerCase();
  const three = entry.components.slice(0, 3);
  return fromComponents({
    space: REPRESENTATIONS[representation].space,
    components: representation === 'HSL' ? scaleHsl(three, 100) : three,
    alpha: entry.components[3],
  });
}

const withAlpha = (three: number[], alpha: number): number[] =>
  alpha < 1 ? [...three, alpha] : three;

/** A colour's components, if they fit the representation with no conversion. */
function ownComponents(colour: string, representation: Representation): number[] | undefined {
  const { space, components, alpha } = toComponents(colour);
  const { space: wanted, ranges } = REPRESENTATIONS[representation];
  if (space !== wanted) return undefined;
  const numbers = components.map((value) => (value === 'none' ? 0 : value));
  const three = representation === 'HSL' ? scaleHsl(numbers, 0.01) : numbers;
  return three.every((value, i) => ranges[i]!.holds(value)) ? withAlpha(three, alpha) : undefined;
}

// CSS Color 4, section 10.2, where the curve is mirrored below zero.
function linearComponents(colour: string): number[] {
  const { r, g, b, alpha = 1 } = toRgb(colour);
  const linear = (value: number): number =>
    Math.abs(value) <= 0.04045
      ? value / 12.92
      : Math.sign(value) * ((Math.abs(value) + 0.055) / 1.055) ** 2.4;
  return withAlpha(
    [r, g, b].map((value) => Number(linear(value).toFixed(8)) + 0),
    alpha,
  );
}

const fitsHex = (colour: string): boolean =>
  colour.startsWith('#') || fromComponents(toComponents(colour)).startsWith('#');

/** A palette has one representation: its colours' own where they share one, and none for hex. */
export function chooseRepresentation(colours: string[]): Representation | undefined {
  const beyondHex = colours.filter((colour) => !fitsHex(colour));
  if (beyondHex.length === 0) return undefined;
  const fitsAll = (name: Representation): boolean =>
    beyondHex.every((colour) => ownComponents(colour, name));
  return listRepresentations().find(fitsAll) ?? UNBOUNDED;
}

/** The hex of a colour, with components where hex alone would change it. */
export function writeValue(colour: string, representation?: Representation): ColourEntry {
  if (!representation || fitsHex(colour)) return { hex: toHex(colour) };
  return {
    hex: toHex(toGamut(colour)),
    components: ownComponents(colour, representation) ?? linearComponents(colour),
  };
}
