import type { Report } from '@huewright/diagnostics';
import type { Grade } from '@huewright/design';
import type { TokenSet } from '@huewright/tokens';
import type { Config } from '../../config/config';
import type { Findings } from '../../run/findings';
import { prepare } from '../../run/prepare';
import { runInputs } from '../../run/run-inputs';
import type { ChartOptions } from './chart-options';
import type { CheckReport } from './report';

export interface CheckOptions extends ChartOptions {
  /** Adds the AAA pairs. */
  strict?: boolean;
}

export interface CheckResult extends Findings {
  /** The lowest grade of the reports. Absent after an error, or where one has none and none is `poor`. */
  grade?: Grade;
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
export async function check(config: Config = {}, options: CheckOptions = {}): Promise<CheckResult> {
  const { checkSet, gradeOfAll } = await import('./check-set');
  const reports: CheckReport[] = [];
  const each = prepare().step('report', ({ job, set }) =>
    reports.push(checkSet(set, job, options)),
  );
  const { ok, diagnostics, files, thrown } = await runInputs(config, { each });
  const passed = reports.every(
    ({ failed, skipped, picture }) => failed === 0 && !(picture && skipped > 0),
  );
  const grade = ok ? gradeOfAll(reports) : undefined;
  return { ...(grade && { grade }), ok: ok && passed, diagnostics, files, thrown, reports };
}

/** @internal The set with the page and the chart palettes that `check` would measure. */
export async function withRoles(set: TokenSet, options: Config, report: Report): Promise<TokenSet> {
  return (await import('../../sets/roles')).withRoles(set, { options, report });
}

/** @internal The lowest grade of the chart palettes of some sets. */
export async function gradeCharts(
  sets: TokenSet[],
  config: Config = {},
): Promise<Grade | undefined> {
  const charted = await Promise.all(sets.map((set) => withRoles(set, config, () => {})));
  return (await import('./charts')).gradeCharts(charted);
}
