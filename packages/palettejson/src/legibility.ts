import { contrastRatio, luminance } from '@huewright/colour';
import type { Legibility } from './document';

/** Rounds down, so that 4.499 never reads as a pass, but forgives floating-point noise. */
const twoPlaces = (ratio: number): number => Math.floor(ratio * 100 + 1e-9) / 100;

export function legibilityOf(colour: string): Legibility {
  const onWhite = contrastRatio(colour, '#ffffff');
  const onBlack = contrastRatio(colour, '#000000');
  return {
    luminance: Number(luminance(colour).toFixed(4)),
    contrastVsWhite: twoPlaces(onWhite),
    contrastVsBlack: twoPlaces(onBlack),
    preferredText: onWhite > onBlack ? 'light' : 'dark',
  };
}
