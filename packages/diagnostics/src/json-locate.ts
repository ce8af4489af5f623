import type { Location, Source } from './diagnostic';
import { scanJson, type JsonPath } from './json-scan';
import { locate } from './locate';

type Entries = Map<string, [keyAt: number, valueAt: number]>;

/** Finds paths in valid JSON. Only the containers on the way are indexed, and each just once. */
export function createJsonLocator(
  source: Source,
  rootAt: number,
): (path: JsonPath, part?: 'key' | 'value') => Location {
  const entriesByOffset = new Map<number, Entries>();

  function entriesAt(offset: number): Entries {
    const known = entriesByOffset.get(offset);
    if (known) return known;
    const entries: Entries = new Map();
    const entry = (path: JsonPath, keyAt: number, valueAt: number): void => {
      if (path.length === 1) entries.set(String(path[0]), [keyAt, valueAt]);
    };
    scanJson(source, { entry }, offset);
    entriesByOffset.set(offset, entries);
    return entries;
  }

  return (path, part = 'value') => {
    let keyAt = rootAt;
    let valueAt = rootAt;
    for (const step of path) {
      const entry = entriesAt(valueAt).get(String(step));
      if (!entry) return locate(source, keyAt);
      [keyAt, valueAt] = entry;
    }
    return locate(source, part === 'key' ? keyAt : valueAt);
  };
}
