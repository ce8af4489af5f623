import { toHex } from '@huewright/colour';
import type { Flag, JsonObject, JsonPath } from '@huewright/diagnostics';
import { childrenOf, STRICT_HEX } from './specification';

const LOOSE_HEX = /^\s*#?(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})\s*$/i;

function mendColourSpace(entry: JsonObject, path: JsonPath, flag: Flag): void {
  if (entry.colorSpace === undefined || entry.colorRepresentation !== undefined) return;
  entry.colorRepresentation = entry.colorSpace;
  delete entry.colorSpace;
  flag({
    severity: 'warning',
    code: 'colour-space-key',
    message: 'is read as "colorRepresentation", the name in the schema. Rename it.',
    path: [...path, 'colorSpace'],
    part: 'key',
  });
}

function mendHex(entry: JsonObject, path: JsonPath, flag: Flag): void {
  const { hex } = entry;
  if (typeof hex !== 'string' || STRICT_HEX.test(hex) || !LOOSE_HEX.test(hex)) return;
  entry.hex = toHex(hex);
  flag({
    severity: 'warning',
    code: 'loose-hex',
    message: `is read as "${entry.hex}". Write it so for other tools.`,
    path: [...path, 'hex'],
  });
}

/** Puts right, with a warning, the slips that break the schema but have only one meaning. */
export function mend(document: unknown, flag: Flag): void {
  for (const [palette, palettePath] of childrenOf(document, 'palettes', [])) {
    mendColourSpace(palette, palettePath, flag);
    for (const [colour, path] of childrenOf(palette, 'colors', palettePath)) {
      mendHex(colour, path, flag);
      for (const [alternative, at] of childrenOf(colour, 'altRepresentations', path))
        mendColourSpace(alternative, at, flag);
    }
  }
}
