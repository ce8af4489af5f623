import {
  fromComponents,
  isColourSpace,
  toComponents,
  type ColourSpace,
  type Component,
} from '@huewright/colour';
import { didYouMean, isJsonObject } from '@huewright/diagnostics';
import { notAColour, readColourText } from '../../shared/colour-text';
import type { Dereference } from './dereference';
import { childOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';

type Ceilings = [number?, number?, number?];

const RGB: Ceilings = [1, 1, 1];
/** The components that run from 0 to a limit (DTCG Color Module, "Supported color spaces"). */
const CEILINGS: Record<ColourSpace, Ceilings> = {
  srgb: RGB,
  'srgb-linear': RGB,
  hsl: [360, 100, 100],
  hwb: [360, 100, 100],
  lab: [100],
  lch: [100, Infinity, 360],
  oklab: [1],
  oklch: [1, Infinity, 360],
  'display-p3': RGB,
  'a98-rgb': RGB,
  'prophoto-rgb': RGB,
  rec2020: RGB,
  'xyz-d65': [],
  'xyz-d50': [],
};
const KEYS = ['colorSpace', 'components', 'alpha', 'hex'];
const THREE_DECIMALS = 0.000501;

/** The hex that sRGB components mean. Tools write 17/255 as a 32-bit float, or as 0.067 beside a hex. */
function hexOf(components: unknown[], fallback: unknown): string | undefined {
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

/** Returns a function from a `$value` to CSS, which gives nothing after an error. */
export function createColourReader(
  dereference: Dereference,
  reading: Reading,
): (value: Place) => string | undefined {
  const refuse = (place: Place, message: string): undefined =>
    reading.error(place, 'invalid-colour', message);

  function readSpace(place?: Place): ColourSpace | undefined {
    if (!place) return undefined;
    const { value } = place;
    if (typeof value === 'string' && isColourSpace(value)) return value;
    const names = Object.keys(CEILINGS);
    const hint = didYouMean(typeof value === 'string' ? value : '', names);
    return refuse(place, `"colorSpace" must be one of ${names.join(', ')}.${hint}`);
  }

  function readComponents(list?: Place): Component[] | undefined {
    if (!list) return undefined;
    if (!Array.isArray(list.value) || list.value.length !== 3)
      return refuse(list, '"components" must list three values. Opacity goes in "alpha".');
    if (list.value.every(Number.isFinite)) return list.value;
    const components = list.value.map((_, i) => {
      const place = dereference(childOf(list, String(i)));
      if (!place || place.value === 'none' || Number.isFinite(place.value)) return place?.value;
      return refuse(place, 'A component must be a number or "none".');
    });
    return components.includes(undefined) ? undefined : (components as Component[]);
  }

  function readAlpha(place?: Place): number | undefined {
    if (!place) return undefined;
    const { value = 1 } = place;
    if (typeof value === 'number' && value >= 0 && value <= 1) return value;
    return refuse(place, '"alpha" must be a number from 0 to 1.');
  }

  function checkRanges(space: ColourSpace, components: Component[], list: Place): void {
    const ceilings = CEILINGS[space];
    const i = ceilings.findIndex(
      (most, i) => most && (Number(components[i]) < 0 || Number(components[i]) > most),
    );
    if (i < 0) return;
    if (space === 'srgb' && components.every(Number.isInteger) && Number(components[i]) > 1)
      return refuse(list, 'sRGB components run from 0 to 1. Divide these by 255.');
    const range = ceilings[i] === Infinity ? 'up' : `to ${ceilings[i]}`;
    reading.warnOnce(
      list,
      'out-of-range',
      `Component ${i + 1} of ${space} runs from 0 ${range}. This one is outside that, and is kept as it is.`,
    );
  }

  return (written) => {
    const place = dereference(written);
    if (!place) return undefined;
    const { value } = place;
    if (typeof value === 'string') return readColourText(value) ?? refuse(place, notAColour(value));
    if (!isJsonObject(value))
      return refuse(
        place,
        'A colour is a string, or an object with "colorSpace" and "components".',
      );
    for (const key in value)
      if (!KEYS.includes(key))
        reading.warnOnce(
          childOf(place, key),
          'unknown-key',
          `"${key}" is left out: a DTCG colour has no such key.${didYouMean(key, KEYS)}`,
        );

    const { colorSpace, components: listed, alpha: opacity = 1 } = value;
    const hex =
      colorSpace === 'srgb' &&
      Array.isArray(listed) &&
      listed.length === 3 &&
      hexOf(listed, value.hex);
    if (hex && opacity === 1) return hex;

    const list = dereference(childOf(place, 'components'));
    const space = readSpace(dereference(childOf(place, 'colorSpace')));
    const components = readComponents(list);
    const alpha = readAlpha(dereference(childOf(place, 'alpha')));
    if (!space || !components || alpha === undefined) return undefined;
    checkRanges(space, components, list!);
    return fromComponents(hex ? { ...toComponents(hex), alpha } : { space, components, alpha });
  };
}
