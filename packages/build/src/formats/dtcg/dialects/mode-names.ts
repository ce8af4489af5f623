import { isJsonObject } from '@huewright/diagnostics';

const SCHEME = /^\s*(light|dark)([ _-]?(mode|theme))?\s*$/i;

/** `Dark` and `Dark mode` are `dark`, which follows the system. Other names stay. */
export const toContext = (name: string): string => SCHEME.exec(name)?.[1]?.toLowerCase() ?? name;

/** Whether a token's value is a list of values by mode, as GitLab's `{ default, dark }` is. */
export const listsModes = (value: unknown): boolean =>
  isJsonObject(value) &&
  !('colorSpace' in value) &&
  Object.keys(value).some((key) => key === 'default' || SCHEME.test(key));

/** Named things by context, for a tool that states no default: one called light comes first. */
export function byContext<Item>(items: Item[], nameOf: (item: Item) => string): Map<string, Item> {
  const areDistinct = new Set(items.map((item) => toContext(nameOf(item)))).size === items.length;
  const entries = items.map(
    (item) => [areDistinct ? toContext(nameOf(item)) : nameOf(item), item] as const,
  );
  const first =
    entries.find(([name]) => name === 'light') ?? entries.find(([name]) => /\blight\b/i.test(name));
  const listsDarkFirst = /\bdark\b/i.test(entries[0]?.[0] ?? '');
  return new Map(first && (first[0] === 'light' || listsDarkFirst) ? [first, ...entries] : entries);
}
