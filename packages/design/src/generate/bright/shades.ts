// The shades that a bright series may take, which are plainly of one name, and the ways to share out
// those names among the series that no brand colour or lock has settled.
import { contrastRatio, fitChroma, toHex } from '@huewright/colour';
import { sum } from '../../lists';
import { isFree, shows, type Anchor } from '../anchors';
import { over } from '../looks';
import { SAFE_CONTRAST, toSwatch, type Swatch } from '../swatches';
import { namesOf, outside, type Span, type Window } from './names';

/** Where a name is beyond doubt, and where in that window it is at its most handsome. */
export interface Family extends Window {
  leastChroma: number;
  best: { h: number; l: Span; c: number };
}

/** A series, by its family on a light page and on a dark one. */
interface Kind {
  onLight: Family;
  onDark: Family;
  /** It is taken only where the separation cannot be had without it. */
  isReserve?: boolean;
}

// prettier-ignore
const FAMILIES = {
  blue:     { name: 'blue',   h: [250, 274], l: [0.28, 0.60], leastChroma: 0.08, best: { h: 262, l: [0.46, 0.60], c: 0.17 } },
  orange:   { name: 'orange', h: [ 44,  72], l: [0.62, 0.81], leastChroma: 0.13, best: { h:  56, l: [0.66, 0.78], c: 0.17 } },
  teal:     { name: 'teal',   h: [182, 198], l: [0.30, 0.90], leastChroma: 0.06, best: { h: 184, l: [0.60, 0.78], c: 0.12 } },
  purple:   { name: 'purple', h: [296, 312], l: [0.28, 0.86], leastChroma: 0.08, best: { h: 304, l: [0.48, 0.72], c: 0.17 } },
  red:      { name: 'red',    h: [ 20,  32], l: [0.30, 0.62], leastChroma: 0.18, best: { h:  22, l: [0.52, 0.62], c: 0.19 } },
  brown:    { name: 'brown',  h: [ 48,  76], l: [0.28, 0.58], leastChroma: 0.04, best: { h:  56, l: [0.40, 0.52], c: 0.09 } },
  green:    { name: 'green',  h: [126, 150], l: [0.28, 0.90], leastChroma: 0.07, best: { h: 144, l: [0.54, 0.80], c: 0.15 } },
  pink:     { name: 'pink',   h: [342, 366], l: [0.65, 0.88], leastChroma: 0.10, best: { h: 354, l: [0.66, 0.82], c: 0.15 } },
  sky:      { name: 'sky',    h: [212, 240], l: [0.82, 0.94], leastChroma: 0.06, best: { h: 228, l: [0.82, 0.88], c: 0.09 } },
  yellow:   { name: 'yellow', h: [ 92, 108], l: [0.82, 0.96], leastChroma: 0.13, best: { h:  96, l: [0.85, 0.92], c: 0.16 } },
  azure:    { name: 'sky',    h: [248, 268], l: [0.62, 0.84], leastChroma: 0.09, best: { h: 256, l: [0.66, 0.78], c: 0.14 } },
  gold:     { name: 'yellow', h: [ 92, 104], l: [0.68, 0.82], leastChroma: 0.11, best: { h:  92, l: [0.76, 0.82], c: 0.15 } },
  // Hot pink looks blue to some readers and orange to others, and leaves room for little else.
  peach:    { name: 'peach',  h: [ 50,  70], l: [0.76, 0.92], leastChroma: 0.05, best: { h:  58, l: [0.80, 0.88], c: 0.08 } },
  // Both keep clear of the middling grey that stands for missing data.
  charcoal: { name: 'grey',   h: [260, 260], l: [0.22, 0.46], leastChroma: 0,    best: { h: 260, l: [0.28, 0.42], c: 0.015 } },
  silver:   { name: 'grey',   h: [260, 260], l: [0.68, 0.99], leastChroma: 0,    best: { h: 260, l: [0.74, 0.96], c: 0.01 } },
} satisfies Record<string, Family>;

const alike = (family: Family): Kind => ({ onLight: family, onDark: family });

/** Those that are best when pale come last, as the places for fills do. */
function listKinds(): Kind[] {
  const { blue, orange, teal, purple, red, brown, green, pink, sky, yellow } = FAMILIES;
  return [
    ...[blue, orange, teal, purple, red, brown].map(alike),
    { onLight: blue, onDark: FAMILIES.azure, isReserve: true },
    { onLight: brown, onDark: orange, isReserve: true },
    { onLight: FAMILIES.charcoal, onDark: FAMILIES.silver, isReserve: true },
    ...[green, pink, sky, yellow].map(alike),
    { onLight: yellow, onDark: FAMILIES.gold, isReserve: true },
    { ...alike(FAMILIES.peach), isReserve: true },
  ];
}

const HUE_STEP = 4;
const LIGHTNESS_STEP = 0.0125;
const CHROMA_SHARES = [0.5, 0.7, 0.85, 1, 1.15];

/** The shades of a family that show on a page, from dark to light. A grey page may leave none. */
export function shadesOf(family: Family, page: string, isFill: boolean): Swatch[] {
  const shades: Swatch[] = [];
  for (let l = family.l[0]; l <= family.l[1]; l += LIGHTNESS_STEP)
    for (let h = family.h[0]; h <= family.h[1]; h += HUE_STEP)
      for (const share of CHROMA_SHARES) {
        const c = family.best.c * share;
        if (c < family.leastChroma) continue;
        const colour = fitChroma({ mode: 'oklch', l, c, h });
        const hex = toHex(colour);
        const cost =
          over(Math.abs(h - family.best.h), 12) +
          over(outside(l, family.best.l), 0.04) +
          over(Math.abs(colour.c / family.best.c - 1), 0.2);
        if (isFill ? shows(hex, page, true) : contrastRatio(hex, page) >= SAFE_CONTRAST)
          shades.push({ ...toSwatch(hex), cost });
        // Any more chroma would be cut back to this colour.
        if (colour.c < c) break;
      }
  return shades;
}

/** A kind for each free place, in order. */
export type Naming = Kind[];

/** Every way to take `size` of the items, in their order. */
function choices<Item>(items: Item[], size: number): Item[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, i) =>
    choices(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]),
  );
}

/** A second series of one name is worse than every reserve together. */
const REPEAT = 5;

/** The namings in groups, from those with no compromise to those with most. */
export function namingsFor(anchors: Anchor[]): Naming[][] {
  const fixed = anchors.flatMap(({ colours }) => colours.filter((hex) => hex !== undefined));
  const taken = fixed.flatMap(namesOf);
  const compromise = ({ onLight, onDark, isReserve }: Kind): number =>
    (isReserve ? 1 : 0) +
    (taken.includes(onLight.name) || taken.includes(onDark.name) ? REPEAT : 0);

  const groups: Naming[][] = [];
  for (const naming of choices(listKinds(), anchors.filter(isFree).length)) {
    const differs = (page: 'onLight' | 'onDark'): boolean =>
      new Set(naming.map((kind) => kind[page].name)).size === naming.length;
    if (differs('onLight') && differs('onDark'))
      (groups[sum(naming.map(compromise))] ??= []).push(naming);
  }
  return groups.filter(Boolean);
}
