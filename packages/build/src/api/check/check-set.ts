import { worstGrade, type Grade } from '@huewright/design';
import type { TokenSet } from '@huewright/tokens';
import type { Job } from '../../run/job';
import { statesPaletteTypes, type ChartOptions } from './chart-options';
import { checkCharts } from './charts';
import { createTokenFinder } from '../../sets/find-token';
import { pageColour } from '../../sets/page-colour';
import { isPicture, withRoles } from '../../sets/roles';
import { checkPair, namedPairs, pairsOfSet, standardPairs } from './pairs';
import type { CheckReport, CheckStatus } from './report';
import { modesIn } from './select-contexts';

export const gradeOfAll = (reports: CheckReport[]): Grade | undefined =>
  worstGrade(reports.map(({ grade }) => grade));

/** Text can be read or it cannot, so a pair is never `fair`. */
const PAIR_GRADES = { passed: 'good', failed: 'poor' } as const;

export function checkSet(
  given: TokenSet,
  job: Job,
  asked: ChartOptions & { strict?: boolean },
): CheckReport {
  const { strict = false, type, separation, contrast, marks } = asked;
  const doubtsType = !type && !statesPaletteTypes(job.file);
  const settings = { type, separation, contrast, marks, strict, doubtsType };
  const { report, options } = job.context;
  const set = withRoles(given, job.context);
  const finder = createTokenFinder(set);
  const wanted = isPicture(set)
    ? []
    : [
        ...standardPairs(finder, strict),
        ...pairsOfSet(set),
        ...namedPairs(job.config.pairs ?? [], finder, report),
      ];
  const modes = modesIn(set, options.contexts ?? {}, report);
  const pages = modes.map((mode) => [mode, pageColour(set, mode, report, finder)] as const);
  const pairs = pages.flatMap(([mode, page]) => wanted.map((pair) => checkPair(pair, mode, page)));
  const charts = pages.flatMap(([mode, page]) => checkCharts(set, mode, page, settings));
  const grade = worstGrade([
    ...pairs.flatMap(({ status }) => (status === 'skipped' ? [] : PAIR_GRADES[status])),
    ...charts.map(({ audit }) => audit?.grade),
  ]);

  const count = (wantedStatus: CheckStatus): number =>
    [...pairs, ...charts].filter(({ status }) => status === wantedStatus).length;
  const counts = { passed: count('passed'), failed: count('failed'), skipped: count('skipped') };
  if (counts.passed + counts.failed === 0 && !job.failed)
    report({
      severity: 'warning',
      code: 'nothing-checked',
      message: isPicture(set)
        ? 'Nothing was measured in this picture.'
        : 'Nothing was measured: there is no chart palette and no standard pair, such as text-primary on bg-primary. Name your own with --pair, or with "pairs" in the config.',
    });
  const { metadata, axes } = set;
  return {
    ...(grade && { grade }),
    name: metadata.name,
    ...(job.file && { file: job.file }),
    ...(axes && { axes }),
    ...(isPicture(set) && { picture: true }),
    ...counts,
    pairs,
    charts,
  };
}
