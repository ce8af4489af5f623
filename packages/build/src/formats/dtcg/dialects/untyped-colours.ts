// Style Dictionary 3 needs no types: it knows a colour by its group, and reads it with TinyColor.
import { fromComponents, parseCssColour } from '@huewright/colour';
import { isJsonObject, type JsonObject } from '@huewright/diagnostics';
import { childOf } from '../document/place';
import type { Reading } from '../document/reading';
import { aliasIn } from '../document/references';
import { mayBeColour, valueOf, type Leaf } from '../tokens/leaf';
import { addAdjustment } from './rewrite';

const COLOUR_WORD = /^colou?rs?$/i;
const MEANT_AS_COLOUR =
  /^\s*(#\w+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?)\([^]*\)|\{[^{}]+\}[\da-f]{2})\s*$/i;
/** Under these, `black` is a weight and `tan` a word. */
const WORDS_AS_VALUES = /font|weight|content|icon|asset|label/i;

function channelsOf(value: unknown): string[] | undefined {
  if (!isJsonObject(value)) return undefined;
  return [[...'rgb'], [...'hsl']].find((keys) => keys.every((key) => key in value));
}

/** Whether a token is a colour, by the type that it states or by its value and its groups. */
export function isColour({ value, type, attributes }: JsonObject, path: string[]): boolean {
  if (typeof type === 'string' && COLOUR_WORD.test(type)) return true;
  if (typeof value !== 'string') return type === undefined && channelsOf(value) !== undefined;
  if (type !== undefined) return /^#([\da-f]{2}){3,4}$/i.test(value);
  if (aliasIn(value) !== undefined) return false;
  if (MEANT_AS_COLOUR.test(value)) return true;

  const category = isJsonObject(attributes) ? attributes.category : undefined;
  const isFiled = [category, path[0]].some((name) => COLOUR_WORD.test(String(name)));
  const isAmount = /^[\d\s.%*/+-]*(\{|px|r?em|deg|$)/.test(value) && !/^\d{6}$/.test(value);
  if (isFiled) return !isAmount;
  const mentionsColour = path.some((name) => /colou?r/i.test(name));
  return (
    !!parseCssColour(value) && (mentionsColour || !path.some((name) => WORDS_AS_VALUES.test(name)))
  );
}

/** Reads `{ r, g, b }` and `{ h, s, l }`, each with an optional `a`, whose parts may be references. */
export function readChannels(leaf: Leaf, reading: Reading): Leaf {
  const place = valueOf(leaf);
  const keys = mayBeColour(leaf) && channelsOf(place.value);
  if (!keys) return leaf;
  const numbers = [...keys, 'a']
    .map((key) => childOf(place, key))
    .filter(({ value }) => value !== undefined);
  // TinyColor takes a saturation or a lightness up to 1 for a fraction.
  const toPercent = (amount: number): number =>
    amount <= 1 ? Number((amount * 100).toFixed(8)) : amount;
  const isPercent = (i: number): boolean => String(numbers[i]?.value).includes('%');
  return addAdjustment(
    { ...leaf, value: { ...place, value: '#000000' } },
    {
      numbers,
      apply(_, [first = 0, second = 0, third = 0, alpha = 1]) {
        if (alpha < 0 || alpha > 1)
          return reading.error(place, 'invalid-colour', '"a" must be a number from 0 to 1.');
        if (keys[0] === 'h')
          return fromComponents({
            space: 'hsl',
            components: [first, toPercent(second), toPercent(third)],
            alpha,
          });
        const components = [first, second, third].map((one, i) => (isPercent(i) ? one : one / 255));
        return fromComponents({ space: 'srgb', components, alpha });
      },
    },
  );
}
