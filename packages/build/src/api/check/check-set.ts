import type { TokenSet } from '@huewright/tokens';
import type { Job } from '../../run/job';
import { checkCharts } from './charts';
import { createTokenFinder } from '../../sets/find-token';
import { pageColour } from '../../sets/page-colour';
import { checkPair, namedPairs, pairsOfSet, standardPairs } from './pairs';
import type { CheckReport, CheckStatus } from './report';

export function checkSet(set: TokenSet, job: Job, strict: boolean): CheckReport {
  const { report } = job.context;
  const finder = createTokenFinder(set);
  const wanted = [
    ...standardPairs(finder, strict),
    ...pairsOfSet(set),
    ...namedPairs(job.config.pairs ?? [], finder, report),
  ];
  const pages = set.modes.map((mode) => [mode, pageColour(set, mode, finder)] as const);
  const pairs = pages.flatMap(([mode, page]) => wanted.map((pair) => checkPair(pair, mode, page)));
  const charts = pages.flatMap(([mode, page]) => checkCharts(set, mode, page));

  const count = (wantedStatus: CheckStatus): number =>
    [...pairs, ...charts].filter(({ status }) => status === wantedStatus).length;
  const counts = { passed: count('passed'), failed: count('failed'), skipped: count('skipped') };
  if (counts.passed + counts.failed === 0 && !job.failed)
    report({
      severity: 'warning',
      code: 'nothing-checked',
      message:
        'Nothing was measured: there is no chart palette and no standard pair, such as text-primary on bg-primary. Name your own with --pair, or with "pairs" in the config.',
    });
  return { name: set.metadata.name, ...(job.file && { file: job.file }), ...counts, pairs, charts };
}
