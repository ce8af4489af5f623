/** Objects are maps here, since a plain object would move a key such as "500" to its front. */
export type Literal = string | string[] | Map<string, Literal>;

export interface LiteralStyle {
  minify?: boolean;
  /** Spells a key. */
  key(name: string): string;
}

// Each is legal in a string, but could end a <script>, or hide or reorder text in an editor.
const UNSAFE = /[<\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** Text as a string that JSON and JavaScript read alike. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(
    UNSAFE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function printLiteral(value: Literal, style: LiteralStyle, indent = ''): string {
  if (typeof value === 'string') return quote(value);
  const space = style.minify ? '' : ' ';
  if (Array.isArray(value)) return `[${value.map(quote).join(`,${space}`)}]`;
  if (value.size === 0) return '{}';
  const inner = `${indent}  `;
  const [open, close] = style.minify ? ['', ''] : [`\n${inner}`, `\n${indent}`];
  const entries = Array.from(
    value,
    ([key, item]) => `${style.key(key)}:${space}${printLiteral(item, style, inner)}`,
  );
  return `{${open}${entries.join(`,${open}`)}${close}}`;
}
