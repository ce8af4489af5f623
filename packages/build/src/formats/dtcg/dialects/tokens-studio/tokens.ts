import { didYouMean, isJsonObject } from '@huewright/diagnostics';
import { childOf, type Place } from '../../document/place';
import type { Reading } from '../../document/reading';
import { aliasIn } from '../../document/references';
import { extensionOf, mayBeColour, type Adjustment, type Leaf } from '../../tokens/leaf';
import { withAlpha } from '../../values/with-alpha';
import type { Dialect } from '../dialect';
import { addAdjustment, addRewrite, omit, withoutExtension } from '../rewrite';
import { darken, finish, lighten, mix, SPACES } from './modify';

const EXTENSION = 'studio.tokens';
const TYPES = ['lighten', 'darken', 'mix', 'alpha'];

function refuseChoice(place: Place, known: unknown[], reading: Reading): undefined {
  const names = known.map(String);
  const message = `The "${place.key}" of a modifier must be one of ${names.join(', ')}.${didYouMean(String(place.value), names)}`;
  return reading.error(place, 'invalid-modifier', message);
}

function readModifier(modify: Place, reading: Reading): Adjustment | undefined {
  const at = (key: string): Place => childOf(modify, key);
  const type = String(at('type').value);
  if (!TYPES.includes(type)) return refuseChoice(at('type'), TYPES, reading);
  // An alpha is the same in every space, so it needs none.
  const space = SPACES.get(at('space').value ?? (type === 'alpha' && 'lch'));
  if (!space) return refuseChoice(at('space'), [...SPACES.keys()], reading);
  const lacking = (type === 'mix' ? ['value', 'color'] : ['value']).find(
    (key) => at(key).value === undefined,
  );
  if (lacking)
    return reading.error(
      modify,
      'invalid-modifier',
      `A modifier of the type ${type} needs a "${lacking}".`,
    );

  const format = at('format').value;
  const gamut = format === 'hex' ? 'srgb' : (SPACES.get(format)?.gamut ?? space.gamut);
  return {
    numbers: [at('value')],
    colours: type === 'mix' ? [at('color')] : [],
    apply(colour, [amount = 0], [other = '']) {
      const share = Math.min(1, Math.max(0, amount));
      if (share !== amount)
        reading.warnOnce(
          at('value'),
          'out-of-range',
          'The amount of a modifier runs from 0 to 1, and this one is outside that. For 40%, write 0.4.',
        );
      if (type === 'alpha') return finish(withAlpha(colour, share), gamut);
      if (type === 'mix') return finish(mix(colour, other, share, space), gamut);
      return finish((type === 'lighten' ? lighten : darken)(colour, amount, space), gamut);
    },
  };
}

/** The type `other` says nothing, so such a token is whatever its value is. */
function forgetOtherType(leaf: Leaf): Leaf {
  const { $type = leaf.groupType, $value } = leaf.json;
  if ($type !== 'other' || typeof $value !== 'string') return leaf;
  if (/^#[\da-f]{3,8}$/i.test($value)) return { ...leaf, json: { ...leaf.json, $type: 'color' } };
  return aliasIn($value) === undefined
    ? leaf
    : { ...leaf, json: omit(leaf.json, '$type'), groupType: undefined };
}

export const fromTokensStudio: Dialect = (plan, reading) =>
  addRewrite(plan, (written) => {
    const leaf = forgetOtherType(written);
    const extension = extensionOf(leaf, EXTENSION);
    if (!extension || !isJsonObject(extension.value) || !mayBeColour(leaf)) return leaf;
    const modify = childOf(extension, 'modify');
    if (!modify.value) return leaf;
    reading.readAs(leaf.place, 'Tokens Studio');
    const plain = withoutExtension(leaf, EXTENSION, omit(extension.value, 'modify'));
    const adjustment = readModifier(modify, reading);
    return adjustment ? addAdjustment(plain, adjustment) : plain;
  });
