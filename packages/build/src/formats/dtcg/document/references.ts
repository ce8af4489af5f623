import type { JsonObject } from '@huewright/diagnostics';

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

const REFERENCE = /\{([^{}]+)\}/g;

/** The `a.b` of a value that is `{a.b}` and nothing more. */
export function aliasIn(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const text = value.trim();
  return text[0] === '{' && text.indexOf('}') === text.length - 1 ? text.slice(1, -1) : undefined;
}

/** The names of all the `{references}` in a text. */
export const namesIn = (text: string): string[] =>
  Array.from(text.matchAll(REFERENCE), ([, name = '']) => name);

/** Puts other text in place of each `{reference}`. */
export const replaceReferences = (text: string, replace: (name: string) => string): string =>
  text.replace(REFERENCE, (_, name: string) => replace(name));

/** An object with each of its values changed. */
export const mapValues = (object: object, change: (value: unknown) => unknown): JsonObject =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** Writes `#/a/b`, as a URI fragment. */
export function toPointer(steps: readonly string[]): string {
  const escaped = steps.map((step) => step.replaceAll('~', '~0').replaceAll('/', '~1'));
  return `#/${encodeURI(escaped.join('/')).replaceAll('#', '%23')}`;
}
