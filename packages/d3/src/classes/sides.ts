/**
 * For each class, how many steps it lies from the middle: -1 just below, 1 just above, and 0 for
 * a class that holds values from both sides, or the middle alone. That one must have no hue.
 */
export function stepsFromMiddle(breaks: readonly number[], middle: number): number[] {
  const below = breaks.filter((value) => value <= middle).length;
  const isMiddleAlone = middle === 0 && breaks.includes(Number.MIN_VALUE);
  const neutral = breaks.includes(middle) && !isMiddleAlone ? 0 : 1;
  return Array.from({ length: breaks.length + 1 }, (_, i) =>
    i < below ? i - below : i - below + 1 - neutral,
  );
}

/** `count` places in a list of `length`, from its first to its last. */
export const spreadIndices = (count: number, length: number): number[] =>
  Array.from({ length: count }, (_, i) => Math.round((i * (length - 1)) / Math.max(1, count - 1)));
