/** @internal */
export interface ReferenceGraph<Node> {
  /** Whether a node needs no more work. It must hold once `settle` has been called. */
  isSettled(node: Node): boolean;
  /** What a node refers to. A generator may look at the result of one target to find the next. */
  targetsOf(node: Node): Iterable<Node>;
  /** Works a node out. Each of its targets is settled by now, unless it closes a cycle. */
  settle(node: Node): void;
  /** The last node of `trail` refers back to the one at `from`. Copy `trail` to keep it. */
  onCycle(trail: readonly Node[], from: number): void;
}

/**
 * Returns a function that settles a node, after all that it refers to. It keeps a stack of its own,
 * so a chain of any length fits, and it meets each reference once.
 * @internal
 */
export function followReferences<Node>(graph: ReferenceGraph<Node>): (start: Node) => void {
  const trail: Node[] = [];
  const waiting: { node: Node; targets: Iterator<Node> }[] = [];
  const positions = new Map<Node, number>();

  function visit(node: Node): void {
    if (graph.isSettled(node)) return;
    const position = positions.get(node);
    if (position !== undefined) return graph.onCycle(trail, position);
    positions.set(node, trail.push(node) - 1);
    waiting.push({ node, targets: graph.targetsOf(node)[Symbol.iterator]() });
  }

  return (start) => {
    visit(start);
    for (let step = waiting.at(-1); step; step = waiting.at(-1)) {
      const next = step.targets.next();
      if (!next.done) {
        visit(next.value);
        continue;
      }
      graph.settle(step.node);
      positions.delete(step.node);
      trail.pop();
      waiting.pop();
    }
  };
}

const LONGEST_CYCLE_SHOWN = 100;

/**
 * A cycle as `a -> b -> a`, for the arguments of `onCycle`. A very long one is cut short.
 * @internal
 */
export function describeCycle<Node>(
  trail: readonly Node[],
  from: number,
  nameOf: (node: Node) => string,
): string {
  const names = trail.slice(from, from + LONGEST_CYCLE_SHOWN).map((node) => nameOf(node));
  const more = trail.length - from - names.length;
  return [...names, ...(more > 0 ? [`(${more} more)`] : []), names[0]].join(' -> ');
}
