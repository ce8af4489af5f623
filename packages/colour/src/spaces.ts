import type { Colour } from './colour';

/** The colour spaces of CSS Color 4, named as DTCG 2025.10 names them. */
export type ColourSpace =
  | 'srgb'
  | 'srgb-linear'
  | 'hsl'
  | 'hwb'
  | 'lab'
  | 'lch'
  | 'oklab'
  | 'oklch'
  | 'display-p3'
  | 'a98-rgb'
  | 'prophoto-rgb'
  | 'rec2020'
  | 'xyz-d65'
  | 'xyz-d50';

export type Component = number | 'none';

/** A colour in its own space, in DTCG's ranges: RGB from 0 to 1, HSL and HWB from 0 to 100. */
export interface ColourComponents {
  space: ColourSpace;
  components: [Component, Component, Component];
  alpha: number;
}

interface Space {
  mode: Colour['mode'];
  /** One letter a component. */
  channels: string;
  /** What 100% means for each component. Only spaces with a CSS function of their own have it. */
  full?: [number, number, number];
  /** Components are percentages, which culori holds as fractions. */
  percentages?: true;
}

export const SPACES: Record<ColourSpace, Space> = {
  srgb: { mode: 'rgb', channels: 'rgb' },
  'srgb-linear': { mode: 'lrgb', channels: 'rgb' },
  hsl: { mode: 'hsl', channels: 'hsl', full: [360, 100, 100], percentages: true },
  hwb: { mode: 'hwb', channels: 'hwb', full: [360, 100, 100], percentages: true },
  lab: { mode: 'lab', channels: 'lab', full: [100, 125, 125] },
  lch: { mode: 'lch', channels: 'lch', full: [100, 150, 360] },
  oklab: { mode: 'oklab', channels: 'lab', full: [1, 0.4, 0.4] },
  oklch: { mode: 'oklch', channels: 'lch', full: [1, 0.4, 360] },
  'display-p3': { mode: 'p3', channels: 'rgb' },
  'a98-rgb': { mode: 'a98', channels: 'rgb' },
  'prophoto-rgb': { mode: 'prophoto', channels: 'rgb' },
  rec2020: { mode: 'rec2020', channels: 'rgb' },
  'xyz-d65': { mode: 'xyz65', channels: 'xyz' },
  'xyz-d50': { mode: 'xyz50', channels: 'xyz' },
};

export const isColourSpace = (name: string): name is ColourSpace => Object.hasOwn(SPACES, name);

/** The space that a word of CSS names, if it names one. */
export function spaceNamed(word = ''): ColourSpace | undefined {
  if (word === 'xyz') return 'xyz-d65';
  return isColourSpace(word) ? word : undefined;
}

/** The space of a CSS function. `color()` names it first, and takes only those with no function. */
export function spaceOfFunction(name: string, firstWord?: string): ColourSpace | undefined {
  if (name === 'rgb') return 'srgb';
  const space = spaceNamed(name === 'color' ? firstWord : name);
  return space && (name === 'color') === !SPACES[space].full ? space : undefined;
}

/** Drops the noise that scaling leaves in the last digits, so that 0.07 * 100 is 7. */
export const tidy = (value: number): number => Number(value.toPrecision(15));

export function componentsToColour({ space, components, alpha }: ColourComponents): Colour {
  const { mode, channels, percentages } = SPACES[space];
  const colour: Record<string, unknown> = { mode };
  components.forEach((value, i) => {
    if (value !== 'none') colour[channels[i]!] = percentages && i > 0 ? value / 100 : value;
  });
  if (alpha < 1) colour.alpha = alpha;
  return colour as Colour;
}
