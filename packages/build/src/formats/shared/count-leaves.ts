/** Counts the leaves under `roots`. `childrenOf` gives nothing for a leaf. */
export function countLeaves(
  roots: unknown[],
  childrenOf: (node: unknown) => unknown[] | undefined,
): number {
  const waiting = [...roots];
  let count = 0;
  while (waiting.length > 0) {
    const children = childrenOf(waiting.pop());
    if (children) for (const child of children) waiting.push(child);
    else count++;
  }
  return count;
}
