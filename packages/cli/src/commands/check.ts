import { check, type Config, type Pair } from '@huewright/build';
import { auditPalette, mistakenRamp } from '@huewright/design';
import { InvalidArgumentError, type Command } from 'commander';
import {
  addAuditInputs,
  auditInputs,
  type AuditInputFlags,
  type ColourList,
} from '../flags/audit-inputs';
import { parseListFlag } from '../flags/parse-flag';
import { addTargetFlags, type TargetFlags } from '../flags/target-flags';
import { printStacks } from '../output/print-error';
import { renderAudit } from '../output/render-audit';
import { renderCheck } from '../output/render-check';
import { fail, print, printDiagnostics, printJson } from '../output/terminal';

interface Flags extends AuditInputFlags, TargetFlags {
  strict?: boolean;
  pair?: Pair[];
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

function checkColours(command: Command, list: ColourList, flags: Flags): void {
  const { type = 'categorical', background, separation, contrast, marks, json } = flags;
  if (flags.strict ?? flags.pair ?? flags.light ?? flags.merge)
    command.error(
      'error: --strict, --pair, --light, --dark and --merge go with files, not colours.',
    );
  const colours = list.map(({ colour }) => colour);
  const audit = auditPalette(colours, { type, background, separation, contrast, marks });
  const looksLike = flags.type ? undefined : mistakenRamp(audit);
  if (json) printJson({ ...audit, looksLike });
  else print(renderAudit(audit, looksLike));
  if (!audit.passed) fail();
}

async function checkInputs(config: Config, flags: Flags): Promise<void> {
  const pairs = [...(config.pairs ?? []), ...(flags.pair ?? [])];
  const { grade, ok, reports, diagnostics, thrown } = await check({ ...config, pairs }, flags);
  if (flags.json) printJson({ grade, ok, reports, diagnostics });
  else {
    if (reports.length > 0) print(reports.map(renderCheck).join('\n\n'));
    printDiagnostics(diagnostics);
  }
  if (flags.nerd) printStacks(thrown);
  if (!ok) fail();
}

export default function define(command: Command): void {
  command
    .description('measure contrast pairs and chart palettes, and exit 1 if any fails')
    .option('--strict', 'add the AAA pairs')
    .option('--pair <pair>', 'one more pair of tokens, as foreground,background[,ratio]', parsePair)
    .option('--json', 'report as JSON');
  addAuditInputs(command);
  addTargetFlags(command);

  command.action(async (inputs: string[], flags: Flags) => {
    // Falling back to the built-in set would let a CI job pass without reading its own colours.
    const { list, config } = await auditInputs(
      command,
      inputs,
      'name a file to check, or give --colours.',
    );
    return list ? checkColours(command, list, flags) : checkInputs(config, flags);
  });
}
