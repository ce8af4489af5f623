// CSS Syntax 3, "non-ASCII ident code point", without the joiners, which cannot be seen.
const OUTSIDE_NAME =
  /[^\w\-\u00b7\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u037d\u037f-\u1fff\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/gu;
const OUTSIDE_STRING = /["'\\#<;{}\p{C}\u2028\u2029]/gu;
const PLAIN_NAME = /^[\w-]*$/;
const HEX = /^#[\da-f]+$/i;
const VALUE_CHARACTERS = /^(?:[\p{L}\p{N}_#%.,+*/() -]|\\[./%+])+$/u;
const COMMENT_OR_REQUEST = /\/[/*]|(?:url|src|image|image-set)\(/i;

const escapeCodePoint = (character: string): string =>
  `\\${character.codePointAt(0)!.toString(16)} `;

/** Text as the tail of a CSS identifier: what follows `--`. */
export function escapeName(text: string): string {
  if (PLAIN_NAME.test(text)) return text;
  // Build tools split on punctuation more eagerly than browsers, so most of it goes as a number.
  return text.replace(OUTSIDE_NAME, (character) =>
    './%+'.includes(character)
      ? `\\${character}`
      : `\\${character.codePointAt(0)!.toString(16).padStart(6, '0')}`,
  );
}

/** Text as a whole identifier, which cannot start with a digit or be a lone hyphen. */
export function escapeIdentifier(text: string): string {
  return escapeName(text).replace(/^\d|^-(?![a-z_])/i, escapeCodePoint);
}

/** Text as a string that CSS and Sass read alike. */
export function quote(text: string): string {
  return `"${text.replace(OUTSIDE_STRING, escapeCodePoint)}"`;
}

/** Text on one line that cannot end its comment or a `<style>`, nor point at a source map. */
export function escapeComment(text: string): string {
  return text
    .replace(/[\s\p{Cc}\p{Surrogate}\u202a-\u202e\u2066-\u2069]+/gu, ' ')
    .replace(/\\/g, '\\\\')
    .replace(/(?<=[*<])\/|(?<=sourceMappingURL)=/g, '\\$&')
    .trim();
}

function isBalanced(text: string): boolean {
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    else if (character === ')' && --depth < 0) return false;
  }
  return depth === 0;
}

export const isHex = (value: string): boolean => HEX.test(value);

/** A colour as it stands. Anything that could do more than colour becomes a string. */
export function escapeValue(value: string): string {
  if (isHex(value)) return value;
  const line = value.trim().replace(/\s+/g, ' ');
  const isInert = VALUE_CHARACTERS.test(line) && !COMMENT_OR_REQUEST.test(line) && isBalanced(line);
  return isInert ? line : quote(value);
}
