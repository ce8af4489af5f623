import { resolve } from 'node:path';
import { check, type Config, type Pair } from '@huewright/build';
import { auditPalette, mistakenRamp } from '@huewright/design';
import { InvalidArgumentError, type Command } from 'commander';
import { addAuditInputs, auditInputs, type AuditInputFlags } from '../flags/audit-inputs';
import { listAsSet, listReader, type ColourList } from '../flags/list-reader';
import { parseListFlag } from '../flags/parse-flag';
import { addTargetFlags, type TargetFlags } from '../flags/target-flags';
import { annotate, annotateCheck, describeFailures } from '../output/annotations';
import { printStacks } from '../output/print-error';
import { renderAudit } from '../output/render-audit';
import { renderCheck } from '../output/render-check';
import { isNotInReport } from '../output/render-picture';
import { fail, note, print, printDiagnostics, printJson } from '../output/terminal';

interface Flags extends AuditInputFlags, TargetFlags {
  strict?: boolean;
  pair?: Pair[];
  ci?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
  verbose?: boolean;
  json?: boolean;
  nerd?: boolean;
}

function parsePair(text: string, earlier: Pair[] = []): Pair[] {
  const [foreground, background, figure, extra] = parseListFlag(text, []);
  const ratio = figure === undefined ? undefined : Number(figure.replace(/:1$/, ''));
  if (!foreground || !background || extra || (ratio !== undefined && !(ratio >= 1 && ratio <= 21)))
    throw new InvalidArgumentError('Give two token names and a ratio from 1 to 21: text,page,4.5.');
  return [...earlier, { foreground, background, ratio }];
}

/** The runner reads both streams, and JSON has stdout to itself. */
function printAnnotations(lines: string[], { ci, json }: Flags): void {
  if (ci && process.env.GITHUB_ACTIONS === 'true')
    lines.forEach((line) => (json ? note : print)(line));
}

function checkColours(list: ColourList, file: string | undefined, flags: Flags): void {
  const { type = 'categorical', background, separation, contrast, marks, json } = flags;
  const colours = list.map(({ colour }) => colour);
  const audit = auditPalette(colours, { type, background, separation, contrast, marks });
  const looksLike = flags.type ? undefined : mistakenRamp(audit);
  if (json) printJson({ ...audit, looksLike });
  else print(renderAudit(audit, looksLike));
  if (audit.passed) return;
  const line = file ? list[audit.failures[0]?.indices.at(-1) ?? 0]?.line : undefined;
  printAnnotations([annotate({ file, line }, 'Chart palette', describeFailures(audit))], flags);
  fail();
}

/** A baseline lists palettes, so a list is checked as the one palette of a set. */
const listAsInput = (list: ColourList, file?: string): Config =>
  file
    ? { inputs: [file], plugins: [listReader(() => list)] }
    : { inputs: [listAsSet(list, 'Colours')] };

async function checkInputs(config: Config, flags: Flags): Promise<void> {
  const pairs = [...(config.pairs ?? []), ...(flags.pair ?? [])];
  const { grade, ok, reports, diagnostics, thrown } = await check(
    { ...config, pairs },
    {
      ...flags,
      baseline: flags.baseline && resolve(flags.baseline),
      // Beside --chart, a ramp's type is that palette's alone.
      type: flags.chart && flags.type !== 'categorical' ? undefined : flags.type,
    },
  );
  if (flags.json) printJson({ grade, ok, reports, diagnostics });
  else {
    if (reports.length > 0)
      print(reports.map((report) => renderCheck(report, flags.verbose)).join('\n\n'));
    printDiagnostics(diagnostics.filter(isNotInReport));
  }
  printAnnotations(annotateCheck(reports, diagnostics), { ci: config.ci, ...flags });
  if (flags.nerd) printStacks(thrown);
  if (!ok) fail();
}

export default function define(command: Command): void {
  command
    .description('measure a chart, a palette or a token file, and exit 1 if it fails')
    .option('--strict', 'add the AAA pairs, and fail a picture that is only fair')
    .option(
      '--pair <pair>',
      "tokens as foreground,background[,ratio], as in 'ink-*,paper'",
      parsePair,
    )
    .option('--ci', 'also fail if nothing is measured or a theme is unread; annotate on GitHub')
    .option('--baseline <file>', 'let the failures in this file by, unless they are worse')
    .option('--update-baseline', 'write the present failures to the baseline')
    .option('--verbose', 'list every pass and skip, however many')
    .option('--json', 'report as JSON');
  addAuditInputs(command);
  addTargetFlags(command);

  command.action(async (inputs: string[], flags: Flags) => {
    // Falling back to the built-in set would let a CI job pass without reading its own colours.
    const { list, file, project, config } = await auditInputs(
      command,
      inputs,
      'name a file to check, or give --colours.',
    );
    const { baseline = flags.baseline, ci } = config ?? project ?? {};
    if (flags.updateBaseline && !baseline)
      command.error('error: --update-baseline needs a file: give --baseline known.json.');
    if (config) return checkInputs(config, flags);
    if (flags.strict ?? flags.pair ?? flags.light ?? flags.merge)
      command.error(
        'error: --strict, --pair, --light, --dark and --merge go with files, not colours.',
      );
    if (!baseline) return checkColours(list, file, { ci, ...flags });
    const { background } = flags;
    return checkInputs({ ...listAsInput(list, file), baseline, ci, background }, flags);
  });
}
