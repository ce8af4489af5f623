import { resolve } from 'node:path';
import { DiagnosticError, didYouMean, type Diagnostic } from '@huewright/diagnostics';
import type { Runnable } from '@huewright/hooks';
import { createBuildHooks } from '../plugins/build-hooks';
import { builtInPlugins } from '../plugins/built-in-plugins';
import type { Config } from '../config/config';
import { stoppedBy, type Findings } from './findings';
import { createJob, type Job, type Run } from './job';
import { declaredFormats } from '../plugins/declared';
import { loadPlugins } from '../plugins/load-plugins';
import type { Plugin } from '../plugins/plugin';
import { assertValidConfig } from '../config/validate-config';

function assertKnownFormats({ outputs = [] }: Config, plugins: Plugin[]): void {
  const known = [...declaredFormats(plugins).keys()];
  const problems = outputs
    .map((output) => (typeof output === 'string' ? output : output.format))
    .filter((format) => !known.includes(format))
    .map((format): Diagnostic => ({
      severity: 'error',
      code: 'unknown-format',
      message: `There is no format "${format}".${didYouMean(format, known)} The formats are ${known.join(', ')}.`,
    }));
  if (problems.length > 0) throw new DiagnosticError(problems);
}

async function startRun(config: Config, track: (path: string) => void): Promise<Run> {
  assertValidConfig(config);
  const cwd = resolve(config.cwd ?? '');
  const watch = (path: string): void => track(resolve(cwd, path));
  config.dependencies?.forEach((path) => watch(path));
  const own = await loadPlugins(config.plugins ?? [], cwd, watch);
  assertValidConfig(config, { plugins: own });
  const plugins = [...own, ...builtInPlugins];
  assertKnownFormats(config, plugins);
  return { config, cwd, plugins, hooks: createBuildHooks(plugins), watch };
}

/** Tells apart inputs that would repeat each other's work, such as a file that two globs match. */
function distinctInputs({ config, cwd }: Run): Job['input'][] {
  if (!config.inputs?.length) return [undefined];
  const keyOf = (input: unknown): unknown =>
    typeof input === 'string' ? resolve(cwd, input) : input;
  return [...new Map(config.inputs.map((input) => [keyOf(input), input])).values()];
}

export interface Steps<Result> {
  each: Runnable<{ job: Job }, Result | undefined>;
  /** Sees every input that got through, and every file read. It may still fail their jobs. */
  afterAll?: (results: Result[], files: string[]) => void;
}

/** Runs each input of a config on its own, and gives the results of those that had no error. */
export async function runInputs<Result extends { job: Job }>(
  config: Config,
  { each, afterAll }: Steps<Result>,
  onFile?: (path: string) => void,
): Promise<Findings & { results: Result[] }> {
  const files = new Set<string>();
  let run: Run;
  try {
    run = await startRun(config, (path) => {
      onFile?.(path);
      files.add(path);
    });
  } catch (error) {
    return { ...stoppedBy(error, files), results: [] };
  }

  const jobs = distinctInputs(run).map((input) => createJob(run, input));
  // Reading and writing are bound by the processor, so more at once would only cost memory.
  const settled = await each.runAll(
    jobs.map((job) => ({ job })),
    1,
  );
  const results = settled.flatMap((outcome, i) => {
    if (outcome.status === 'rejected') jobs[i]!.fail(outcome.reason);
    return outcome.status === 'fulfilled' && outcome.value ? [outcome.value] : [];
  });
  const succeeded = (): Result[] => results.filter(({ job }) => !job.failed);
  afterAll?.(succeeded(), [...files]);
  return {
    ok: jobs.every(({ failed }) => !failed),
    diagnostics: jobs.flatMap(({ diagnostics }) => diagnostics),
    files: [...files],
    thrown: jobs.flatMap(({ thrown }) => thrown),
    results: succeeded(),
  };
}
