import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { worstGrade } from '@huewright/design';
import { hasErrors, type Diagnostic } from '@huewright/diagnostics';
import { pipeline } from '@huewright/hooks';
import type { Config } from '../../config/config';
import type { Locate } from '../../plugins/plugin';
import { problem } from '../../problem';
import { diagnosticsOf } from '../../run/findings';
import type { Job } from '../../run/job';
import { prepare } from '../../run/prepare';
import { runInputs } from '../../run/run-inputs';
import {
  compare,
  faultsOf,
  keyOf,
  labelOf,
  readBaseline,
  themeEntry,
  writeBaseline,
  type Baseline,
  type Entry,
} from './baseline';
import { checkSet, type Measured } from './check-set';
import { trackPlaces } from './locate-token';
import type { CheckOptions, CheckReport, CheckResult } from './report';

interface Checked {
  job: Job;
  report: CheckReport;
  all: Measured[];
  locate: Locate;
  /** The warnings of unread themes that the baseline lets by. */
  knownThemes?: Diagnostic[];
}

const failuresIn = ({ all }: Checked): Measured[] =>
  all.filter(({ result }) => result.status === 'failed');

const unreadThemesIn = ({ job }: Checked): Diagnostic[] =>
  job.diagnostics.filter(({ code }) => code === 'unread-theme');

/** Gives each failure its place and, with a baseline, its standing. A new fault is the one to point at. */
function describeFailures(checked: Checked, label: string, baseline?: Baseline): void {
  // A built-in palette's name is no file.
  const input = existsSync(checked.job.file ?? '') ? checked.job.file : undefined;
  for (const failure of failuresIn(checked)) {
    const { result } = failure;
    const faults = faultsOf(failure, label);
    const fresh = baseline && faults.find(({ entry }) => compare(entry, baseline) !== 'known');
    const { entry, token } = fresh ?? faults[0]!;
    const { file = input, line, column } = (token && checked.locate(token, result.mode)) ?? {};
    Object.assign(
      result,
      file && { file },
      line && { line, column },
      baseline && { baseline: compare(entry, baseline) },
    );
  }
}

function describeMended(
  { file, mode, theme, pair, palette, fault }: Entry,
  { all }: Checked,
): string {
  const advice = 'Run --update-baseline to take it off the list.';
  if (theme) return `It is no longer so in ${file} that ${theme}. ${advice}`;
  const isMeasured = all.some(
    ({ result }) =>
      result.mode === mode &&
      result.reason === undefined &&
      ('slug' in result
        ? result.slug === palette
        : `${result.foreground} on ${result.background}` === pair),
  );
  const subject = `${pair ?? palette}${fault ? `, ${fault}` : ''} (${file}, ${mode})`;
  return `${subject} is ${isMeasured ? 'mended' : 'no longer measured'}. ${advice}`;
}

/** Holds the failures to a baseline, or writes them to it. The entries of other inputs stay as they are. */
function useBaseline(inputs: Checked[], file: string, update: boolean): Diagnostic[] {
  const baseline = readBaseline(file, update);
  const labelled = inputs.map((checked) => ({
    checked,
    label: labelOf(checked.job, checked.report.name, file),
  }));
  const found: Baseline = new Map(
    labelled
      .flatMap(({ checked, label }) => [
        ...failuresIn(checked).flatMap((one) => faultsOf(one, label).map(({ entry }) => entry)),
        ...unreadThemesIn(checked).map((one) => themeEntry(one, label)),
      ])
      .map((entry) => [keyOf(entry), entry]),
  );
  const notes: Diagnostic[] = [];
  for (const [key, entry] of baseline) {
    const { checked } = labelled.find(({ label }) => label === entry.file) ?? {};
    if (!checked || found.has(key)) continue;
    const isLeftOut =
      entry.mode &&
      checked.job.context.options.contexts &&
      !checked.all.some(({ result }) => result.mode === entry.mode);
    if (isLeftOut) continue;
    baseline.delete(key);
    notes.push({
      severity: 'info',
      code: 'baseline-mended',
      message: describeMended(entry, checked),
      file,
    });
  }
  const updated = new Map([...baseline, ...found]);
  if (update) writeBaseline(file, updated);
  const known = update ? updated : baseline;
  for (const { checked, label } of labelled) {
    describeFailures(checked, label, known);
    checked.knownThemes = unreadThemesIn(checked).filter((one) =>
      known.has(keyOf(themeEntry(one, label))),
    );
  }
  const message = `The baseline now lists ${updated.size} known ${updated.size === 1 ? 'failure' : 'failures'}.`;
  return update ? [{ severity: 'info', code: 'baseline-written', message, file }] : notes;
}

export async function runCheck(config: Config, options: CheckOptions): Promise<CheckResult> {
  const inputs: Checked[] = [];
  const each = pipeline<{ job: Job }>()
    .step('places', ({ job }) => trackPlaces(job))
    .step('checked', async ({ job, places }) => {
      const prepared = await prepare().run({ job });
      if (prepared)
        inputs.push({ job, locate: places(prepared.set), ...checkSet(prepared.set, job, options) });
    });
  const { ok, files, thrown, ...found } = await runInputs(config, { each });
  const { ci = config.ci, baseline = config.baseline, updateBaseline = false } = options;
  const { diagnostics } = found;
  const unmeasured = diagnostics.filter(({ code }) =>
    ['nothing-checked', 'unread-picture'].includes(code),
  );
  const isWhole = ok && !(ci && unmeasured.length > 0);
  try {
    if (updateBaseline && baseline === undefined)
      throw problem(
        'invalid-option',
        'There is no baseline to update. Name one with --baseline, or in the config.',
      );
    if (baseline === undefined || inputs.length === 0)
      inputs.forEach((checked) => describeFailures(checked, ''));
    else {
      const file = resolve(config.cwd ?? '', baseline);
      files.push(file);
      // What an error kept from being measured must not be written off as mended.
      if (updateBaseline && !isWhole)
        throw problem(
          'baseline-not-written',
          'The baseline is left as it was, until the errors are mended.',
          { file },
        );
      diagnostics.push(...useBaseline(inputs, file, updateBaseline));
    }
  } catch (error) {
    thrown.push(error);
    diagnostics.push(...diagnosticsOf(error));
  }

  // These warnings mean that a pass would say too little.
  const unread = inputs.flatMap((checked) =>
    unreadThemesIn(checked).filter((one) => !checked.knownThemes?.includes(one)),
  );
  if (ci) for (const one of [...unmeasured, ...unread]) one.severity = 'error';

  const reports = inputs.map(({ report }) => report);
  const passed = inputs.flatMap(failuresIn).every(({ result }) => result.baseline === 'known');
  const hasUnreadPicture = reports.some(({ picture, skipped }) => picture && skipped > 0);
  const grade = ok ? worstGrade(reports.map((report) => report.grade)) : undefined;
  return {
    ...(grade && { grade }),
    ok: ok && passed && !hasUnreadPicture && !hasErrors(diagnostics),
    diagnostics,
    files,
    thrown,
    reports,
  };
}
