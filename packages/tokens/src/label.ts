import { contrast, layOn } from './contrast';
import { colourName } from './look-up';
import { BACKGROUNDS, toModeName, type ColourMode, type ModeName } from './model/mode';
import type { Colours } from './names';
import { fromOklab, toOklab } from './oklab';
import { formatHex, toRgba, type Rgba } from './rgb';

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
