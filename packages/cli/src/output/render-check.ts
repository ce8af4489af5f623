import type { CheckReport, PairResult } from '@huewright/build';
import { formatRatio } from '@huewright/colour';
import { escapeForTerminal } from '@huewright/diagnostics';
import { renderChart } from './render-chart';
import { mark, renderGrade } from './render-grade';
import { displayPath, paint, withSwatch } from './terminal';

const titleOf = ({ foreground, background }: PairResult): string =>
  escapeForTerminal(`${foreground} on ${background}`);

function renderPair(pair: PairResult, width: number): string {
  const {
    status,
    ratio,
    required,
    level,
    colours,
    suggestion,
    reason = '',
    passedLevels = [],
  } = pair;
  const start = `  ${mark(status)}  ${titleOf(pair).padEnd(width)}`;
  if (ratio === undefined || !colours)
    return `${start}  ${status === 'failed' ? 'not measured: ' : ''}${escapeForTerminal(reason)}`;
  const needs = `${start}  ${formatRatio(ratio).padStart(7)}  needs ${required}:1${level ? ` (${level})` : ''}`;
  const line =
    passedLevels.length > 0
      ? `${needs}  ${paint('dim', `meets ${passedLevels.join(', ')}`)}`
      : needs;
  if (status === 'passed') return line;
  const fix = suggestion
    ? `${withSwatch(suggestion)} would pass`
    : 'no foreground can pass, so change the background';
  return `${line}\n        ${withSwatch(colours.foreground)} on ${withSwatch(colours.background)}; ${fix}`;
}

function renderMode({ pairs, charts }: CheckReport, mode: string): string[] {
  const own = pairs.filter((pair) => pair.mode === mode);
  const standard = own.filter(({ level }) => level);
  // A set of chart colours has none of the standard roles, and one line can say so.
  const hasNoRoles = standard.every(({ status }) => status === 'skipped');
  const shown = hasNoRoles ? own.filter(({ level }) => !level) : own;
  const width = shown.reduce((most, pair) => Math.max(most, titleOf(pair).length), 0);
  return [
    ...shown.map((pair) => renderPair(pair, width)),
    ...charts.filter((chart) => chart.mode === mode).map(renderChart),
    ...(hasNoRoles && standard.length > 0
      ? [
          `  ${mark('skipped')}  all ${standard.length} standard pairs, such as text-primary on bg-primary`,
        ]
      : []),
  ];
}

const PICTURE_REASONS = {
  good: 'the colours found in this picture meet every target.',
  fair: 'the colours found in this picture miss a target, but are usable with care.',
  poor: 'some readers cannot read this chart by its colours.',
};

function gradeLines({ grade, picture, charts, passed, failed }: CheckReport): string[] {
  if (picture)
    return [
      grade
        ? renderGrade(grade, PICTURE_REASONS[grade])
        : 'No grade: this picture was not measured.',
    ];
  if (!grade)
    return [`No grade: ${charts.length > 0 ? 'a chart palette was not' : 'nothing was'} measured.`];
  const reasons = {
    good: 'all that was measured passes.',
    fair: 'a chart palette misses a target, but is usable with care.',
    poor: `${failed} of ${passed + failed} measured ${failed > 1 ? 'fail' : 'fails'}.`,
  };
  return [renderGrade(grade, reasons[grade])];
}

export function renderCheck(report: CheckReport): string {
  const { name, file, axes = [], pairs, charts, passed, failed, skipped } = report;
  const origin = file === undefined ? '' : ` (${displayPath(file)})`;
  const sections = [...new Set([...pairs, ...charts].map(({ mode }) => mode))].map((mode) => {
    const contexts = axes.map((axis) => `${axis.name}=${axis.byMode[mode]}`).join(', ');
    const title = `${name}${origin}, ${mode}${axes.length > 1 ? ` (${contexts})` : ''}`;
    const heading = paint('bold', escapeForTerminal(title));
    return [heading, ...renderMode(report, mode)].join('\n');
  });
  return [
    ...gradeLines(report),
    ...sections,
    `${passed} passed, ${failed} failed, ${skipped} skipped`,
  ].join('\n\n');
}
