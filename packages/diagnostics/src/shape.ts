// Small rules that compose into a check of a whole document, with the path of each problem.
import type { Severity } from './diagnostic';
import { isJsonObject, type JsonObject, type JsonPath } from './json/read';
import { didYouMean } from './names';

/** @internal */
export interface ShapeProblem {
  code: string;
  /** Continues a sentence that starts with the path. */
  message: string;
  path: JsonPath;
  part?: 'key';
  severity?: Severity;
  /** For an `unknown-key`, the keys that could stand there. */
  known?: string[];
}

/** @internal */
export type Flag = (problem: ShapeProblem) => void;
/** @internal */
export type Rule<T = unknown> = (value: T, path: JsonPath, flag: Flag) => void;

const LONGEST_QUOTE = 60;

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isJsonObject(value)) return 'an object';
  if (typeof value !== 'string') return String(value);
  return `"${value.slice(0, LONGEST_QUOTE)}${value.length > LONGEST_QUOTE ? '…' : ''}"`;
}

/** @internal */
export const invalid = (
  path: JsonPath,
  wanted: string,
  value: unknown,
  hint = '',
): ShapeProblem => ({
  code: 'invalid-value',
  message: `must be ${wanted}, not ${show(value)}.${hint}`,
  path,
});

/** @internal */
export const missing = (path: JsonPath, what: string): ShapeProblem => ({
  code: 'missing-key',
  message: `needs ${what}.`,
  path,
});

/** @internal */
export function must(wanted: string, test: (value: unknown) => boolean): Rule {
  return (value, path, flag) => {
    if (!test(value)) flag(invalid(path, wanted, value));
  };
}

/** @internal */
export const matching = (wanted: string, pattern: RegExp): Rule =>
  must(wanted, (value) => typeof value === 'string' && pattern.test(value));

/** @internal */
export function oneOf(names: readonly string[]): Rule {
  return (value, path, flag) => {
    if (names.includes(value as string)) return;
    const hint = typeof value === 'string' ? didYouMean(value, names) : '';
    flag(invalid(path, `one of ${names.join(', ')}`, value, hint));
  };
}

/** @internal */
export function listOf(item: Rule, least = 0): Rule {
  return (value, path, flag) => {
    if (!Array.isArray(value)) return flag(invalid(path, 'a list', value));
    if (value.length < least)
      flag({ code: 'too-few', message: `must list ${least} or more, not ${value.length}.`, path });
    for (const [i, element] of value.entries()) item(element, [...path, i], flag);
  };
}

/** @internal */
export function mapOf(item: Rule): Rule {
  return (value, path, flag) => {
    if (!isJsonObject(value)) return flag(invalid(path, 'an object', value));
    for (const [key, member] of Object.entries(value)) item(member, [...path, key], flag);
  };
}

/** @internal */
export interface ObjectRules {
  required?: readonly string[];
  /** Lets through the keys that have no rule. */
  open?: boolean;
  /** Checks how the members bear on each other. */
  whole?: Rule<JsonObject>;
}

/**
 * An object with no keys but those of `members`.
 * @internal
 */
export function fields<Shape>(
  members: Record<keyof Shape, Rule>,
  { required = [], open, whole }: ObjectRules = {},
): Rule {
  const rules = new Map<string, Rule>(Object.entries(members));
  const known = [...rules.keys()];
  return (value, path, flag) => {
    if (!isJsonObject(value)) return flag(invalid(path, 'an object', value));
    for (const key of required) if (value[key] === undefined) flag(missing(path, `"${key}"`));
    for (const [key, member] of Object.entries(value)) {
      if (member === undefined) continue;
      const rule = rules.get(key);
      if (rule) rule(member, [...path, key], flag);
      else if (!open) {
        const message = `is not known here.${didYouMean(key, known)}`;
        flag({ code: 'unknown-key', message, path: [...path, key], part: 'key', known });
      }
    }
    whole?.(value, path, flag);
  };
}

/** @internal */
export const anything: Rule = () => {};

/**
 * Whether a value breaks no part of a rule.
 * @internal
 */
export function follows(rule: Rule, value: unknown): boolean {
  let isSound = true;
  rule(value, [], () => (isSound = false));
  return isSound;
}
