const ESCAPED = /[\\'<\p{Cc}\u2028\u2029]/gu;

function escape(character: string): string {
  if (character === '\\' || character === "'") return `\\${character}`;
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Plain data as JavaScript on one line. `<` is escaped so that no text can end a script element. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return `'${value.replace(ESCAPED, escape)}'`;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${literal(item)}`);
  return `{ ${entries.join(', ')} }`;
}
