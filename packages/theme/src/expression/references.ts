import { LIMITS } from '@huewright/diagnostics';

export interface Reference {
  kind: 'reference';
  /** With `palette.` in place of a second `$`. */
  name: string;
  /** The pieces of a name that holds references of its own, as `$(bg.$(which))` does. */
  parts?: (string | Reference)[];
  start: number;
  end: number;
}

const BARE = /\$(\$?)([\w\u00c0-\uffff]+(?:[.-][\w\u00c0-\uffff]+){0,200})/y;
// A `$` before a bracket starts an inner reference, and any other marks the palette.
const OPENING = /\$[({]\s*(\$(?![({]))?/y;
export const PALETTE = 'palette.';

function readBracketed(text: string, start: number, depth: number): Reference | undefined {
  OPENING.lastIndex = start;
  const opening = OPENING.exec(text);
  if (!opening || depth > LIMITS.depth) return;
  const [open, close] = text[start + 1] === '(' ? '()' : '{}';
  const prefix = opening[1] ? PALETTE : '';
  const nameStart = start + opening[0].length;
  const parts: Reference['parts'] = [prefix];
  let plain = nameStart;
  let at = nameStart;
  while (text[at] !== close) {
    if (at >= text.length || text[at] === open) return;
    const inner = text[at] === '$' ? readReference(text, at, depth + 1) : undefined;
    if (inner) {
      parts.push(text.slice(plain, at), inner);
      at = plain = inner.end;
    } else if (text.startsWith('$(', at) || text.startsWith('${', at)) return;
    else at++;
  }
  const name = prefix + text.slice(nameStart, at).trimEnd();
  const reference: Reference = { kind: 'reference', name, start, end: at + 1 };
  if (parts.length > 1) reference.parts = [...parts, text.slice(plain, at).trimEnd()];
  return reference;
}

/** Reads `$a.b`, `$(a.b)` or `${a.b}`, each also with a second `$` for the palette. */
export function readReference(text: string, start: number, depth = 0): Reference | undefined {
  BARE.lastIndex = start;
  const bare = BARE.exec(text);
  if (!bare) return readBracketed(text, start, depth);
  const name = `${bare[1] ? PALETTE : ''}${bare[2]}`;
  return { kind: 'reference', name, start, end: BARE.lastIndex };
}

/** The references in a reference's name, each before any that holds it. */
export const innerReferences = ({ parts = [] }: Reference): Reference[] =>
  parts.flatMap((part) => (typeof part === 'string' ? [] : [...innerReferences(part), part]));

/** The name that a reference stands for, or nothing where a reference in it has no value. */
export function fillName(
  { name, parts }: Reference,
  textOf: (inner: Reference) => string | undefined,
): string | undefined {
  if (!parts) return name;
  const pieces = parts.map((part) => (typeof part === 'string' ? part : textOf(part)));
  return pieces.includes(undefined) ? undefined : pieces.join('');
}

/** The shortest way to refer to a name in `palette` or `vars`. */
export function spellReference(section: 'palette' | 'vars', name: string): string {
  const marked = section === 'palette' ? `$${name}` : name;
  return readReference(`$${marked}`, 0)?.end === marked.length + 1 ? `$${marked}` : `$(${marked})`;
}

export const isBracketed = (text: string, { end }: Reference): boolean =>
  /[)}]/.test(text.charAt(end - 1));

/**
 * Fills in the references in text that is no expression, and leaves those that have no value.
 * A bare one gives back its end until a name is found, so `$type-soft.yaml` finds `type`.
 */
export function fillText(
  text: string,
  valueOf: (reference: Reference) => string | undefined,
  onMissing?: (reference: Reference) => void,
): string {
  let filled = '';
  let done = 0;
  for (let at = text.indexOf('$'); at >= 0; at = text.indexOf('$', at)) {
    const reference = readReference(text, at++);
    if (!reference) continue;
    let { name } = reference;
    let value = valueOf(reference);
    while (value === undefined && !isBracketed(text, reference) && /[.-]/.test(name)) {
      name = name.replace(/[.-][^.-]*$/, '');
      value = valueOf({ ...reference, name });
    }
    at = reference.end;
    if (value === undefined) onMissing?.(reference);
    else {
      filled += text.slice(done, reference.start) + value;
      at = done = reference.end - (reference.name.length - name.length);
    }
  }
  return filled + text.slice(done);
}

/** A look-up for {@link fillText} in a table of plain text. */
export function lookUpIn(
  values: Map<string, string>,
): (reference: Reference) => string | undefined {
  const lookUp = (reference: Reference): string | undefined => {
    const name = fillName(reference, lookUp);
    return name === undefined ? undefined : values.get(name);
  };
  return lookUp;
}
