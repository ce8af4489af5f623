import { fromComponents, parseCssColour, toComponents } from '@huewright/colour';
import { escapeValue, quote } from './escape';

const HEX_OR_NAME = /^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(?!(?:null|not|and|or)$)[a-z]+)$/i;

/** The colours that Sass reads as CSS does. */
function createReadAlike(): RegExp {
  const number = String.raw`-?(?:\d*\.)?\d+`;
  const percent = String.raw`(?:100|\d?\d(?:\.\d+)?)%`;
  const channel = `(?:${number}(?:%|deg)?|none)`;
  const alpha = `(?: ?[,/] ?${number}%?)?`;
  // Sass is stricter than CSS: it wants lower case, and percentages from 0 to 100 in hsl() and hwb().
  const forms = [
    String.raw`(?:hsla?|hwb)\(${number}(?:deg)?(?:[ ,]+${percent}){2}`,
    String.raw`rgba?\(${number}%?(?:[ ,]+${number}%?){2}`,
    String.raw`(?:(?:ok)?l(?:ab|ch)\(|color\([a-z\d-]+ )${channel}(?: ${channel}){2}`,
  ];
  return new RegExp(String.raw`^(?:${forms.join('|')})${alpha}\)$`);
}
const READ_ALIKE = /* @__PURE__ */ createReadAlike();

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
