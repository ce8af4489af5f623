import type { Report } from '@huewright/diagnostics';
import type { Grade } from '@huewright/design';
import type { TokenSet } from '@huewright/tokens';
import type { Config } from '../../config/config';
import type { CheckOptions, CheckResult } from './report';

/**
 * Measures each input's contrast pairs and chart palettes. `ok` is false if any of them fails that
 * the baseline does not know, or if a pair that was asked for could not be measured.
 *
 * @example
 * import { check } from 'huewright/build';
 *
 * const { reports } = await check({ inputs: ['categorical'] });
 * reports[0]?.charts.map(({ mode, status }) => `${mode} ${status}`); // => ['light passed', 'dark passed']
 */
export async function check(config: Config = {}, options: CheckOptions = {}): Promise<CheckResult> {
  return (await import('./run-check')).runCheck(config, options);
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
