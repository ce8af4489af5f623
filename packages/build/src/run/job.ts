import type { Diagnostic, Report } from '@huewright/diagnostics';
import type { BuildHooks } from '../plugins/build-hooks';
import type { Config, Input } from '../config/config';
import { diagnosticsOf } from './findings';
import type { Plugin, PluginContext, ReadContext } from '../plugins/plugin';

/** What the inputs of one run share. */
export interface Run {
  config: Config;
  cwd: string;
  plugins: readonly Plugin[];
  hooks: BuildHooks;
  watch(path: string): void;
  keepPlaces?: ReadContext['keepPlaces'];
}

/** One input on its way through the build. It fails alone. */
export interface Job extends Run {
  input: Input | undefined;
  context: PluginContext;
  diagnostics: Diagnostic[];
  thrown: unknown[];
  failed: boolean;
  /** The file that is named by a diagnostic with none of its own. */
  file?: string;
  /** Records something thrown as this input's error. */
  fail(error: unknown): void;
}

export function createJob(run: Run, input: Input | undefined): Job {
  // Several writers often find the same fault, such as a clash of names.
  const seen = new Set<string>();
  const report: Report = (diagnostic) => {
    const { file = job.file, line, column, message, severity } = diagnostic;
    const key = [file, line, column, severity, message].join(':');
    if (seen.has(key)) return;
    seen.add(key);
    job.failed ||= severity === 'error';
    job.diagnostics.push(file === diagnostic.file ? diagnostic : { ...diagnostic, file });
  };
  const { background, charts } = run.config;
  const options = {
    ...run.config.options,
    ...(background && { background }),
    ...(charts && { charts }),
  };
  const job: Job = {
    ...run,
    input,
    context: { options, cwd: run.cwd, report },
    diagnostics: [],
    thrown: [],
    failed: false,
    fail(error) {
      job.failed = true;
      job.thrown.push(error);
      diagnosticsOf(error).forEach(report);
    },
  };
  return job;
}
