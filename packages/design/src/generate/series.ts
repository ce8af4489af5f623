import type { Anchor } from './anchors';
import { wrapHue } from '../paint/hue';
import { CHROMA_STEPS, LIGHTNESS_STEPS, toSwatch, type Swatch, type Swatches } from './swatches';

export interface Search {
  anchors: Anchor[];
  /** By mode. */
  swatches: Swatches[];
  random(): number;
  /** The cost of two series that are closer than is wished for the later one's place. */
  clashCost(distance: number, place: number): number;
}

interface Shade {
  lightness: number;
  chroma: number;
  swatch: Swatch;
}

export interface Series {
  /** A grey has none. */
  hue: number | undefined;
  /** By mode. */
  shades: Shade[];
}

const HUE_STEP = 5;

/** A series near `from`, or anywhere without it. Nothing where that lands on no usable colour. */
export function propose(search: Search, anchor: Anchor, from?: Series): Series | undefined {
  const { random, swatches } = search;
  const pick = (count: number): number => Math.floor(random() * count);
  const nudge = (most: number): number => pick(2 * most + 1) - most;
  const isFree = anchor.colours.every((colour) => !colour);
  const changed = from ? pick(swatches.length + 1) : swatches.length;
  const everyMode = changed === swatches.length;
  let { hue } = from ?? anchor;
  if (isFree && everyMode)
    hue = from ? wrapHue(hue! + HUE_STEP * nudge(3)) : HUE_STEP * pick(360 / HUE_STEP);

  const shades: Shade[] = [];
  for (let mode = 0; mode < swatches.length; mode++) {
    const old = from?.shades[mode];
    const fixed = anchor.colours[mode];
    if (old && (fixed || (!everyMode && mode !== changed))) shades.push(old);
    else if (fixed) shades.push({ lightness: 0, chroma: 0, swatch: toSwatch(fixed) });
    else {
      const near = old && (everyMode || random() < 0.7);
      const lightness = near ? old.lightness + nudge(everyMode ? 1 : 2) : pick(LIGHTNESS_STEPS);
      const chroma = near ? Math.min(old.chroma + nudge(1), CHROMA_STEPS - 1) : pick(CHROMA_STEPS);
      const swatch = swatches[mode]!(hue!, lightness, chroma);
      if (!swatch) return;
      shades.push({ lightness, chroma, swatch });
    }
  }
  return { hue, shades };
}

/** A palette at random, to start from. */
export function scatter(search: Search): Series[] {
  return search.anchors.map((anchor) => {
    for (;;) {
      const series = propose(search, anchor);
      if (series) return series;
    }
  });
}
