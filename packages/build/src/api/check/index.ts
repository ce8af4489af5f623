import type { Config } from '../../config/config';
import type { Findings } from '../../run/findings';
import { prepare } from '../../run/prepare';
import { runInputs } from '../../run/run-inputs';
import type { CheckReport } from './report';

export interface CheckOptions {
  /** Adds the AAA pairs. */
  strict?: boolean;
}

export interface CheckResult extends Findings {
  /** One for each input that could be read. */
  reports: CheckReport[];
}

/**
 * Measures each input's contrast pairs and chart palettes. `ok` is false if any of them fails, or
 * if a pair that was asked for could not be measured.
 *
 * @example
 * import { check } from 'huewright/build';
 *
 * const { reports } = await check({ inputs: ['categorical'] });
 * reports[0]?.charts.map(({ mode, status }) => `${mode} ${status}`); // => ['light passed', 'dark passed']
 */
export async function check(
  config: Config = {},
  { strict = false }: CheckOptions = {},
): Promise<CheckResult> {
  const { checkSet } = await import('./check-set');
  const reports: CheckReport[] = [];
  const each = prepare().step('report', ({ job, set }) => reports.push(checkSet(set, job, strict)));
  const { ok, diagnostics, files, thrown } = await runInputs(config, { each });
  const passed = reports.every(({ failed }) => failed === 0);
  return { ok: ok && passed, diagnostics, files, thrown, reports };
}
