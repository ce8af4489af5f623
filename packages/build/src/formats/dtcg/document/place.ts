import { isJsonObject } from '@huewright/diagnostics';
import type { Diagnostic, JsonDocument, Location } from '@huewright/diagnostics';

/** A parsed file, of JSON or YAML. Its `value` is `undefined` where its syntax is bad. */
export interface JsonFile extends JsonDocument {
  path: string;
  text: string;
  /** What the parser had to say. */
  problems: Diagnostic[];
  /** What its tree holds that shows its dialect. */
  marks: Set<string>;
  /** How many `$value`s it spells out. */
  tokenCount: number;
}

/** Whether a file is written as DTCG is, and not with `value` and `type`. */
export const hasDollarKeys = ({ marks }: JsonFile): boolean =>
  marks.has('$value') || marks.has('$type');

/**
 * A JSON value together with where it stands in its file. The reader passes these around in place of
 * bare values, so that any problem can be shown at its line. It links to its parent and holds no
 * path, since the path is only needed for a diagnostic.
 */
export interface Place {
  /** `undefined` for a member that the file lacks, which can still be pointed at. */
  value: unknown;
  file: JsonFile;
  /** The object or the list that holds it. */
  parent?: Place;
  /** Its name or its index in the parent. Empty for the root. */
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

/** One document of tokens: a file, a part of one, or a set inside one. */
export interface TokenSource {
  members: Place[];
  /** Whether it belongs to a context, whose purpose is to replace tokens. */
  isContext?: boolean;
  /** Set where nothing says that it should replace tokens, so that doing so is warned of. */
  label?: string;
  /** Its place among merged inputs, of which the earlier wins a name. */
  rank?: number;
}

export const sourceOf = (place: Place, more?: Partial<TokenSource>): TokenSource => ({
  members: childrenOf(place),
  ...more,
});
