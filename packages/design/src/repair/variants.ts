// The colours that one colour may become, and still be called the same.
import {
  fitChroma,
  labDistance,
  toHex,
  toLab65,
  toOklch,
  toRgb,
  type Lab65,
  type Rgb,
} from '@huewright/colour';

import { viewsOf, type Views } from '../measures/views';
import { hueOf, turn } from '../paint/hue';

export class Variant {
  private seen: Views | undefined;

  constructor(
    readonly hex: string,
    /** The CIEDE2000 distance from the original. */
    readonly shift: number,
  ) {}

  /** Worked out when first wanted, since many variants are turned down before that. */
  get views(): Views {
    return (this.seen ??= viewsOf(this.hex));
  }
}

export interface Bounds {
  /** In degrees of hue. */
  maxTurn: number;
  maxShift: number;
}

export interface Variants {
  original: Variant;
  /** A spread of them over all that the bounds allow, from the nearest to the furthest. */
  spread: Variant[];
  /** The one whose red, green and blue differ from another's by so many 255ths, if it is allowed. */
  beside(variant: Variant, steps: [number, number, number]): Variant | undefined;
}

export const USUAL_BOUNDS: Bounds = { maxTurn: 15, maxShift: 25 };
const LEAST_CHROMA_SHARE = 0.6;

const LIGHTNESS_STEP = 0.015;
// A little inside the bounds, since hex rounds.
const TURN_SHARES = [0, -0.45, 0.45, -0.92, 0.92];
const CHROMA_SHARES = [1, 0.63, 0.8, 1.25, 1.6];

const chromaOf = ({ a, b }: Lab65): number => Math.hypot(a, b);
const angleOf = ({ a, b }: Lab65): number => (Math.atan2(b, a) * 180) / Math.PI;

/**
 * Two greys whose luminance brackets that of every sRGB colour of one OKLCH lightness. Such a colour
 * is as bright as a grey of 0.92 to 1.04 times that lightness, and hex may round it by a byte.
 */
export function greysAround(lightness: number): [darkest: Rgb, lightest: Rgb] {
  function grey(share: number, bytes: number): Rgb {
    const { g } = toRgb({ mode: 'oklch', l: lightness * share, c: 0 });
    const level = Math.max(0, Math.min(1, g + bytes / 255));
    return { mode: 'rgb', r: level, g: level, b: level };
  }
  return [grey(0.9, -1), grey(1.05, 1)];
}

/** `isWanted` saves work: the spread leaves out a lightness if neither grey around it is wanted. */
export function variantsOf(
  colour: string,
  { maxTurn, maxShift }: Bounds,
  isWanted: (grey: Rgb) => boolean = () => true,
): Variants {
  const { l, c, h = 0 } = toOklch(colour);
  const original = new Variant(colour, 0);
  const originalLab = toLab65(colour);
  const leastLabChroma = chromaOf(originalLab) * LEAST_CHROMA_SHARE;
  const labHue = angleOf(originalLab);
  // A grey stays a grey.
  const mostChroma = hueOf(colour) === undefined ? c * 1.5 : Infinity;

  function judge(hex: string): Variant | undefined {
    const rgb = toRgb(hex);
    const own = toOklch(rgb);
    if (own.c < c * LEAST_CHROMA_SHARE || own.c > mostChroma) return;
    if (Math.abs(turn(h, own.h ?? h)) > maxTurn) return;
    // The two spaces disagree about hue, most of all in blues, so a variant must keep it in both.
    const lab = toLab65(rgb);
    if (chromaOf(lab) < leastLabChroma) return;
    if (Math.abs(turn(labHue, angleOf(lab))) > maxTurn) return;
    const shift = labDistance(originalLab, lab);
    return shift <= maxShift ? new Variant(hex, shift) : undefined;
  }
  const known = new Map<string, Variant | undefined>([[colour, original]]);
  function admit(hex: string): Variant | undefined {
    if (!known.has(hex)) known.set(hex, judge(hex));
    return known.get(hex);
  }

  for (let lightness = l % LIGHTNESS_STEP; lightness <= 1; lightness += LIGHTNESS_STEP) {
    // CIEDE2000 counts a change of OKLCH lightness at well over half its size in hundredths.
    if (Math.abs(lightness - l) * 50 > maxShift) continue;
    const [darkest, lightest] = greysAround(lightness);
    if (!isWanted(darkest) && !isWanted(lightest)) continue;
    const nearest = Math.max(toLab65(darkest).l, Math.min(toLab65(lightest).l, originalLab.l));
    if (labDistance(originalLab, { ...originalLab, l: nearest }) > maxShift) continue;
    for (const share of TURN_SHARES) {
      const hue = h + share * maxTurn;
      const edge = fitChroma({ mode: 'oklch', l: lightness, c: c * 1.6, h: hue });
      // Every share that is past the edge of sRGB comes to the same colour.
      const chromas = new Set(CHROMA_SHARES.map((part) => Math.min(edge.c, c * part)));
      for (const chroma of chromas)
        admit(toHex({ mode: 'oklch', l: lightness, c: chroma, h: hue }));
    }
  }

  return {
    original,
    spread: [...known.values()]
      .filter((one) => one !== undefined)
      .sort((a, b) => a.shift - b.shift),
    beside({ hex }, [red, green, blue]) {
      const { r, g, b } = toRgb(hex);
      return admit(toHex({ mode: 'rgb', r: r + red / 255, g: g + green / 255, b: b + blue / 255 }));
    },
  };
}
