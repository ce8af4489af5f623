import { didYouMean, isJsonObject, type JsonObject, type JsonPath } from '@huewright/diagnostics';
import type { Config, Output, Pair } from './config';

export type Complain = (path: JsonPath, message: string) => void;
type Rule = (value: unknown, path: JsonPath, complain: Complain) => void;

const describe = (path: JsonPath): string => (path.length ? `"${path.join('.')}"` : 'The config');

const must =
  (what: string, test: (value: unknown) => boolean): Rule =>
  (value, path, complain) => {
    if (!test(value)) complain(path, `${describe(path)} must be ${what}.`);
  };

const listOf =
  (rule: Rule): Rule =>
  (value, path, complain) => {
    if (!Array.isArray(value)) return complain(path, `${describe(path)} must be a list.`);
    value.forEach((item, i) => rule(item, [...path, i], complain));
  };

const fields =
  <Shape>(rules: Record<keyof Shape, Rule>, required: string[] = []): Rule =>
  (value, path, complain) => {
    if (!isJsonObject(value)) return complain(path, `${describe(path)} must be an object.`);
    const known = Object.keys(rules);
    for (const key of required)
      if (value[key] === undefined) complain(path, `${describe(path)} needs "${key}".`);
    for (const [key, item] of Object.entries(value)) {
      if (item === undefined || key === '$schema') continue;
      if (known.includes(key)) rules[key as keyof Shape](item, [...path, key], complain);
      else {
        const fix = didYouMean(key, known) || ` Use one of: ${known.join(', ')}.`;
        complain([...path, key], `There is no setting "${key}" here.${fix}`);
      }
    }
  };

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const text = must('text', isText);
const someTexts = must(
  'a list of one name or more',
  (value) => Array.isArray(value) && value.length > 0 && value.every(isText),
);
const object = must('an object', isJsonObject);
const anything: Rule = () => {};

const textOr =
  (choose: (value: JsonObject) => Rule): Rule =>
  (value, ...rest) =>
    (isJsonObject(value) ? choose(value) : must('text or an object', isText))(value, ...rest);

const input = textOr((value) => {
  if ('tokens' in value) return anything;
  if ('set' in value) return fields({ set: object, stem: text });
  if ('merge' in value) return fields({ merge: someTexts, stem: text });
  return fields({ light: text, dark: text, stem: text }, ['light', 'dark']);
});

const output = textOr(() =>
  fields<Output>({ format: text, file: text, options: object }, ['format']),
);

const ratio = must(
  'a number from 1 to 21',
  (value) => typeof value === 'number' && value >= 1 && value <= 21,
);

const config = fields<Config>({
  inputs: listOf(input),
  outputs: listOf(output),
  outputDir: text,
  options: object,
  plugins: listOf(anything),
  pairs: listOf(
    fields<Pair>({ foreground: text, background: text, ratio }, ['foreground', 'background']),
  ),
  dependencies: listOf(text),
  cwd: text,
});

/** Calls `complain` for each way in which `value` is not a {@link Config}. */
export const validateConfig = (value: unknown, complain: Complain): void =>
  config(value, [], complain);
