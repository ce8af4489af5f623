import { didYouMean, isJsonObject } from '@huewright/diagnostics';
import type { JsonObject, JsonPath, Severity } from '@huewright/diagnostics';

export interface Problem {
  code: string;
  /** Continues a sentence that starts with the path. */
  message: string;
  path: JsonPath;
  part?: 'key';
  severity?: Severity;
}

export type Flag = (problem: Problem) => void;
export type Rule<T = unknown> = (value: T, path: JsonPath, flag: Flag) => void;

const LONGEST_QUOTE = 60;

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isJsonObject(value)) return 'an object';
  if (typeof value !== 'string') return String(value);
  return `"${value.slice(0, LONGEST_QUOTE)}${value.length > LONGEST_QUOTE ? '…' : ''}"`;
}

export const invalid = (path: JsonPath, wanted: string, value: unknown, hint = ''): Problem => ({
  code: 'invalid-value',
  message: `must be ${wanted}, not ${show(value)}.${hint}`,
  path,
});

export const missing = (path: JsonPath, what: string): Problem => ({
  code: 'missing-key',
  message: `needs ${what}.`,
  path,
});

export function must(wanted: string, test: (value: unknown) => boolean): Rule {
  return (value, path, flag) => {
    if (!test(value)) flag(invalid(path, wanted, value));
  };
}

export const matching = (wanted: string, pattern: RegExp): Rule =>
  must(wanted, (value) => typeof value === 'string' && pattern.test(value));

export function oneOf(names: string[]): Rule {
  return (value, path, flag) => {
    if (names.includes(value as string)) return;
    const hint = typeof value === 'string' ? didYouMean(value, names) : '';
    flag(invalid(path, `one of ${names.join(', ')}`, value, hint));
  };
}

export function listOf(item: Rule, least = 0): Rule {
  return (value, path, flag) => {
    if (!Array.isArray(value)) return flag(invalid(path, 'a list', value));
    if (value.length < least)
      flag({ code: 'too-few', message: `must list ${least} or more, not ${value.length}.`, path });
    for (const [i, element] of value.entries()) item(element, [...path, i], flag);
  };
}

export function mapOf(item: Rule): Rule {
  return (value, path, flag) => {
    if (!isJsonObject(value)) return flag(invalid(path, 'an object', value));
    for (const [key, member] of Object.entries(value)) item(member, [...path, key], flag);
  };
}

/** An object with no keys but `members`. `whole` checks how its members bear on each other. */
export function shape(
  members: Record<string, Rule>,
  required: string[] = [],
  whole?: Rule<JsonObject>,
): Rule {
  const known = Object.keys(members);
  return (value, path, flag) => {
    if (!isJsonObject(value)) return flag(invalid(path, 'an object', value));
    for (const key of required) if (value[key] === undefined) flag(missing(path, `"${key}"`));
    for (const [key, member] of Object.entries(value)) {
      if (member === undefined) continue;
      if (Object.hasOwn(members, key)) members[key]!(member, [...path, key], flag);
      else
        flag({
          code: 'unknown-key',
          message: `is not part of PaletteJSON v0.1.${hintFor(key, known)}`,
          path: [...path, key],
          part: 'key',
        });
    }
    whole?.(value, path, flag);
  };
}

function hintFor(key: string, known: string[]): string {
  return key === 'colorSpace' && known.includes('colorRepresentation')
    ? ' Rename it to "colorRepresentation": the quick start and the schema differ.'
    : didYouMean(key, known) || ' Remove it.';
}
