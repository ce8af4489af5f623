import { locate, type JsonDocument, type Report, type Source } from '@huewright/diagnostics';
import { createProblems } from '../problems';
import { isEmpty, type Node, type Place } from './node';
import { parseFile } from './parse-file';

/**
 * Parses YAML as `readJson` parses JSON, for token files. Gives nothing for bad syntax.
 * @internal
 */
export function readYaml(source: Source, report: Report): JsonDocument | undefined {
  const problems = createProblems();
  const root = parseFile(source, problems);
  problems.list().forEach((problem) => report(problem));
  if (!root) return undefined;
  const orders = new Map<object, string[]>();

  function toValue(node: Node): unknown {
    if (node.kind === 'scalar') return node.value;
    if (node.kind === 'list') return node.items.map(toValue);
    // To YAML, an alias with no quotes, `{a.b}`, is a map of one key and no value.
    const [first, second] = node.pairs;
    if (first && !second && isEmpty(first.value)) {
      const end = source.text.indexOf('}', node.offset);
      const isAlias =
        source.text[node.offset] === '{' &&
        source.text.slice(node.offset + 1, end).trim() === first.key;
      if (isAlias) return `{${first.key}}`;
    }
    const members = new Map(node.pairs.map(({ key, value }) => [key, toValue(value)]));
    const object = Object.fromEntries(members);
    orders.set(object, [...members.keys()]);
    return object;
  }

  function find(node: Node, [step, ...rest]: readonly unknown[], part?: string): Place {
    if (step === undefined || node.kind === 'scalar') return node;
    if (node.kind === 'list') return find(node.items[Number(step)] ?? node, rest, part);
    const pair = node.pairs.find(({ key }) => key === step);
    if (!pair) return node;
    return rest.length === 0 && part === 'key' ? pair : find(pair.value, rest, part);
  }

  return {
    value: toValue(root),
    keys: (object) => orders.get(object) ?? Object.keys(object),
    locate: (path, part) => locate(source, find(root, path, part).offset),
  };
}
