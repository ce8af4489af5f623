import { createSuggester, followReferences } from '@huewright/diagnostics';
import { circularReference } from '../../shared/follow-aliases';
import { pathOf, type Place } from '../document/place';
import { overLimit } from '../document/problems';
import type { Reading } from '../document/reading';
import { stepsOfLink } from './expand-ref';
import type { Group } from './leaf';
import { MOST_NODES } from './tree';

/** A group first inherits its members, and is finished once every group below it has too. */
interface Task {
  kind: 'inherit' | 'finish';
  group: Group;
  isDone: boolean;
}

const nameOf = (link: Place): string => pathOf(link).slice(0, -1).join('.') || 'the root';

/** Carries out every `$extends`. What a group inherits is shared, and what it has itself wins. */
export function extendGroups(root: Group, reading: Reading): void {
  const tasks = { inherit: new Map<Group, Task>(), finish: new Map<Group, Task>() };
  /** The groups of the same name in what a group's parent extends. */
  const lentBy = new Map<Group, { base: Group; link: Place }[]>();
  const suggesters = new Map<Group, (name: string) => string>();
  let copied = 0;
  let isCircular = false;

  function taskOf(kind: Task['kind'], group: Group): Task {
    const task = tasks[kind].get(group) ?? { kind, group, isDone: false };
    tasks[kind].set(group, task);
    return task;
  }

  function takeFrom(base: Group, group: Group, link: Place): void {
    // Once a circle is known nothing more is shared, or a group could come to hold itself.
    if (isCircular) return;
    copied += base.children.size;
    if (copied > MOST_NODES)
      throw overLimit(link, 'tokens', 'The number of tokens that $extends makes');
    for (const [name, own] of group.children) {
      const lent = base.children.get(name);
      if (own.children && lent?.children)
        lentBy.set(own, [...(lentBy.get(own) ?? []), { base: lent, link }]);
    }
    group.children = new Map([...base.children, ...group.children]);
    const type = base.properties.get('$type');
    if (type && !group.properties.has('$type')) group.properties.set('$type', type);
  }

  function refuseStep(parent: Group, step: string, steps: string[], link: Place): undefined {
    const suggest = suggesters.get(parent) ?? createSuggester(() => parent.children.keys());
    suggesters.set(parent, suggest);
    const hint = parent.children.has(step) ? ` "${step}" is a token.` : suggest(step);
    return reading.error(
      link,
      'unknown-reference',
      `There is no group "${steps.join('.')}" to extend.${hint}`,
    );
  }

  function* extend(group: Group, link: Place): Iterable<Task> {
    const steps = stepsOfLink(link.value);
    if (!steps)
      return reading.error(
        link,
        'invalid-value',
        '$extends must name a group, as "{a.b}" or "#/a/b".',
      );
    let base = root;
    for (const step of steps) {
      yield taskOf('inherit', base);
      const next = base.children.get(step);
      if (!next?.children) return refuseStep(base, step, steps, link);
      base = next;
    }
    yield taskOf('finish', base);
    takeFrom(base, group, link);
  }

  function* inherit(group: Group): Iterable<Task> {
    const link = group.properties.get('$extends');
    if (link) yield* extend(group, link);
    for (const lender of lentBy.get(group) ?? []) takeFrom(lender.base, group, lender.link);
  }

  function* finish(group: Group): Iterable<Task> {
    yield taskOf('inherit', group);
    for (const child of group.children.values()) if (child.children) yield taskOf('finish', child);
  }

  const follow = followReferences<Task>({
    isSettled: ({ isDone }) => isDone,
    targetsOf: ({ kind, group }) => (kind === 'inherit' ? inherit(group) : finish(group)),
    settle: (task) => void (task.isDone = true),
    onCycle(trail, start) {
      // A path may lead through a group that is still inheriting, to a member that it has itself.
      if (trail[start]?.kind === 'inherit' && trail.at(-1)?.kind === 'inherit') return;
      const inheriting = trail.slice(start).filter(({ kind }) => kind === 'inherit');
      const links = inheriting.flatMap(({ group }) => group.properties.get('$extends') ?? []);
      reading.report(links[0] ?? reading.root, circularReference(links.map(nameOf)));
      isCircular = true;
    },
  });
  follow(taskOf('finish', root));
}
