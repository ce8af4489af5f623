// Colours for text: a series' own colour made readable, and black or white on a filled mark.
import { refuse } from './arguments';
import { BACKGROUNDS, toModeName, type ColourMode, type ModeName } from './model/mode';
import { colourName } from './named-colours';
import type { Colours } from './names';
import { formatHex, mixRgba, parseRgba, toRgba, type Rgba } from './rgb';
import { fromOklab, toLinear, toOklab } from './spaces';

function luminance(rgba: Rgba): number {
  const [red, green, blue] = toLinear(rgba);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG 2 ratio of two opaque colours. */
function contrast(a: Rgba, b: Rgba): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** What shows when a colour that may be translucent is laid on an opaque one. */
const layOn = (background: Rgba, [red, green, blue, alpha]: Rgba): Rgba =>
  mixRgba(background, [red, green, blue, 255], alpha / 255);

// WCAG 2, success criterion 1.4.3.
const TEXT_CONTRAST = 4.5;

/** Bisects from a number that gives a colour towards `wanted`, and returns the last colour found. */
function approach(
  known: number,
  wanted: number,
  attempt: (value: number) => Rgba | undefined,
): Rgba {
  let best = attempt(known)!;
  for (let i = 0; i < 16; i++) {
    const middle = (known + wanted) / 2;
    const colour = attempt(middle);
    if (colour) [known, best] = [middle, colour];
    else wanted = middle;
  }
  return best;
}

/** Moves OKLab lightness no further than it must, giving up chroma only at the edge of sRGB. */
function readableOn(mode: ModeName, rgba: Rgba): Rgba {
  const background = toRgba(BACKGROUNDS[mode]);
  const seen = layOn(background, rgba);
  if (contrast(seen, background) >= TEXT_CONTRAST) return seen;

  const [lightness, a, b] = toOklab(seen);
  return approach(mode === 'light' ? 0 : 1, lightness, (l) => {
    const colour = approach(0, 1, (share) => fromOklab([l, a * share, b * share]));
    return contrast(colour, background) >= TEXT_CONTRAST ? colour : undefined;
  });
}

export interface GetLabelColour {
  /** As the callback of `map`, whose index is no mode. */
  (colour: string, index: number, list: readonly string[]): string;
  (colour: string, mode?: ColourMode): string;
}

export function labelColour(
  colours: Colours,
  colour: string,
  mode?: ColourMode | number,
  list?: readonly string[],
): string {
  const given = Array.isArray(list) ? undefined : mode;
  const chosen = given === undefined ? colourName(colours, colour)?.at(-1) : given;
  if (chosen === undefined) return colour;
  return formatHex(readableOn(toModeName(chosen as ColourMode), toRgba(colour)));
}

const BLACK = '#000000';
const WHITE = '#ffffff';
// A parser of every CSS colour would be larger than the rest of this package.
const READABLE =
  'hex, "rgb(r, g, b)" or "var(--name)" (the getTextColour of "huewright/d3" reads other CSS colours too)';

function textOn(fill: Rgba, mode: ModeName): string {
  const seen = layOn(toRgba(BACKGROUNDS[mode]), fill);
  return contrast(seen, toRgba(BLACK)) >= contrast(seen, toRgba(WHITE)) ? BLACK : WHITE;
}

/** The same choice, left to the browser. Black and white have equal contrast at a luminance of 0.17913. */
function textOnVariable(fill: string): string {
  const channel = 'clamp(0, (0.17913 - 0.2126 * r - 0.7152 * g - 0.0722 * b) * 1e9, 1)';
  return `color(from ${fill} srgb-linear ${channel} ${channel} ${channel} / 1)`;
}

export interface GetTextColour {
  /** As the callback of `map` or a d3 accessor, whose index is no mode. */
  (fill: string, index: number, list: ArrayLike<unknown>): string;
  (fill: string, mode?: ColourMode): string;
}

/**
 * Black or white, whichever has more contrast, for text on a filled mark. It is never under 4.5:1.
 * The fill is hex or `rgb(r, g, b)`; a translucent one is laid on the page of `mode`. For a fill
 * that holds `var()`, the result is CSS that the browser resolves to black or white.
 * @function
 * @example
 * import { getTextColour } from 'huewright/tokens';
 *
 * getTextColour('rgb(17, 43, 109)'); // => '#ffffff'
 */
export const getTextColour: GetTextColour = (fill, mode, list?: ArrayLike<unknown>) => {
  const given = list === undefined ? (mode as ColourMode | undefined) : undefined;
  const page = toModeName(given);
  if (/^\s*(var\(--|color-mix\(.*var\(--).*\)\s*$/s.test(fill)) return textOnVariable(fill);

  const rgba = parseRgba(fill) ?? refuse('The fill', READABLE, fill);
  if (given === undefined && textOn(rgba, 'light') !== textOn(rgba, 'dark'))
    refuse('The mode', `"light" or "dark", since the page shows through ${fill}`, given);
  return textOn(rgba, page);
};
