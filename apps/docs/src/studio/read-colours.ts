import { parseColour, toHex, toRgb } from '@huewright/colour';
import type { PaletteType } from '@huewright/tokens';
import { MOST_CATEGORIES } from './draft';

const MOST_STEPS = 256;
const FUNCTION_OR_WORD = /[a-z]{3,5}\([^()]*\)|[^\s,;"'[\]]+/gi;

export function readColour(text: string): string {
  const colour = parseColour(text);
  if (!colour)
    throw new Error(`“${text.slice(0, 40)}” is not a colour. Give hex or any CSS colour.`);
  if ((toRgb(colour).alpha ?? 1) < 1)
    throw new Error(`${text} is translucent. Give an opaque colour.`);
  return toHex(colour).slice(0, 7);
}

/** The colours of a list, however it is punctuated, as hex. */
export const readColours = (text: string): string[] =>
  (text.match(FUNCTION_OR_WORD) ?? []).map(readColour);

export function checkLength(colours: string[], type: PaletteType): string[] {
  const most = type === 'categorical' ? MOST_CATEGORIES : MOST_STEPS;
  if (colours.length < 2 || colours.length > most)
    throw new Error(
      `The studio takes 2 to ${most} ${type} colours, and this has ${colours.length}.`,
    );
  return colours;
}
