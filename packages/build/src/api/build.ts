import { relative } from 'node:path';
import type { TokenSet } from '@huewright/tokens';
import type { Config } from '../config/config';
import type { Findings } from '../run/findings';
import { prepare, type Prepared } from '../run/prepare';
import { problem } from '../problem';
import { render, type BuiltFile } from '../run/render';
import { runInputs } from '../run/run-inputs';
import { writeFiles } from '../files/write-files';

export interface BuildResult extends Findings {
  /** The files of the inputs that had no error. */
  outputs: BuiltFile[];
  /** The sets of the inputs that had no error. */
  sets: TokenSet[];
}

type Rendered = Prepared & { outputs: BuiltFile[] };

/** Fails both inputs that claim one path. Case is ignored, as it is on Windows and macOS. */
function refuseClashes(results: Rendered[]): void {
  const claims = new Map<string, { result: Rendered; format: string }>();
  const describe = ({ job, read }: Rendered, format: string): string =>
    `"${job.file ? relative(job.cwd, job.file) : read.stem}" as ${format}`;
  for (const result of results)
    for (const { path, format } of result.outputs) {
      const key = path.normalize().toLowerCase();
      const earlier = claims.get(key);
      claims.set(key, { result, format });
      if (!earlier) continue;
      const both = `${describe(earlier.result, earlier.format)} and ${describe(result, format)}`;
      const message = `Both ${both} would be written here. Rename one, or build them into separate folders.`;
      result.job.fail(problem('output-clash', message, { file: path }));
      earlier.result.job.failed = true;
    }
}

function save(results: Rendered[], inputs: string[]): void {
  refuseClashes(results);
  for (const { job, outputs } of results.filter(({ job }) => !job.failed)) {
    try {
      writeFiles(outputs, { inputs }).forEach(({ status }, i) => (outputs[i]!.status = status));
    } catch (error) {
      job.fail(error);
    }
  }
}

export async function runBuild(
  config: Config,
  write: boolean,
  onFile?: (path: string) => void,
): Promise<BuildResult> {
  const steps = { each: prepare().step('outputs', render), afterAll: write ? save : undefined };
  const { results, ...findings } = await runInputs<Rendered>(config, steps, onFile);
  return {
    ...findings,
    outputs: results.flatMap(({ outputs }) => outputs),
    sets: results.map(({ set }) => set),
  };
}

/**
 * Builds in memory, and touches no file. Problems come back as diagnostics, never thrown.
 *
 * @example
 * import { compile } from 'huewright/build';
 *
 * const { outputs } = await compile({ inputs: ['categorical'], outputs: ['css', 'scss'] });
 * outputs.map(({ format }) => format); // => ['css', 'scss']
 */
export const compile = (config: Config = {}): Promise<BuildResult> => runBuild(config, false);

/**
 * Builds and writes. Each input's files are written all or none, whatever happens to the others.
 *
 * @example
 * import { build } from 'huewright/build';
 *
 * const { outputs } = await build({ inputs: ['categorical'], outputDir: 'styles' });
 * outputs[0]?.status; // => 'written'
 */
export const build = (config: Config = {}): Promise<BuildResult> => runBuild(config, true);
