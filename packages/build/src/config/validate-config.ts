import { isJsonObject, type JsonObject } from '@huewright/diagnostics';
import type { Config, Output, Pair } from './config';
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

const flag = must('true or false', (value) => typeof value === 'boolean');
const textOrEmpty = must('text', (value) => typeof value === 'string');
const ratio = must(
  'a number from 1 to 21',
  (value) => typeof value === 'number' && value >= 1 && value <= 21,
);
const pair = fields<Pair>(
  { foreground: text, background: text, ratio },
  { required: ['foreground', 'background'] },
);

// Only the kinds are checked here. Each format knows which values it takes.
const OPTIONS = {
  prefixes: fields({ raw: textOrEmpty, semantic: textOrEmpty, component: textOrEmpty }),
  layers: listOf(text),
  references: flag,
  mode: text,
  selector: text,
  darkMode: text,
  minify: flag,
  contexts: object,
  variables: listOf(text),
  sassFiles: listOf(text),
  shades: anything,
  themePath: text,
  tailwindDefaults: flag,
  blacklist: listOf(text),
};

/** Calls `complain` for each way in which `value` is not a {@link Config}. */
export function validateConfig(value: unknown, complain: Complain): void {
  // Plugins bring options of their own.
  const open = Boolean((value as Config | undefined)?.plugins?.length);
  const options = fields(OPTIONS, { open });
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
