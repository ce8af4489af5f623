// A baseline lists the failures that a project has, so that a check can fail on new ones alone.
import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import {
  DiagnosticError,
  fields,
  listOf,
  must,
  readJson,
  type Diagnostic,
} from '@huewright/diagnostics';
import type { Token } from '@huewright/tokens';
import { text } from '../../config/validate-options';
import { loadSource } from '../../files/load-source';
import { writeFiles } from '../../files/write-files';
import { problem } from '../../problem';
import type { Job } from '../../run/job';
import { nameOf } from '../../sets/find-token';
import type { Measured } from './check-set';

/** One way in which a pair or a palette fails, or a theme that is not read. */
export interface Entry {
  /** From the baseline's own folder. */
  file: string;
  mode?: string;
  /** What was said of an unread theme. */
  theme?: string;
  pair?: string;
  palette?: string;
  /** What a palette misses, and for series which of them do. */
  fault?: string;
  needs?: number;
  /** Absent where it could not be measured. */
  value?: number;
}

/** By what each entry is about. */
export type Baseline = Map<string, Entry>;

const number = must('a number', Number.isFinite);
const ENTRY = fields<Entry>(
  {
    file: text,
    mode: text,
    theme: text,
    pair: text,
    palette: text,
    fault: text,
    needs: number,
    value: number,
  },
  { required: ['file'] },
);
const BASELINE = fields(
  { version: must('1', (value) => value === 1), failures: listOf(ENTRY) },
  { required: ['version', 'failures'] },
);

export const keyOf = ({ file, mode, theme, pair, palette, fault, needs }: Entry): string =>
  JSON.stringify([file, mode, theme, pair, palette, fault, needs]);

/** The last digits of a result may differ between machines. */
const rounded = (value?: number): number | undefined => value && Number(value.toFixed(3));

/** What an input is called in a baseline, whichever folder the check is run from. */
export function labelOf({ input, cwd }: Job, setName: string, baseline: string): string {
  const label = (name: string): string => {
    const path = resolve(cwd, name);
    return existsSync(path) ? relative(dirname(baseline), path).replaceAll(sep, '/') || '.' : name;
  };
  if (typeof input === 'string') return label(input);
  if (input && 'merge' in input) return input.merge.map(label).join(' + ');
  return input && 'dark' in input ? [input.light, input.dark].map(label).join(' + ') : setName;
}

/** Each way in which a result fails, with the token to blame. A palette may gain a fault and keep its worst figure. */
export function faultsOf(
  { result, tokens }: Measured,
  file: string,
): { entry: Entry; token?: Token }[] {
  const { mode } = result;
  if (!('slug' in result)) {
    const pair = `${result.foreground} on ${result.background}`;
    const entry = { file, mode, pair, needs: result.required, value: rounded(result.ratio) };
    return [{ entry, token: tokens.find((token) => token?.id) }];
  }
  const { slug: palette, audit } = result;
  if (!audit?.failures.length) return [{ entry: { file, mode, palette }, token: tokens[0] }];
  return audit.failures.map(({ measure, indices, value, target }) => {
    const blamed = indices.flatMap((i) => tokens[i] ?? []);
    const names =
      audit.type === 'categorical' ? ` of ${blamed.map(nameOf).sort().join(' and ')}` : '';
    const entry = {
      file,
      mode,
      palette,
      fault: measure + names,
      needs: target,
      value: rounded(value),
    };
    return { entry, token: blamed.at(-1) ?? tokens[0] };
  });
}

/** The list of variables is left off, since the theme is the same one when it gains a colour. */
export const themeEntry = ({ message }: Diagnostic, file: string): Entry => ({
  file,
  theme: message.split(', so ')[0],
});

export function compare(entry: Entry, baseline: Baseline): 'known' | 'new' | 'worse' {
  const known = baseline.get(keyOf(entry));
  // Some targets are a least and some a most, and a failure is on the wrong side of either.
  const shortfall = ({ value = Infinity, needs = 0 }: Entry): number => Math.abs(value - needs);
  if (!known) return 'new';
  return shortfall(entry) > shortfall(known) ? 'worse' : 'known';
}

/** Throws a `DiagnosticError`. Even an update refuses a broken one, which may be some other file. */
export function readBaseline(file: string, mayBeNew: boolean): Baseline {
  if (!existsSync(file)) {
    if (mayBeNew) return new Map();
    throw problem(
      'baseline-not-found',
      'There is no such baseline. Write it with --update-baseline.',
      { file },
    );
  }
  const problems: Diagnostic[] = [];
  const { value, locate } = readJson(loadSource(file, () => {}));
  BASELINE(value, [], ({ path, message, part }) =>
    problems.push({
      severity: 'error',
      code: 'invalid-baseline',
      message: `This is not a baseline: ${path.length > 0 ? `"${path.join('.')}"` : 'it'} ${message} Mend it, or delete it and run --update-baseline.`,
      ...locate(path, part),
    }),
  );
  if (problems.length > 0) throw new DiagnosticError(problems);
  return new Map((value as { failures: Entry[] }).failures.map((entry) => [keyOf(entry), entry]));
}

/** One failure a line, in an order that no locale changes, so that it merges and reads well in a diff. */
export function writeBaseline(path: string, baseline: Baseline): void {
  const lines = [...baseline.keys()]
    .sort()
    .map((key) => `\n    ${JSON.stringify(baseline.get(key))}`);
  writeFiles([
    { path, contents: `{\n  "version": 1,\n  "failures": [${lines.join(',')}\n  ]\n}\n` },
  ]);
}
