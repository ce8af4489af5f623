import { expect, it } from 'vitest';
import { describeCycle, followReferences } from '../src';

function follow(start, targetsOf) {
  const settled = new Set();
  const cycles = [];
  followReferences({
    isSettled: (node) => settled.has(node),
    targetsOf,
    settle: (node) => settled.add(node),
    onCycle: (trail, from) => cycles.push(describeCycle(trail, from, String)),
  })(start);
  return { order: [...settled], cycles };
}

it('settles each node after its targets, and takes a diamond for no cycle', () => {
  const graph = { a: 'bc', b: 'd', c: 'd', d: '' };
  expect(follow('a', (node) => graph[node])).toEqual({ order: [...'dbca'], cycles: [] });
});

it('names only the members of a cycle, once', () => {
  const graph = { a: 'bc', b: 'c', c: 'b' };
  expect(follow('a', (node) => graph[node]).cycles).toEqual(['b -> c -> b']);
});

it('follows a chain far deeper than the call stack', () => {
  const { order, cycles } = follow(0, (n) => [(n + 1) % 100_000]);
  expect(order).toHaveLength(100_000);
  expect(cycles[0]).toContain('99 -> (99900 more) -> 0');
});
