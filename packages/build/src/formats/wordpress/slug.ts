const UPPER = '[A-ZÀ-ÖØ-Þ]';
// WordPress knows the case of Latin-1 only. Any other letter goes with the letters around it.
const LOWER = String.raw`[^\0-\x60\x7b-\xbf\xc0-\xde\xf7\u2000-\u206f\s]`;

const WORD = new RegExp(
  [
    `${UPPER}?${LOWER}+`,
    `${UPPER}+(?!${LOWER})`,
    String.raw`\d*(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])`,
    String.raw`\d*(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\d])`,
    String.raw`\d+`,
  ].join('|'),
  'gu',
);

/**
 * A slug as it stands in WordPress's variables and classes, after `_wp_to_kebab_case()`:
 * `brandBlue` is `brand-blue`, and `grey1` is `grey-1`.
 */
export function toKebabCase(slug: string): string {
  const words = slug.replaceAll("'", '').match(WORD) ?? [];
  return words.join('-').replace(/[A-Z]/g, (capital) => capital.toLowerCase());
}

export const variableOf = (slug: string): string => `--wp--preset--color--${toKebabCase(slug)}`;

const USE = /(?:--wp--preset--color--|var:preset\|color\|)([^\s,()"'\\;]+)/g;

/** Each use of a palette colour in some text, in either of theme.json's two spellings. */
export const findUses = (text: string): { variable: string; offset: number }[] =>
  [...text.matchAll(USE)].map(({ 1: slug = '', index }) => ({
    variable: variableOf(slug),
    offset: index,
  }));
