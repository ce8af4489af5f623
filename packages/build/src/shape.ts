import { didYouMean, isJsonObject, type JsonPath } from '@huewright/diagnostics';

export type Complain = (path: JsonPath, message: string) => void;
export type Rule = (value: unknown, path: JsonPath, complain: Complain) => void;

const describe = (path: JsonPath): string => (path.length ? `"${path.join('.')}"` : 'The config');

export const must =
  (what: string, test: (value: unknown) => boolean): Rule =>
  (value, path, complain) => {
    if (test(value)) return;
    complain(path, `${describe(path)} ${value === '' ? 'cannot be empty' : `must be ${what}`}.`);
  };

export const listOf =
  (rule: Rule): Rule =>
  (value, path, complain) => {
    if (!Array.isArray(value)) return complain(path, `${describe(path)} must be a list.`);
    value.forEach((item, i) => rule(item, [...path, i], complain));
  };

/** An object. A key with no rule is a mistake, unless the object is `open`. */
export const fields =
  <Shape>(
    rules: Record<keyof Shape, Rule>,
    { required = [] as string[], open = false } = {},
  ): Rule =>
  (value, path, complain) => {
    if (!isJsonObject(value)) return complain(path, `${describe(path)} must be an object.`);
    const known = Object.keys(rules);
    for (const key of required)
      if (value[key] === undefined) complain(path, `${describe(path)} needs "${key}".`);
    for (const [key, item] of Object.entries(value)) {
      if (item === undefined || key === '$schema') continue;
      if (known.includes(key)) rules[key as keyof Shape](item, [...path, key], complain);
      else if (!open) {
        const fix = didYouMean(key, known) || ` Use one of: ${known.join(', ')}.`;
        complain([...path, key], `There is no setting "${key}" here.${fix}`);
      }
    }
  };
