import { parseColour, parseCssColour, toHex } from '@huewright/colour';

const LONG_HEX = /^#[\da-f]{6}$/i;

/** A colour that someone typed, as CSS: hex in its long, lower-case form and the rest as it is. */
export function readColourText(text: string): string | undefined {
  if (LONG_HEX.test(text)) return text.toLowerCase();
  if (!parseColour(text)) return undefined;
  const trimmed = text.trim();
  return trimmed[0] !== '#' && parseCssColour(trimmed) ? trimmed : toHex(trimmed);
}

export const notAColour = (text: string): string =>
  `"${text}" is not a colour. Use # and 3, 4, 6 or 8 hex digits, or a CSS colour function.`;
