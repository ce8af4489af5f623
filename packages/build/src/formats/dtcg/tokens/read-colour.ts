import {
  distance,
  fromComponents,
  inGamut,
  isColourSpace,
  parseColour,
  toComponents,
  toGamut,
  toHex,
  type ColourSpace,
  type Component,
} from '@huewright/colour';
import { didYouMean, isJsonObject, type JsonObject } from '@huewright/diagnostics';
import { readColourText } from '../../shared/colour-text';
import { childOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import { CEILINGS, findOutOfRange } from '../ranges';

/** Follows a reference inside the colour. Gives nothing after an error. */
type Follow = (place: Place) => Place | undefined;

const KEYS = ['colorSpace', 'components', 'alpha', 'hex'];
const THREE_DECIMALS = 0.000501;

/** The hex that sRGB components mean. Tools write 17/255 as a 32-bit float, or as 0.067 beside a hex. */
function hexOf({ colorSpace, components, hex: fallback }: JsonObject): string | undefined {
  if (colorSpace !== 'srgb' || !Array.isArray(components) || components.length !== 3)
    return undefined;
  let bits = 1;
  let isExact = true;
  for (let i = 0; i < 3; i++) {
    const value = components[i];
    if (typeof value !== 'number' || value < 0 || value > 1) return undefined;
    const byte = Math.round(value * 255);
    if (Math.abs(byte / 255 - value) > THREE_DECIMALS) return undefined;
    isExact &&= byte / 255 === value || Math.fround(byte / 255) === value;
    bits = (bits << 8) | byte;
  }
  const hex = `#${bits.toString(16).slice(1)}`;
  if (isExact || fallback === hex) return hex;
  return typeof fallback === 'string' && readColourText(fallback) === hex ? hex : undefined;
}

/** The hex of an opaque sRGB colour object that has nothing wrong with it. */
export function readPlainHex(value: unknown): string | undefined {
  if (!isJsonObject(value) || (value.alpha !== undefined && value.alpha !== 1)) return undefined;
  for (const key in value) if (!KEYS.includes(key)) return undefined;
  const hex = hexOf(value);
  // Any other `hex` is looked at by the careful reader, which warns if it disagrees.
  const { hex: given = hex } = value;
  return given === hex || String(given).toLowerCase() === hex ? hex : undefined;
}

const refuse = (place: Place, message: string, reading: Reading): undefined =>
  reading.error(place, 'invalid-colour', message);

function readSpace(place: Place, reading: Reading): ColourSpace | undefined {
  const { value } = place;
  if (typeof value === 'string' && isColourSpace(value)) return value;
  return reading.refuseChoice(place, 'invalid-colour', '"colorSpace"', Object.keys(CEILINGS));
}

function readComponents(list: Place, follow: Follow, reading: Reading): Component[] | undefined {
  if (!Array.isArray(list.value) || list.value.length !== 3)
    return refuse(list, '"components" must list three values. Opacity goes in "alpha".', reading);
  if (list.value.every(Number.isFinite)) return list.value;
  const components = list.value.map((_, i) => {
    const place = follow(childOf(list, String(i)));
    if (!place || place.value === 'none' || Number.isFinite(place.value)) return place?.value;
    return refuse(place, 'A component must be a number or "none".', reading);
  });
  return components.includes(undefined) ? undefined : (components as Component[]);
}

function readAlpha(place: Place, reading: Reading): number | undefined {
  const { value = 1 } = place;
  if (typeof value === 'number' && value >= 0 && value <= 1) return value;
  return refuse(place, '"alpha" must be a number from 0 to 1.', reading);
}

function checkRanges(
  space: ColourSpace,
  components: Component[],
  list: Place,
  reading: Reading,
): void {
  const i = findOutOfRange(space, components);
  if (i < 0) return;
  if (space === 'srgb' && components.every(Number.isInteger) && Number(components[i]) > 1)
    return refuse(list, 'sRGB components run from 0 to 1. Divide these by 255.', reading);
  const most = CEILINGS[space][i];
  const range = most === Infinity ? 'up' : `to ${most}`;
  const message = `Component ${i + 1} of ${space} runs from 0 ${range}. This one is outside that, and is kept as it is.`;
  reading.warnOnce(list, 'out-of-range', message);
}

/** How far, in CIEDE2000, rounding may move a fallback, and how far another way into sRGB may. */
const ROUNDING = 2;
const GAMUT_MAPPING = 5;

/** `hex` is only a fallback, so someone who has edited it alone must hear that it changed nothing. */
function checkFallback(place: Place, opaque: string, alpha: number, reading: Reading): void {
  const written = String(place.value);
  const fallback = parseColour(written);
  const allowed = opaque[0] === '#' ? 0 : inGamut(opaque) ? ROUNDING : GAMUT_MAPPING;
  if (fallback) {
    const agrees = (hex: string): boolean => distance(hex, toHex(fallback).slice(0, 7)) <= allowed;
    // Six digits say nothing of the alpha.
    const hasOtherAlpha =
      fallback.alpha !== undefined && fallback.alpha < 1 && Math.abs(fallback.alpha - alpha) > 0.01;
    if (!hasOtherAlpha && (agrees(toHex(opaque)) || agrees(toHex(toGamut(opaque))))) return;
  }
  const describe = (names: string): string =>
    `A colour's "hex" disagrees with its "components", which are used in place of ${names}. To change a colour, change both, or write its $value as the hex alone.`;
  reading.warnOfName(place, 'hex-mismatch', written, describe);
}

/** A DTCG colour object as CSS, or nothing after an error. */
export function readColourObject(
  place: Place,
  follow: Follow,
  reading: Reading,
): string | undefined {
  const { value } = place;
  if (!isJsonObject(value) || !('colorSpace' in value || 'components' in value)) {
    const message = 'A colour is a string, or an object with "colorSpace" and "components".';
    return refuse(place, message, reading);
  }
  for (const key in value) {
    if (KEYS.includes(key)) continue;
    const message = `"${key}" is left out: a DTCG colour has no such key.${didYouMean(key, KEYS)}`;
    reading.warnOnce(childOf(place, key), 'unknown-key', message);
  }

  const [spaceAt, list, alphaAt] = ['colorSpace', 'components', 'alpha'].map((key) =>
    follow(childOf(place, key)),
  );
  const space = spaceAt && readSpace(spaceAt, reading);
  const components = list && readComponents(list, follow, reading);
  const alpha = alphaAt && readAlpha(alphaAt, reading);
  if (!space || !components || alpha === undefined) return undefined;
  checkRanges(space, components, list, reading);
  const hex = hexOf(value);
  // Beside a `$ref`, new components are meant to differ from the `hex` of its target.
  if (typeof value.hex === 'string' && !place.overrides?.has('components'))
    checkFallback(
      childOf(place, 'hex'),
      hex ?? fromComponents({ space, components, alpha: 1 }),
      alpha,
      reading,
    );
  return fromComponents(hex ? { ...toComponents(hex), alpha } : { space, components, alpha });
}
