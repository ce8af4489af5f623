import { isJsonObject, type JsonObject } from '@huewright/diagnostics';
import type { Config, Output, Pair } from './config';
import type { Plugin } from '../plugins/plugin';
import { optionsRule } from './validate-options';
import { fields, listOf, must, type Complain, type Rule } from '../shape';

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
  return fields({ light: text, dark: text, stem: text }, { required: ['light', 'dark'] });
});

const ratio = must(
  'a number from 1 to 21',
  (value) => typeof value === 'number' && value >= 1 && value <= 21,
);
const pair = fields<Pair>(
  { foreground: text, background: text, ratio },
  { required: ['foreground', 'background'] },
);

/**
 * Calls `complain` for each way in which `value` is not a {@link Config}. The options of the user's
 * plugins can be judged only once those are loaded, and given as `plugins`.
 */
export function validateConfig(value: unknown, complain: Complain, plugins?: Plugin[]): void {
  const hasPlugins = Boolean((value as Config | undefined)?.plugins?.length);
  const options = optionsRule(hasPlugins ? plugins : []);
  const output = fields<Output>({ format: text, file: text, options }, { required: ['format'] });
  fields<Config>({
    inputs: listOf(input),
    outputs: listOf(textOr(() => output)),
    outputDir: text,
    options,
    plugins: listOf(anything),
    pairs: listOf(pair),
    dependencies: listOf(text),
    cwd: text,
  })(value, [], complain);
}
