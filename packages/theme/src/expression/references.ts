export interface Reference {
  kind: 'reference';
  /** With `palette.` in place of a second `$`. */
  name: string;
  start: number;
  end: number;
}

const REFERENCE =
  /\$(?:\(([^()]*)\)|\{([^{}]*)\}|(\$?[\w\u00c0-\uffff]+(?:[.-][\w\u00c0-\uffff]+){0,200}))/y;

/** Reads `$a.b`, `$(a.b)` or `${a.b}`, each also with a second `$` for the palette. */
export function readReference(text: string, start: number): Reference | undefined {
  REFERENCE.lastIndex = start;
  const match = REFERENCE.exec(text);
  if (!match) return;
  const name = (match[1] ?? match[2] ?? match[3]!).trim();
  const end = REFERENCE.lastIndex;
  return {
    kind: 'reference',
    name: name[0] === '$' ? `palette.${name.slice(1)}` : name,
    start,
    end,
  };
}

/** The shortest way to refer to a name in `palette` or `vars`. */
export function spellReference(section: 'palette' | 'vars', name: string): string {
  const marked = section === 'palette' ? `$${name}` : name;
  return readReference(`$${marked}`, 0)?.end === marked.length + 1 ? `$${marked}` : `$(${marked})`;
}

/**
 * Fills in the references in text that is no expression, and leaves those that have no value.
 * A bare one gives back its end until a name is found, so `$type-soft.yaml` finds `type`.
 */
export function fillText(
  text: string,
  valueOf: (name: string) => string | undefined,
  onMissing?: (reference: Reference) => void,
): string {
  let filled = '';
  let done = 0;
  for (let at = text.indexOf('$'); at >= 0; at = text.indexOf('$', at)) {
    const reference = readReference(text, at++);
    if (!reference) continue;
    let { name } = reference;
    let value = valueOf(name);
    const canShorten = !')}'.includes(text[reference.end - 1]!);
    while (value === undefined && canShorten && /[.-]/.test(name))
      value = valueOf((name = name.replace(/[.-][^.-]*$/, '')));
    at = reference.end;
    if (value === undefined) onMissing?.(reference);
    else {
      filled += text.slice(done, reference.start) + value;
      at = done = reference.end - (reference.name.length - name.length);
    }
  }
  return filled + text.slice(done);
}
