import type { CheckReport, PairResult } from '@huewright/build';
import { formatRatio } from '@huewright/colour';
import { escapeForTerminal } from '@huewright/diagnostics';
import { chartTitle, renderChart } from './render-chart';
import { mark, renderGrade } from './render-grade';
import { displayPath, paint, withSwatch } from './terminal';

/** Past this many, passes and skips would bury the failures. */
const MOST_LISTED = 20;

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;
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

function placeLines(result: Result): string[] {
  const { file, line, baseline } = result;
  const standing =
    baseline && (baseline === 'new' ? 'not in the baseline' : 'worse than in the baseline');
  const words = [
    file && line && !('picture' in result) && escapeForTerminal(`${displayPath(file)}:${line}`),
    standing,
  ].filter(Boolean);
  return words.length > 0 ? [`        ${paint('dim', words.join(', '))}`] : [];
}

type Result = CheckReport['pairs' | 'charts'][number];

function renderResult(result: Result, width: number): string[] {
  if (result.baseline !== 'known')
    return [
      'slug' in result ? renderChart(result) : renderPair(result, width),
      ...placeLines(result),
    ];
  const title = 'slug' in result ? chartTitle(result.slug) : titleOf(result);
  return [`  ${paint('yellow', 'known')} ${title}`];
}

/** A mode's results, less the standard pairs where it has none of their roles. */
function resultsIn({ pairs, charts }: CheckReport, mode: string): Result[] {
  const own = pairs.filter((pair) => pair.mode === mode);
  const hasRoles = own.some(({ level, status }) => level && status !== 'skipped');
  return [
    ...own.filter(({ level }) => hasRoles || !level),
    ...charts.filter((chart) => chart.mode === mode),
  ];
}

function summaryLines(report: CheckReport): string[] {
  const { coverage, assumedPages = {}, picture, passed, failed, skipped } = report;
  const { modes, pairs, palettes, colours, uncovered } = coverage;
  const known = [...report.pairs, ...report.charts].filter(
    ({ baseline }) => baseline === 'known',
  ).length;
  const pages = Object.entries(assumedPages).map(
    ([mode, page]) => `${page} in ${escapeForTerminal(mode)}`,
  );
  const covered = `Measured ${counted(pairs, 'pair')} and ${counted(palettes, 'palette')} in ${counted(modes, 'mode')}. ${uncovered} of ${counted(colours, 'colour')} ${uncovered === 1 ? 'is' : 'are'} in none.`;
  return [
    ...(pages.length > 0
      ? [`The page is assumed to be ${pages.join(', ')}. Give it with --background.`]
      : []),
    ...(picture ? [] : [covered]),
    `${passed} passed, ${failed} failed${known > 0 ? ` (${known} known)` : ''}, ${skipped} skipped`,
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

export function renderCheck(report: CheckReport, verbose = false): string {
  const { name, file, axes = [], pairs, charts } = report;
  const origin = file === undefined ? '' : ` (${displayPath(file)})`;
  const modes = [...new Set([...pairs, ...charts].map(({ mode }) => mode))];
  const results = modes.map((mode) => resultsIn(report, mode));
  const isQuiet = ({ status, baseline }: Result): boolean =>
    status !== 'failed' || baseline === 'known';
  const quiet = results.flat().filter(isQuiet).length;
  const listsAll = verbose || quiet <= MOST_LISTED;

  const sections = modes.flatMap((mode, i) => {
    const shown = results[i]!.filter((result) => listsAll || !isQuiet(result));
    if (shown.length === 0) return [];
    const width = shown.reduce(
      (most, one) => Math.max(most, 'slug' in one ? 0 : titleOf(one).length),
      0,
    );
    const contexts = axes.map((axis) => `${axis.name}=${axis.byMode[mode]}`).join(', ');
    const title = `${name}${origin}${report.picture ? '' : `, ${mode}`}${axes.length > 1 ? ` (${contexts})` : ''}`;
    return [
      paint('bold', escapeForTerminal(title)),
      ...shown.flatMap((result) => renderResult(result, width)),
    ].join('\n');
  });
  const heading = sections.length > 0 ? [] : [paint('bold', escapeForTerminal(name + origin))];
  const hint = listsAll ? [] : [`--verbose lists the other ${quiet} results.`];
  return [
    ...gradeLines(report),
    ...sections,
    [...heading, ...hint, ...summaryLines(report)].join('\n'),
  ].join('\n\n');
}
