import { fitChroma, toLab65, toOklch, type ColourInput, type Oklch } from '@huewright/colour';

const ROUNDS = 5;

/** The sRGB colour with that CIE L*, the same OKLCH hue, and as much of the chroma as fits. */
export function withLightness(colour: ColourInput, lightness: number): Oklch {
  const oklch = toOklch(colour);
  // For a grey, OKLCH's L is (L* + 16) / 116, and any colour is near enough to converge from there.
  let fitted = fitChroma({ ...oklch, l: (lightness + 16) / 116 });
  for (let round = 0; round < ROUNDS; round++) {
    const miss = lightness - toLab65(fitted).l;
    if (Math.abs(miss) < 0.05) break;
    fitted = fitChroma({ ...oklch, l: fitted.l + miss / 116 });
  }
  return fitted;
}
