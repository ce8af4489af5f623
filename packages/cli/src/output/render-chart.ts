import type { ChartResult } from '@huewright/build';
import { escapeForTerminal } from '@huewright/diagnostics';
import { renderAudit } from './render-audit';
import { mark } from './render-grade';
import { describeFound, describePlace, describeUnseen } from './render-picture';
import { swatch } from './terminal';

export const chartTitle = (slug: string): string =>
  `chart ${slug === 'chart' ? 'colours' : escapeForTerminal(slug)}`;

/** One chart palette in one mode, as `check` shows it. */
export function renderChart(result: ChartResult): string {
  const { status, slug, audit, looksLike, picture, reason = '' } = result;
  const line = `  ${mark(status)}  ${chartTitle(slug)}`;
  if (!audit) return `${line}  ${escapeForTerminal(reason)}`;
  // A file can ask for the rule for fills, and that pass says nothing about lines.
  const isFills = audit.checks.some(({ measure }) => measure === 'pageDistance');
  const named = isFills ? `${line}, as fills` : line;
  const heading = audit.passed ? `${named} ${audit.colours.map(swatch).join('')}` : named;
  const placeOf = picture && ((index: number) => describePlace(index, picture));
  const verdict = audit.passed ? (audit.advice ?? '') : renderAudit(audit, looksLike, placeOf);
  const details = picture
    ? [describeFound(audit, picture), verdict, describeUnseen(audit, picture)]
        .filter(Boolean)
        .join('\n\n')
    : verdict;
  return `${heading.trimEnd()}\n${details.replace(/^(?=.)/gm, '        ')}`.trimEnd();
}
