import { isJsonObject, type JsonDocument, type Location } from '@huewright/diagnostics';

export interface JsonFile extends JsonDocument {
  path: string;
  text: string;
}

/** A JSON value that knows where it stands, at the cost of one link and not a whole path. */
export interface Place {
  value: unknown;
  file: JsonFile;
  parent?: Place;
  /** Empty for the root. */
  key: string;
  /** The members that were written elsewhere, beside a `$ref` to this object. */
  overrides?: Map<string, Place>;
}

export function childOf(parent: Place, key: string): Place {
  const override = parent.overrides?.get(key);
  if (override) return override;
  const { value, file } = parent;
  const has = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
  return { value: has ? (value as Record<string, unknown>)[key] : undefined, file, parent, key };
}

export const descend = (start: Place, steps: readonly string[]): Place =>
  steps.reduce(childOf, start);

/** The members of an object in source order, or the elements of a list. */
export function childrenOf(place: Place): Place[] {
  const { value, file } = place;
  if (typeof value !== 'object' || value === null) return [];
  return file.keys(value).map((key) => childOf(place, key));
}

export function rootOf(place: Place): Place {
  let root = place;
  while (root.parent) root = root.parent;
  return root;
}

export function pathOf(place: Place): string[] {
  const path: string[] = [];
  for (let at = place; at.parent; at = at.parent) path.unshift(at.key);
  return path;
}

export const locatePlace = (place: Place, part?: 'key'): Location =>
  place.file.locate(pathOf(place), part);

/** The `$ref` of a reference object. */
export const refOf = (value: unknown): string | undefined =>
  isJsonObject(value) && typeof value.$ref === 'string' ? value.$ref : undefined;
