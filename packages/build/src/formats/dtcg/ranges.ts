import type { ColourSpace, Component } from '@huewright/colour';

type Ceilings = [number?, number?, number?];

const RGB: Ceilings = [1, 1, 1];
/** The components that run from 0 to a limit (DTCG Color Module, "Supported color spaces"). */
export const CEILINGS: Record<ColourSpace, Ceilings> = {
  srgb: RGB,
  'srgb-linear': RGB,
  hsl: [360, 100, 100],
  hwb: [360, 100, 100],
  lab: [100],
  lch: [100, Infinity, 360],
  oklab: [1],
  oklch: [1, Infinity, 360],
  'display-p3': RGB,
  'a98-rgb': RGB,
  'prophoto-rgb': RGB,
  rec2020: RGB,
  'xyz-d65': [],
  'xyz-d50': [],
};

/** The index of the first component that is outside its range, or -1. */
export const findOutOfRange = (space: ColourSpace, components: readonly Component[]): number =>
  CEILINGS[space].findIndex((most, i) => {
    const value = Number(components[i]);
    return most !== undefined && (value < 0 || value > most);
  });
