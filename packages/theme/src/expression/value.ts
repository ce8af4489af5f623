import { parseCssColour, toHex } from '@huewright/colour';

/** A colour is lower-case hex of six or eight digits. Any other string is text. */
export type Value = string | number | boolean;

const HEX = /^#(?:[\da-f]{6}|[\da-f]{8})$/;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export const isColour = (value: unknown): value is string =>
  typeof value === 'string' && HEX.test(value);

/** Whether a colour is written in a space that reaches beyond sRGB, so that hex may not hold it. */
export const isWideLiteral = (text: string): boolean =>
  /^(?:(?:ok)?l(?:ab|ch)|color)\(/i.test(text);

/** The text itself, where it is a colour. */
export const ifColour = (text: string): string | undefined => asColour(text) && text;

/** The colour that a value spells, rounded to 8-bit sRGB. Hex keeps its alpha digits, even `ff`. */
export function asColour(value: Value): string | undefined {
  if (typeof value !== 'string') return;
  if (HEX.test(value)) return value;
  const colour = parseCssColour(value);
  if (!colour) return;
  try {
    return toHex(colour).padEnd(colour.alpha === undefined ? 0 : 9, 'f');
  } catch {
    // Components near 1e308 overflow in conversion, and are no colour.
  }
}

export function asNumber(value: Value): number | undefined {
  const number = typeof value === 'string' && NUMBER.test(value) ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** The sentence that follows "… is not a colour", with its leading space. */
export function colourAdvice(value: Value): string {
  const text = String(value);
  if (/^(?:[\da-f]{3}){1,2}$|^[\da-f]{8}$/i.test(text)) return ` For hex, write "#${text}".`;
  if (text.startsWith('#')) return ' Hex has 3, 4, 6 or 8 digits, from 0 to 9 and a to f.';
  return ' Use hex, a CSS name or function, or a reference that starts with $.';
}
