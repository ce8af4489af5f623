// Style Dictionary 3 and older Tokens Studio files mark a token with `value`, an everyday word.
import { isJsonObject, type JsonObject } from '@huewright/diagnostics';

/** Keys that describe the token or the group that holds them. */
export const DESCRIBING = ['type', 'comment', 'description'];
/** What Style Dictionary itself adds to a token. */
export const BOOKKEEPING = ['filePath', 'isSource', 'key', 'name', 'original', 'path'];

/** Sets that Spectrum has, by which a token's `sets` is told from a group of that name. */
const KNOWN_SET = /^(light|dark|desktop|mobile|spectrum|express)$/i;

/** Whether a value is a token or has one inside. A dimension has a `value` too. */
export const hasTokens = (value: unknown): boolean =>
  isJsonObject(value) &&
  !('unit' in value) &&
  ('value' in value || Object.values(value).some(hasTokens));

/** Adobe's Spectrum gives a token `sets` in place of `value`, with a token in it for each mode. */
export function setsOf({ sets, value, uuid }: JsonObject): JsonObject | undefined {
  if (value !== undefined || !isJsonObject(sets) || 'value' in sets) return undefined;
  const isMarked = typeof uuid === 'string' || Object.keys(sets).some((key) => KNOWN_SET.test(key));
  const isToken = (one: unknown): boolean => isJsonObject(one) && isPlainToken(one);
  return isMarked && Object.values(sets).every(isToken) ? sets : undefined;
}

/** A group may hold a token that is called `value`. */
export const isPlainToken = (node: JsonObject): boolean =>
  'value' in node ? typeof node.type === 'string' || !hasTokens(node.value) : !!setsOf(node);
