import { escapeForTerminal } from '@huewright/diagnostics';

/** Objects are maps here, since a plain object would move a key such as "500" to its front. */
export type Literal = string | string[] | Map<string, Literal>;

export interface LiteralStyle {
  minify?: boolean;
  /** Spells a key. */
  key(name: string): string;
}

/** A string that JSON and JavaScript read alike, and that can neither end a `<script>` nor hide text. */
export const quote = (text: string): string =>
  escapeForTerminal(JSON.stringify(text)).replaceAll('<', '\\u003c');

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
