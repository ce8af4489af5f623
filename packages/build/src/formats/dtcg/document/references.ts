export interface Pointer {
  /** Empty for the same document. */
  file: string;
  steps: string[];
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Reads `file.json#/a/b` (RFC 6901). */
export function parsePointer(ref: string): Pointer {
  const hash = ref.includes('#') ? ref.indexOf('#') : ref.length;
  const fragment = decode(ref.slice(hash + 1)).replace(/^\//, '');
  const steps = fragment === '' ? [] : fragment.split('/');
  return {
    file: decode(ref.slice(0, hash)),
    steps: steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~')),
  };
}

/** The `a.b` of `{a.b}`. */
export function aliasIn(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const text = value.trim();
  return text[0] === '{' && text.endsWith('}') ? text.slice(1, -1) : undefined;
}
