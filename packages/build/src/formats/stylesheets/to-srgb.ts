import { evaluateColour, toGamut, toHex } from '@huewright/colour';

const WIDE_SYNTAX = /^(?:(?:ok)?l(?:ab|ch)|color)\(/i;

/** The nearest colour that an older browser can paint. One that needs the page stays as it is. */
export function toSrgb(colour: string): string {
  const plain = evaluateColour(colour);
  if (plain === undefined) return colour;
  return WIDE_SYNTAX.test(plain) ? toHex(toGamut(plain)) : plain;
}
