import { getDefaultCategoricalPalette, type ColourMode } from '@huewright/tokens';
import { categoricalScale, type CategoricalScale, type Key } from './categories';
import { checkOptions } from './options';
import { greyOf } from './ramps/ramp';
import { isBlank } from './values/missing';

export interface CategoricalOptions {
  /** Colours to use in place of the built-in eight, such as a generated palette or `var()` strings. */
  colours?: readonly string[];
  /** One colour for missing keys and every key outside the domain. Without it, a missing key is grey and any other throws. */
  unknown?: string;
}

/**
 * An ordinal scale with a colour for each key, in order. Repeated keys count once, and `null`,
 * `undefined` and blanks are missing values, not keys.
 * @example
 * import { createCategoricalScale } from 'huewright/d3';
 *
 * createCategoricalScale(['coal', null, 'wind', 'coal']).domain(); // => ['coal', 'wind']
 */
export function createCategoricalScale<K extends Key = string>(
  keys: Iterable<K | null | undefined>,
  mode?: ColourMode,
  options: CategoricalOptions = {},
): CategoricalScale<K> {
  checkOptions(options, ['colours', 'unknown']);
  const { colours = getDefaultCategoricalPalette(8, mode), unknown } = options;
  if (typeof keys !== 'object' || !keys?.[Symbol.iterator])
    throw new TypeError(`The keys must be an array or another iterable; got ${String(keys)}.`);
  const values = [...new Set(keys)];
  const own = Array.from(colours);
  const rules = {
    // As d3 does, so that two dates of one moment are one key.
    identify: (value: unknown) => value?.valueOf(),
    coloursOf: () => own,
    mayRepeat: false,
    grey: greyOf(mode),
    seen: values.filter(isBlank),
  };
  return categoricalScale(rules, { keys: values, unknown });
}
