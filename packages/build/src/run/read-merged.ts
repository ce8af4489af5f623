import { resolve } from 'node:path';
import { isDiagnosticError } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import { isPartOfExport, loadTokenInput, readDtcg, type TokenInput } from '../formats/dtcg/read';
import { listSome } from '../sets/list-some';
import { mergeSets } from '../sets/merge-sets';
import { validateSet } from '../sets/validate-set';
import { createJob, type Job } from './job';
import { createReadContext, DEFAULT_FORMAT, placeOutputs, readFile, type Read } from './read-file';

/** One input, read alone on a job of its own, so that its problems can be held back. */
interface Trial {
  name: string;
  job: Job;
  read: Read | undefined;
  /** Its files, if they are design tokens, which alone can refer to another input. */
  tokens: TokenInput | undefined;
}

const LOOKS_ELSEWHERE = ['unknown-reference', 'invalid-composite'];

async function tryAlone(name: string, outer: Job): Promise<Trial> {
  const job = createJob(outer, outer.input);
  const read = await readFile(name, job);
  try {
    const tokens = await loadTokenInput(resolve(job.cwd, name), createReadContext(job));
    return { name, job, read, tokens };
  } catch (error) {
    // It is a palette's name, or reading it has failed and said why.
    if (isDiagnosticError(error)) return { name, job, read, tokens: undefined };
    throw error;
  }
}

const needsOthers = ({ job, tokens }: Trial): boolean =>
  !!tokens &&
  (isPartOfExport(tokens) || job.diagnostics.some(({ code }) => LOOKS_ELSEWHERE.includes(code)));

function passOn({ job: trial, read }: Trial, job: Job): Read | undefined {
  trial.diagnostics.forEach((diagnostic) => job.context.report(diagnostic));
  job.thrown.push(...trial.thrown);
  return read;
}

/** Token files stand as one input, so one of another format between them cannot win a name. */
function warnOfOrder(between: TokenSet[], together: TokenSet, job: Job): void {
  const taken = new Set(together.tokens.map(({ path }) => path.join('-')));
  const lost = between
    .flatMap(({ tokens }) => tokens.map(({ path }) => path.join('-')))
    .filter((name) => taken.has(name));
  if (lost.length === 0) return;
  const message = `Token files that refer to each other are read as one, so they win ${listSome(lost)} from an input between them. Name that input first for it to win.`;
  job.context.report({ severity: 'warning', code: 'replaced-token', message });
}

/** Reads the token files again as one input, in the place of the first of them. */
async function readTogether(trials: Trial[], job: Job): Promise<(Read | undefined)[]> {
  const start = trials.findIndex(({ tokens }) => tokens);
  const end = trials.findLastIndex(({ tokens }) => tokens);
  const reads = trials.map((trial) => (trial.tokens ? undefined : passOn(trial, job)));
  const context = createReadContext(job);
  // They are loaded again, so that this job hears what loading them has to say.
  const inputs: (TokenInput | undefined)[] = [];
  for (const { name, tokens } of trials)
    if (tokens) inputs.push(await loadTokenInput(resolve(job.cwd, name), context));
  const [first, ...others] = inputs.filter((input) => input !== undefined);
  if (!first || job.failed) return [undefined];

  const setsOf = (some: (Read | undefined)[]): TokenSet[] =>
    some.flatMap((read) => read?.set ?? []);
  const set = await readDtcg([first, ...others], context, setsOf(reads));
  if (!set) return [undefined];
  warnOfOrder(setsOf(reads.slice(start, end)), set, job);
  reads[start] = { set, format: DEFAULT_FORMAT, ...placeOutputs(trials[start]?.name ?? '', job) };
  return reads.filter((read) => read !== undefined);
}

/** Reads every input, so that one run reports the problems of each, and merges them. */
export async function readMerged(names: readonly string[], job: Job): Promise<Read | undefined> {
  const trials: Trial[] = [];
  for (const name of names) trials.push(await tryAlone(name, job));
  const reads = trials.some(needsOthers)
    ? await readTogether(trials, job)
    : trials.map((trial) => passOn(trial, job));
  if (!reads.every((read) => read !== undefined)) return undefined;
  const [first, ...others] = reads;
  if (!first) return undefined;
  const set = mergeSets([first.set, ...others.map((other) => other.set)]);
  return { ...first, set: validateSet(set, 'the merged inputs') };
}
