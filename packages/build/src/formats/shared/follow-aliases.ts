import type { Diagnostic } from '@huewright/diagnostics';

/** A token as a reader has it before its alias is followed. */
export interface Link<T> {
  /** What it points at: `undefined` for a value of its own, and `null` for an unknown name. */
  target?: T | null;
  /** Set by {@link followAliases}: the end of its chain, or `null` where the chain is broken. */
  end?: T | null;
}

/** Finds the end of every chain in linear time and without recursion. Tells of each cycle once. */
export function followAliases<T extends Link<T>>(
  links: Iterable<T>,
  onCycle: (cycle: T[]) => void,
): void {
  for (const first of links) {
    // Most tokens are values, or point at a token that stands before them.
    const known = first.target === undefined ? first : first.target?.end;
    if (known !== undefined) first.end = known;
    if (first.end !== undefined) continue;
    const chain: T[] = [];
    let link: T | null = first;
    while (link && link.end === undefined) {
      chain.push(link);
      link.end = link.target === undefined ? link : null;
      if (link.target !== undefined) link = link.target;
    }
    const end = link?.end ?? null;
    if (link && !end && chain.includes(link)) onCycle(chain.slice(chain.indexOf(link)));
    for (const member of chain) member.end = end;
  }
}

/** Finds a name whether its accents are composed or not, since the two look alike. */
export const lookUp = <T>(byName: Map<string, T>, name: string): T | undefined =>
  byName.get(name) ?? byName.get(name.normalize('NFC')) ?? byName.get(name.normalize('NFD'));

export const circularReference = (names: string[]): Diagnostic => ({
  severity: 'error',
  code: 'circular-reference',
  message: `These refer to each other in a circle: ${[...names, names[0]].join(' -> ')}. Break one link.`,
});
