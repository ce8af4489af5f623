/** Returns a function that gives the position of a cascade layer. Its first mention fixes that. */
export function createLayers(): (parent: number[], name: string) => number[] {
  const positions = new Map<string, number>();
  return (parent, name) =>
    name.split('.').reduce((outer, part) => {
      // Each layer without a name is a new one.
      const key = `${outer.join()} ${part.trim() || `#${positions.size}`}`;
      const position = positions.get(key) ?? positions.size;
      positions.set(key, position);
      return [...outer, position];
    }, parent);
}

/** Above zero where `a` beats `b`. A later layer wins, and what is in no layer beats them all. */
export function compareLayers(a: number[], b: number[]): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++)
    if (a[i] !== b[i]) return Math.sign((a[i] ?? Infinity) - (b[i] ?? Infinity));
  return 0;
}
