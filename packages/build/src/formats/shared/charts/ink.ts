import { adjustForContrast, blend, contrastRatio } from '@huewright/colour';

/** The greys that every tool's theme is made from, from the strongest to the faintest. */
export interface Ink {
  /** Whether the ink is light, as it is on a dark page. */
  isLight: boolean;
  text: string;
  label: string;
  axis: string;
  /** Borders, and what is switched off. */
  faint: string;
  grid: string;
  /** Panels and bands that text may stand on. */
  wash: string;
  /** Translucent, for shapes that overlap. */
  veil: string;
}

/** Black or white, whichever shows on the page, thinned with the page colour. */
export function inkOn(page: string): Ink {
  const isLight = contrastRatio('#ffffff', page) >= contrastRatio('#000000', page);
  const thinned = (alpha: number): string =>
    `rgba(${isLight ? '255, 255, 255' : '0, 0, 0'}, ${alpha})`;
  // Black or white has 4.5:1 on any page, so these ratios are always met.
  const at = (alpha: number, ratio = 1): string =>
    adjustForContrast(blend(thinned(alpha), page), page, ratio) as string;
  const [text, label, axis] = [at(0.9, 4.5), at(0.72, 4.5), at(0.45, 3)];
  return {
    isLight,
    text,
    label,
    axis,
    faint: at(0.25),
    grid: at(0.12),
    wash: at(0.05),
    veil: thinned(0.2),
  };
}
