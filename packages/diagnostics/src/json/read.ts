import { DiagnosticError } from '../diagnostic';
import type { Diagnostic, Location, Report, Source } from '../diagnostic';
import { locate } from '../locate';
import { readQuickly, type KeyOrders } from './quick';
import { scanJson, type JsonPath } from './scan';
import { readJsonTree, type JsonNode } from './tree';

export type { JsonPath };
export type JsonObject = Record<string, unknown>;

export interface JsonDocument {
  /** What `JSON.parse` gives. `__proto__` is an own key, so test for keys with `Object.hasOwn`. */
  value: unknown;
  /** The keys of an object in `value`, in source order. `Object.keys` moves "500" to the front. */
  keys(object: object): string[];
  /** The place of a value or its key, or of the nearest parent where the path leads nowhere. */
  locate(path: JsonPath, part?: 'key' | 'value'): Location;
}

export interface JsonOptions {
  /** Allows comments and trailing commas. */
  comments?: boolean;
  /** Allows all of JSON5, and so comments too. */
  json5?: boolean;
  /** Takes the errors that reading can go on after, such as `duplicate-key`. Else they are thrown. */
  report?: Report;
}

/** @internal */
export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function blankOut(text: string, ranges: [from: number, to: number][]): string {
  let blanked = '';
  for (const [from, to] of ranges.sort(([a], [b]) => a - b))
    blanked += text.slice(blanked.length, from) + ' '.repeat(to - from);
  return blanked + text.slice(blanked.length);
}

function toValue(node: JsonNode, orders: KeyOrders): unknown {
  if (node.kind === 'scalar') return node.value;
  if (node.kind === 'list') return node.items.map((item) => toValue(item, orders));
  const members = new Map(node.members.map(({ key, node }) => [key, toValue(node, orders)]));
  const object = Object.fromEntries(members);
  orders.set(object, [...members.keys()]);
  return object;
}

/** `rootAt` is given where a comment may stand before the value. */
type Parsed = { value: unknown; orders: KeyOrders; rootAt?: number };

function readCarefully(source: Source, { comments, json5, report }: JsonOptions): Parsed {
  const problems: Diagnostic[] = [];
  const extras: [from: number, to: number][] = [];
  const numbered: [JsonPath, string[]][] = [];
  const take: Report = report ?? ((problem) => problems.push(problem));
  const error = (code: string, message: string, at: number): void =>
    take({ severity: 'error', code, message, ...locate(source, at) });

  const duplicate = (key: string, at: number): void =>
    error('duplicate-key', `The key "${key}" stands twice here. Rename or remove one.`, at);
  const orders: KeyOrders = new Map();

  if (json5) {
    const root = readJsonTree(source, { json5, duplicate });
    if (problems.length > 0) throw new DiagnosticError(problems);
    return { value: toValue(root, orders), orders, rootAt: root.offset };
  }

  scanJson(source, {
    numberedObject: (path, keys) => numbered.push([[...path], keys]),
    duplicate,
    extra(kind, from, to) {
      extras.push([from, to]);
      if (!comments) error('invalid-json', `JSON allows no ${kind}. Remove it.`, from);
    },
  });
  if (problems.length > 0) throw new DiagnosticError(problems);

  const text = blankOut(source.text, extras);
  const value: unknown = JSON.parse(text);
  for (const [path, keys] of numbered) {
    const object = path.reduce((parent, step) => (parent as JsonObject | null)?.[step], value);
    // Under a duplicate key, the path may lead to the later value.
    const isSame = isJsonObject(object) && Object.keys(object).length === keys.length;
    if (isSame && keys.every((key) => Object.hasOwn(object, key))) orders.set(object, keys);
  }
  return { value, orders, rootAt: text.search(/\S/) };
}

type Entries = Map<string, [keyAt: number, valueAt: number]>;

/** Finds paths in valid JSON. Only the containers on the way are indexed, and each just once. */
function createJsonLocator(
  source: Source,
  rootAt: number,
  json5?: boolean,
): (path: JsonPath, part?: 'key' | 'value') => Location {
  const entriesByOffset = new Map<number, Entries>();

  /** Indexes the container at `offset`, and in the same scan those that `wanted` leads through. */
  function index(offset: number, wanted: JsonPath): Entries {
    const open: Entries[] = [new Map()];
    const entry = (path: JsonPath, keyAt: number, valueAt: number): void => {
      const depth = path.length - 1;
      if (depth >= open.length) return;
      open.length = depth + 1;
      const key = String(path[depth]);
      open[depth]!.set(key, [keyAt, valueAt]);
      if (depth + 1 >= wanted.length || key !== String(wanted[depth])) return;
      open.push(new Map());
      entriesByOffset.set(valueAt, open.at(-1)!);
    };
    entriesByOffset.set(offset, open[0]!);
    scanJson(source, { entry }, { json5, start: offset });
    return open[0]!;
  }

  return (path, part = 'value') => {
    let keyAt = rootAt;
    let valueAt = rootAt;
    for (const [i, step] of path.entries()) {
      const entries = entriesByOffset.get(valueAt) ?? index(valueAt, path.slice(i));
      const entry = entries.get(String(step));
      if (!entry) return locate(source, keyAt);
      [keyAt, valueAt] = entry;
    }
    return locate(source, part === 'key' ? keyAt : valueAt);
  };
}

/**
 * Parses JSON, and can say where each value stands. Throws a located `DiagnosticError` for bad
 * syntax and for nesting past the limit.
 *
 * @example
 * import { readJson } from 'huewright/diagnostics';
 *
 * const json = readJson({ path: 'a.json5', text: "{ sea: '#0a52bf' }" }, { json5: true });
 * json.locate(['sea']).column; // => 8
 */
export function readJson(file: Source, options: JsonOptions = {}): JsonDocument {
  const source = file.text.startsWith('\ufeff') ? { ...file, text: file.text.slice(1) } : file;
  const parsed: Parsed = readQuickly(source.text) ?? readCarefully(source, options);
  const { value, orders, rootAt = source.text.search(/\S/) } = parsed;
  return {
    value,
    keys: (object) => orders.get(object) ?? Object.keys(object),
    locate: createJsonLocator(source, rootAt, options.json5),
  };
}
