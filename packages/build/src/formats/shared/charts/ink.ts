import { blend, contrastRatio, toHex } from '@huewright/colour';

/** The greys of a chart's furniture, from the strongest to the faintest. */
export interface Ink {
  text: string;
  label: string;
  axis: string;
  grid: string;
}

/** Black or white, whichever shows on the page, thinned with the page colour. */
export function inkOn(page: string): Ink {
  const channel = contrastRatio('#000000', page) > contrastRatio('#ffffff', page) ? 0 : 1;
  const at = (alpha: number): string =>
    toHex(blend({ mode: 'rgb', r: channel, g: channel, b: channel, alpha }, page));
  return { text: at(0.9), label: at(0.72), axis: at(0.45), grid: at(0.12) };
}
