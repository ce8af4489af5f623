import {
  anything,
  DiagnosticError,
  didYouMean,
  fields,
  isJsonObject,
  listOf,
  must,
  oneOf,
  type Diagnostic,
  type JsonObject,
  type JsonPath,
  type Location,
  type Rule,
  type ShapeProblem,
} from '@huewright/diagnostics';
import { PALETTE_TYPES } from '@huewright/tokens';
import type { Config, Output, Pair } from './config';
import type { Plugin } from '../plugins/plugin';
import { optionsRule, text } from './validate-options';

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const someTexts = must(
  'a list of one name or more',
  (value) => Array.isArray(value) && value.length > 0 && value.every(isText),
);
const object = must('an object', isJsonObject);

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

const chart = fields({ tokens: text, type: oneOf(PALETTE_TYPES) }, { required: ['tokens'] });

function toSentence({ path, message, known }: ShapeProblem): string {
  if (!known) {
    const subject = path.length > 0 ? `"${path.join('.')}"` : 'The config';
    return `${subject} ${message.endsWith(', not "".') ? 'cannot be empty.' : message}`;
  }
  const key = String(path.at(-1));
  const fix = didYouMean(key, known) || ` Use one of: ${known.join(', ')}.`;
  return `There is no setting "${key}" here.${fix}`;
}

/**
 * Throws a `DiagnosticError` that lists each way in which `value` is not a {@link Config}. The
 * options of the user's plugins can be judged only once those are loaded, and given as `plugins`.
 */
export function assertValidConfig(
  value: unknown,
  { plugins, locate }: { plugins?: Plugin[]; locate?(path: JsonPath): Partial<Location> } = {},
): void {
  const hasPlugins = Boolean((value as Config | undefined)?.plugins?.length);
  const options = optionsRule(hasPlugins ? plugins : []);
  const output = fields<Output>({ format: text, file: text, options }, { required: ['format'] });
  const config = fields<Config>({
    inputs: listOf(input),
    outputs: listOf(textOr(() => output)),
    outputDir: text,
    options,
    plugins: listOf(anything),
    pairs: listOf(pair),
    charts: listOf(textOr(() => chart)),
    background: text,
    baseline: text,
    ci: must('true or false', (value) => typeof value === 'boolean'),
    dependencies: listOf(text),
    cwd: text,
  });
  const problems: Diagnostic[] = [];
  config(value, [], (problem) => {
    if (problem.path.at(-1) === '$schema') return;
    const message = toSentence(problem);
    problems.push({
      severity: 'error',
      code: 'invalid-config',
      message,
      ...locate?.(problem.path),
    });
  });
  if (problems.length > 0) throw new DiagnosticError(problems);
}
