import { fromComponents, parseCssColour, toComponents } from '@huewright/colour';
import { escapeValue, quote } from './escape';

const HEX_OR_NAME = /^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(?!(?:null|not|and|or)$)[a-z]+)$/i;

const NUMBER = String.raw`-?(?:\d*\.)?\d+`;
const PERCENT = String.raw`(?:100|\d?\d(?:\.\d+)?)%`;
const CHANNEL = `(?:${NUMBER}(?:%|deg)?|none)`;
const ALPHA = `(?: ?[,/] ?${NUMBER}%?)?`;
// Sass is stricter than CSS: it wants lower case, and percentages from 0 to 100 in hsl() and hwb().
const FORMS = [
  String.raw`(?:hsla?|hwb)\(${NUMBER}(?:deg)?(?:[ ,]+${PERCENT}){2}`,
  String.raw`rgba?\(${NUMBER}%?(?:[ ,]+${NUMBER}%?){2}`,
  String.raw`(?:(?:ok)?l(?:ab|ch)\(|color\([a-z\d-]+ )${CHANNEL}(?: ${CHANNEL}){2}`,
];
const READ_ALIKE = new RegExp(String.raw`^(?:${FORMS.join('|')})${ALPHA}\)$`);

/** Sass gets the colours that it can compute with. The rest it must pass on, not evaluate. */
export function spellColour(text: string): string {
  const value = escapeValue(text);
  if (HEX_OR_NAME.test(value) || value[0] === '"') return value;
  const colour = parseCssColour(value);
  if (!colour) return `#{${quote(value)}}`;
  if (READ_ALIKE.test(value)) return value;
  // Sass has no `none` to give to CSS in the older spaces, where it shows as zero.
  const { space, components, alpha } = toComponents(colour);
  const isOlder = space === 'srgb' || space === 'hsl' || space === 'hwb';
  const filled = components.map((one) => (isOlder && one === 'none' ? 0 : one));
  return fromComponents({ space, components: filled, alpha });
}
