import type { Location, Source } from '../diagnostic';
import { scanJson, type JsonPath } from './scan';
import { locate } from '../locate';

type Entries = Map<string, [keyAt: number, valueAt: number]>;

/** Finds paths in valid JSON. Only the containers on the way are indexed, and each just once. */
export function createJsonLocator(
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
