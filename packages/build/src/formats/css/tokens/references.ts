import { namesIn, parseParts } from '../cascade/parts';
import type { Block } from '../stylesheet/stylesheet';

/** Returns a function that gives some variables, with all that they draw on in any rule. */
export function createTracer(blocks: Block[]): (names: string[]) => Set<string> {
  const references = new Map<string, Set<string>>();
  for (const declared of blocks.flatMap(({ declarations }) => declarations)) {
    const targets = references.get(declared.name) ?? new Set();
    for (const name of namesIn(parseParts(declared))) targets.add(name);
    references.set(declared.name, targets);
  }
  return (names) => {
    // The set grows as it is read.
    const reached = new Set(names);
    for (const name of reached)
      for (const target of references.get(name) ?? []) reached.add(target);
    return reached;
  };
}
