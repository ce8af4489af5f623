// GitHub Actions shows a line such as `::error file=a.css,line=3::Text` beside that line of a pull request.
// https://docs.github.com/en/actions/reference/workflows-and-actions/workflow-commands
import { relative, sep } from 'node:path';
import type { CheckReport, FailureDetails } from '@huewright/build';
import { formatRatio } from '@huewright/colour';
import type { Audit } from '@huewright/design';
import { escapeForTerminal, type Diagnostic } from '@huewright/diagnostics';

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

export function annotate(
  { file, line, column }: FailureDetails,
  title: string,
  message: string,
): string {
  // GitHub looks for the file from the repository's root, wherever the step runs.
  const path = file && relative(process.env.GITHUB_WORKSPACE ?? '', file).replaceAll(sep, '/');
  const properties = Object.entries({ file: path, line, col: column, title }).flatMap(
    ([name, value]) => (value ? `${name}=${escapeProperty(String(value))}` : []),
  );
  return escapeForTerminal(`::error ${properties.join(',')}::${escapeMessage(message)}`);
}

export const describeFailures = ({ failures }: Audit): string =>
  failures.map(({ message }) => message).join('\n');

const isNews = ({ status, baseline }: FailureDetails & { status: string }): boolean =>
  status === 'failed' && baseline !== 'known';

/** An annotation for each error, and for each failure that the baseline does not know. */
export function annotateCheck(reports: CheckReport[], diagnostics: Diagnostic[]): string[] {
  const pairs = reports.flatMap(({ pairs }) => pairs.filter(isNews));
  const charts = reports.flatMap(({ charts }) => charts.filter(isNews));
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return [
    ...errors.map((error) => annotate(error, error.code, error.message)),
    ...pairs.map((pair) => {
      const { foreground, background, mode, ratio, required, reason, suggestion } = pair;
      const outcome = ratio
        ? `has ${formatRatio(ratio)}, and needs ${required}:1`
        : `was not measured: ${reason}`;
      const fix = suggestion ? ` ${suggestion} would pass.` : '';
      return annotate(
        pair,
        `Contrast (${mode})`,
        `${foreground} on ${background} ${outcome}.${fix}`,
      );
    }),
    ...charts.map((chart) => {
      const { slug, mode, audit, reason = '' } = chart;
      return annotate(
        chart,
        `Chart palette ${slug} (${mode})`,
        audit ? describeFailures(audit) : reason,
      );
    }),
  ];
}
