import type { TokenSet } from '@huewright/tokens';
import type { Job } from '../../run/job';
import { checkCharts } from './charts';
import { createTokenFinder } from '../../sets/find-token';
import { pageColour } from '../../sets/page-colour';
import { checkPair, namedPairs, pairsOfSet, standardPairs } from './pairs';
import type { CheckReport, CheckStatus } from './report';
import { modesIn } from './select-contexts';

export function checkSet(set: TokenSet, job: Job, strict: boolean): CheckReport {
  const { report, options } = job.context;
  const finder = createTokenFinder(set);
  const wanted = [
    ...standardPairs(finder, strict),
    ...pairsOfSet(set),
    ...namedPairs(job.config.pairs ?? [], finder, report),
  ];
  const modes = modesIn(set, options.contexts ?? {}, report);
  const pages = modes.map((mode) => [mode, pageColour(set, mode, report, finder)] as const);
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
  const { metadata, axes } = set;
  return {
    name: metadata.name,
    ...(job.file && { file: job.file }),
    ...(axes && { axes }),
    ...counts,
    pairs,
    charts,
  };
}
