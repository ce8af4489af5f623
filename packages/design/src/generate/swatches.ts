import { contrastRatio, fitChroma, toColour, toHex } from '@huewright/colour';
import { viewsOf, type Views } from '../measures/views';
import { isLight } from '../paint/hue';
import { looksCost, mostChroma } from './looks';

export interface Swatch {
  hex: string;
  views: Views;
  cost: number;
}

/** In OKLCH. Below this a colour reads as black, and above it as white. One end has 3:1 on any page. */
export const USABLE_LIGHTNESS = [0.31, 0.93] as const;
/** A hair over the target, since other tools weigh luminance a little differently. */
export const SAFE_CONTRAST = 3.01;
const LEAST_CHROMA = 0.045;

export const LIGHTNESS_STEPS = 48;
export const CHROMA_STEPS = 6;

/** The colours that a series may take on a page. It gives nothing for one that lacks contrast. */
export type Swatches = (hue: number, lightnessStep: number, chromaStep: number) => Swatch | null;

function lightnessAt(step: number): number {
  const [darkest, lightest] = USABLE_LIGHTNESS;
  return darkest + ((lightest - darkest) * step) / (LIGHTNESS_STEPS - 1);
}

export const toSwatch = (hex: string, cost = 0): Swatch => ({ hex, views: viewsOf(hex), cost });

/** Every usable colour on a page. Each lightness of each hue is worked out on first use. */
export function usableSwatches(page: string): Swatches {
  const background = toColour(page);
  const onLightPage = isLight(page);

  function shadesAt(h: number, l: number): (Swatch | null)[] {
    const edge = fitChroma({ mode: 'oklch', l, c: mostChroma(l, h), h });
    const least = Math.min(LEAST_CHROMA, edge.c);
    return Array.from({ length: CHROMA_STEPS }, (_, step) => {
      const c = least + ((edge.c - least) * step) / (CHROMA_STEPS - 1);
      const hex = toHex({ ...edge, c });
      const usable = contrastRatio(hex, background) >= SAFE_CONTRAST;
      return usable ? toSwatch(hex, looksCost({ ...edge, c }, onLightPage)) : null;
    });
  }

  const byHue = new Map<number, (Swatch | null)[][]>();
  return (hue, lightnessStep, chromaStep) => {
    if (lightnessStep < 0 || lightnessStep >= LIGHTNESS_STEPS) return null;
    let rows = byHue.get(hue);
    if (!rows) byHue.set(hue, (rows = new Array(LIGHTNESS_STEPS)));
    return (rows[lightnessStep] ??= shadesAt(hue, lightnessAt(lightnessStep)))[chromaStep] ?? null;
  };
}
