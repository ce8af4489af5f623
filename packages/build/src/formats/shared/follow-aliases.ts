import { describeCycle, followReferences, type Diagnostic } from '@huewright/diagnostics';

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
  function settle(link: T): void {
    link.end = link.target === undefined ? link : (link.target?.end ?? null);
  }
  const follow = followReferences<T>({
    isSettled: ({ end }) => end !== undefined,
    targetsOf: ({ target }) => (target ? [target] : []),
    settle,
    onCycle: (trail, from) => onCycle(trail.slice(from)),
  });
  for (const link of links) {
    // Most tokens are values, or point at a token that stands before them.
    if (!link.target || link.target.end !== undefined) settle(link);
    else follow(link);
  }
}

/** Finds a name whether its accents are composed or not, since the two look alike. */
export const lookUp = <T>(byName: Map<string, T>, name: string): T | undefined =>
  byName.get(name) ?? byName.get(name.normalize('NFC')) ?? byName.get(name.normalize('NFD'));

export const circularReference = (names: string[]): Diagnostic => ({
  severity: 'error',
  code: 'circular-reference',
  message: `These refer to each other in a circle: ${describeCycle(names, 0, String)}. Break one link.`,
});
