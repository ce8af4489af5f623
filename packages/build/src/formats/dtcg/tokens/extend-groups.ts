import { createSuggester } from '@huewright/diagnostics';
import { circularReference } from '../../shared/follow-aliases';
import { pathOf, refOf, type Place } from '../document/place';
import { overLimit, type Reading } from '../document/reading';
import { aliasIn, parsePointer } from '../document/references';
import { MOST_NODES, type Group, type Leaf } from './tree';
import { unwind, type Task } from '../unwind';

function stepsOf({ value }: Place): string[] | undefined {
  const ref = refOf(value) ?? value;
  if (typeof ref === 'string' && ref[0] === '#') return parsePointer(ref).steps;
  return aliasIn(value)?.split('.');
}

const nameOf = (link: Place): string => pathOf(link).slice(0, -1).join('.') || 'the root';

/** Carries out every `$extends`. What a group inherits is shared, and what it has itself wins. */
export function extendGroups(root: Group, reading: Reading): void {
  const lentBy = new Map<Group, { base: Group; link: Place }[]>();
  const links: Place[] = [];
  /** The groups that are being extended, each with the index of its link. */
  const underWay = new Map<Group, number>();
  const started = new Set<Group>();
  const complete = new Set<Group>();
  const suggesters = new Map<Group, (name: string) => string>();
  let copied = 0;
  let isCircular = false;

  function takeFrom(base: Group, group: Group, link: Place): void {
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

  function* extend(group: Group, link: Place): Task {
    const steps = stepsOf(link);
    if (!steps)
      return reading.error(
        link,
        'invalid-value',
        '$extends must name a group, as "{a.b}" or "#/a/b".',
      );
    let base = root;
    for (const step of steps) {
      yield inherit(base);
      const next: Group | Leaf | undefined = base.children.get(step);
      if (!next?.children) {
        const parent = base;
        if (!suggesters.has(parent))
          suggesters.set(
            parent,
            createSuggester(() => parent.children.keys()),
          );
        const hint = next ? ` "${step}" is a token.` : suggesters.get(parent)!(step);
        return reading.error(
          link,
          'unknown-reference',
          `There is no group "${steps.join('.')}" to extend.${hint}`,
        );
      }
      base = next;
    }
    if (!complete.has(base)) yield finish(base);
    // Once a circle is known nothing more is shared, or a group could come to hold itself.
    if (!isCircular) takeFrom(base, group, link);
  }

  function* inherit(group: Group): Task {
    if (started.has(group)) return;
    started.add(group);
    const link = group.properties.get('$extends');
    if (link) {
      underWay.set(group, links.push(link) - 1);
      yield extend(group, link);
      underWay.delete(group);
      links.pop();
    }
    for (const { base, link } of lentBy.get(group) ?? []) takeFrom(base, group, link);
  }

  function* finish(group: Group): Task {
    const start = underWay.get(group);
    if (start !== undefined) {
      reading.report(links[start]!, circularReference(links.slice(start).map(nameOf)));
      isCircular = true;
      return;
    }
    yield inherit(group);
    for (const child of group.children.values())
      if (child.children && !complete.has(child)) yield finish(child);
    complete.add(group);
  }

  unwind(finish(root));
}
