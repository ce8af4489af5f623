// What Tokens Studio adds to a token: the type `other`, and colour modifiers, which are written here
// as the CSS colours that come to the same thing.
import {
  evaluateColour,
  fromComponents,
  inGamut,
  parseCssColour,
  toComponents,
  toGamut,
  toHex,
  type Gamut,
} from '@huewright/colour';
import { withAlpha } from '../../../shared/colour-text';
import { childOf, type Place } from '../../document/place';
import type { Reading } from '../../document/reading';
import { aliasIn } from '../../document/references';
import { extensionOf, mayBeColour, type Adjustment, type Leaf } from '../../tokens/leaf';
import { addAdjustment, addRewrite, omit, withoutExtension, type Dialect } from '../dialect';

interface Space {
  /** Its name in CSS. */
  name: string;
  gamut?: Gamut;
}

const SPACES = new Map<unknown, Space>([
  ['srgb', { name: 'srgb', gamut: 'srgb' }],
  ['p3', { name: 'display-p3', gamut: 'display-p3' }],
  ['hsl', { name: 'hsl', gamut: 'srgb' }],
  ['lch', { name: 'lch' }],
]);

/** What cannot be worked out here, since a part is `var(--x)`, is left to the browser. */
const workOut = (css: string): string => evaluateColour(css) ?? css;

const alphaOf = (colour: string): number => parseCssColour(colour)?.alpha ?? 1;

function fit(colour: string, gamut: Gamut | undefined): string {
  const known = parseCssColour(colour);
  if (!gamut || !known || inGamut(known, gamut)) return colour;
  return workOut(
    `color(from ${fromComponents(toComponents(toGamut(known, gamut)))} ${gamut} r g b)`,
  );
}

/** Brings a result into its space's gamut. One in sRGB is rounded to hex, as Figma holds it. */
function finish(colour: string, gamut: Gamut | undefined): string {
  const fitted = fit(colour, gamut);
  if (gamut !== 'srgb' || !parseCssColour(fitted)) return fitted;
  return withAlpha(toHex(fitted), alphaOf(fitted));
}

/** Lightens or darkens, by moving channels that run from 0 to `most` towards one end. */
function shade(colour: string, type: string, amount: number, { name }: Space): string {
  const lower = (channel: string): string => `max(0, ${channel} * (1 - ${amount}))`;
  const raise = (channel: string, most: number): string =>
    `min(${most}, ${channel} + (${most} - ${channel}) * ${amount})`;
  const move = type === 'lighten' ? raise : lower;
  if (name === 'hsl') return `hsl(from ${colour} h s ${move('l', 100)})`;
  if (name === 'lch') return `lch(from ${colour} ${move('l', 100)} ${lower('c')} h)`;
  return `color(from ${colour} ${name} ${move('r', 1)} ${move('g', 1)} ${move('b', 1)})`;
}

/** Unlike `color-mix()`, it does not weigh each colour by its alpha. */
function mix(from: string, to: string, share: number, space: Space): string {
  const [a, b] = [from, to].map((colour) => withAlpha(fit(colour, space.gamut), 1));
  const mixed = workOut(`color-mix(in ${space.name}, ${a}, ${b} ${share * 100}%)`);
  const alpha = alphaOf(from) + (alphaOf(to) - alphaOf(from)) * share;
  return alpha === 1 ? mixed : withAlpha(mixed, alpha);
}

const EXTENSION = 'studio.tokens';
const TYPES = ['lighten', 'darken', 'mix', 'alpha'];

function readModifier(modify: Place, reading: Reading): Adjustment | undefined {
  const at = (key: string): Place => childOf(modify, key);
  const refuse = (key: string, known: string[]): undefined =>
    reading.refuseChoice(at(key), 'invalid-modifier', `The "${key}" of a modifier`, known);
  const type = String(at('type').value);
  if (!TYPES.includes(type)) return refuse('type', TYPES);
  // An alpha is the same in every space, so it needs none.
  const space = SPACES.get(at('space').value ?? (type === 'alpha' && 'lch'));
  if (!space) return refuse('space', [...SPACES.keys()].map(String));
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
      return finish(workOut(shade(colour, type, amount, space)), gamut);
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

export const dialect: Dialect = (plan, reading) =>
  addRewrite(plan, (written) => {
    const leaf = forgetOtherType(written);
    const extension = extensionOf(leaf, EXTENSION);
    if (!extension || !mayBeColour(leaf)) return leaf;
    const modify = childOf(extension, 'modify');
    if (!modify.value) return leaf;
    reading.readAs(leaf.place, 'Tokens Studio');
    const plain = withoutExtension(leaf, EXTENSION, omit(extension.value, 'modify'));
    const adjustment = readModifier(modify, reading);
    return adjustment ? addAdjustment(plain, adjustment) : plain;
  });
