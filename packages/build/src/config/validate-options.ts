import {
  fields,
  invalid,
  isJsonObject,
  listOf,
  must,
  oneOf,
  type Rule,
} from '@huewright/diagnostics';
import { builtInPlugins } from '../plugins/built-in-plugins';
import { declaredOptions } from '../plugins/declared';
import type { OptionDeclaration, OptionType } from '../plugins/option';
import type { Plugin } from '../plugins/plugin';

export const text = must('text', (value) => typeof value === 'string' && value !== '');

const RULES: Record<OptionType, Rule> = {
  boolean: must('true or false', (value) => typeof value === 'boolean'),
  text,
  number: must('a number', Number.isFinite),
  list: listOf(text),
  pairs: must('an object', isJsonObject),
};

function ruleFor({ type, choices, validate }: OptionDeclaration): Rule {
  if (validate)
    return (value, path, flag) => {
      const wanted = validate(value);
      if (wanted !== undefined) flag(invalid(path, wanted, value));
    };
  return choices ? oneOf(choices) : RULES[type];
}

/** The rule for `options`, given the user's plugins, or nothing where they are not loaded yet. */
export function optionsRule(plugins: readonly Plugin[] | undefined): Rule {
  const declared = [...declaredOptions([...builtInPlugins, ...(plugins ?? [])])];
  // A plugin that declares no options may still read some.
  const open = plugins?.some(({ options }) => options === undefined) ?? true;
  const rules = Object.fromEntries(declared.map(([name, option]) => [name, ruleFor(option)]));
  return fields(rules, { open });
}
