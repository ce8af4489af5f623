import { getDefaultCategoricalPalette, type ColourMode } from '@huewright/tokens';
import { scaleImplicit, scaleOrdinal, type ScaleOrdinal } from 'd3-scale';
import { checkOptions } from './options';

export interface CategoricalOptions {
  /** Colours to use in place of the built-in eight, such as a generated palette or `var()` strings. */
  colours?: readonly string[];
  /** One colour for every key outside the domain. Without it, such a key throws. */
  unknown?: string;
}

type Key = { toString(): string };
type Ordinal<K extends Key> = ScaleOrdinal<K, string, string | undefined>;

function checkNoReuse<K extends Key>(scale: Ordinal<K>): void {
  const keys = scale.domain().length;
  const colours = new Set(scale.range().slice(0, keys)).size;
  if (keys > colours)
    throw new RangeError(
      `${keys} keys cannot be told apart with ${colours} colours. Group the smallest keys into one, or pass more colours.`,
    );
  if ((scale.unknown() as unknown) === scaleImplicit)
    throw new RangeError('An implicit domain would reuse colours. Give "unknown" a colour.');
}

/** d3's ordinal scale, but it throws wherever that would give two keys one colour. */
function guard<K extends Key>(inner: Ordinal<K>): ScaleOrdinal<K, string> {
  checkNoReuse(inner);

  function scale(key: K): string {
    const colour = inner(key);
    if (colour !== undefined) return colour;
    throw new RangeError(
      `The key "${String(key)}" is not in the scale. Add it to the keys, or give "unknown" a colour.`,
    );
  }

  const accessor =
    (name: 'domain' | 'range' | 'unknown') =>
    (...value: unknown[]): unknown => {
      const next = inner.copy();
      const result = (next[name] as (...value: unknown[]) => unknown)(...value);
      if (value.length === 0) return result;
      checkNoReuse(next);
      inner = next;
      return scale;
    };

  return Object.assign(scale, {
    domain: accessor('domain'),
    range: accessor('range'),
    unknown: accessor('unknown'),
    copy: () => guard(inner.copy()),
  }) as ScaleOrdinal<K, string>;
}

/** An ordinal scale with a colour for each key, in order. Repeated keys count once. */
export function createCategoricalScale<K extends Key = string>(
  keys: Iterable<K>,
  mode?: ColourMode,
  options: CategoricalOptions = {},
): ScaleOrdinal<K, string> {
  checkOptions(options, ['colours', 'unknown']);
  const { colours = getDefaultCategoricalPalette(8, mode), unknown } = options;
  if (typeof keys !== 'object' || !keys?.[Symbol.iterator])
    throw new TypeError(`The keys must be an array or another iterable; got ${String(keys)}.`);
  return guard(scaleOrdinal<K, string>(keys, colours).unknown(unknown));
}
