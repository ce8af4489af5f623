import { contrastRatio, fitChroma, toColour, toHex } from '@huewright/colour';
import { remembered } from '../lists';
import { viewsOf, type Views } from '../measures/views';
import { isLight } from '../paint/hue';
import { looksCost, mostChroma } from './looks';

export interface Swatch {
  hex: string;
  views: Views;
  /** How far it is from good taste. */
  cost: number;
  lightnessStep: number;
  chromaStep: number;
}

/** In OKLCH. Below this a colour reads as black, and above it as white. One end has 3:1 on any page. */
export const USABLE_LIGHTNESS = [0.31, 0.93] as const;
/** A hair over the target, since other tools weigh luminance a little differently. */
export const SAFE_CONTRAST = 3.01;
const LEAST_CHROMA = 0.045;

export const LIGHTNESS_STEPS = 48;
export const CHROMA_STEPS = 6;

/** The colours that a series may take on a page. It gives nothing for one that lacks contrast. */
export type Swatches = (
  hue: number,
  lightnessStep: number,
  chromaStep: number,
) => Swatch | undefined;

function lightnessAt(step: number): number {
  const [darkest, lightest] = USABLE_LIGHTNESS;
  return darkest + ((lightest - darkest) * step) / (LIGHTNESS_STEPS - 1);
}

/** A colour that was given, and so has no cost and no place among the steps. */
export const toSwatch = (hex: string): Swatch => ({
  hex,
  views: viewsOf(hex),
  cost: 0,
  lightnessStep: 0,
  chromaStep: 0,
});

/** Every usable colour on a page. Each lightness of each hue is worked out on first use. */
export function usableSwatches(page: string): Swatches {
  const background = toColour(page);
  const onLightPage = isLight(page);

  function shadesAt(h: number, lightnessStep: number): (Swatch | undefined)[] {
    const l = lightnessAt(lightnessStep);
    const edge = fitChroma({ mode: 'oklch', l, c: mostChroma(l, h), h });
    const least = Math.min(LEAST_CHROMA, edge.c);
    return Array.from({ length: CHROMA_STEPS }, (_, chromaStep) => {
      const c = least + ((edge.c - least) * chromaStep) / (CHROMA_STEPS - 1);
      const hex = toHex({ ...edge, c });
      if (contrastRatio(hex, background) < SAFE_CONTRAST) return undefined;
      const cost = looksCost({ ...edge, c }, onLightPage);
      return { hex, views: viewsOf(hex), cost, lightnessStep, chromaStep };
    });
  }

  const rowsOf = remembered<number, (Swatch | undefined)[][]>(() => new Array(LIGHTNESS_STEPS));
  return (hue, lightnessStep, chromaStep) => {
    if (lightnessStep < 0 || lightnessStep >= LIGHTNESS_STEPS) return undefined;
    const shades = (rowsOf(hue)[lightnessStep] ??= shadesAt(hue, lightnessStep));
    return shades[chromaStep];
  };
}
