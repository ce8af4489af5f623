import { fromComponents, toComponents, toGamut, toHex, toRgb } from '@huewright/colour';
import type { ColourEntry, Representation } from './document';
import { listRepresentations, REPRESENTATIONS } from './representations';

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
