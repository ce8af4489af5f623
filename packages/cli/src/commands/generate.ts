import { existsSync } from 'node:fs';
import { build, compile, type BuildResult, type Config } from '@huewright/build';
import { auditPalette, describeCheck, toTokenSet } from '@huewright/design';
import { backgroundOf, resolvePalettes, type TokenSet } from '@huewright/tokens';
import { InvalidArgumentError, type Command } from 'commander';
import { createBrandFlags, generateFromFlags, type BrandFlags } from '../flags/brand-flags';
import { addFormatFlags, formatOptionsOf } from '../flags/format-flags';
import { parseListFlag } from '../flags/parse-flag';
import { printBuild, type BuildFlags } from '../output/print-build';
import { renderWorstGrade } from '../output/render-grade';
import { EXIT, paint, print, printJson, swatch } from '../output/terminal';

interface Flags extends BrandFlags, BuildFlags {
  format?: string[];
  outputDir?: string;
  name: string;
}

const COLOURS_A_LINE = 11;

function parseName(text: string): string {
  if (text.trim() && !/[/\\]/.test(text)) return text;
  throw new InvalidArgumentError('Give a file name with no folder. The folder goes after -o.');
}

function renderMode(set: TokenSet, mode: string): string {
  const background = backgroundOf(set, mode);
  const lines = resolvePalettes(set, mode).flatMap(({ type, colours, marks }) => {
    const { checks, advice } = auditPalette(colours, { type, background, marks, fixes: false });
    const figures = checks
      .filter(({ measure, passed }) => measure !== 'reversals' || !passed)
      .map(describeCheck)
      .map(({ label, value }) => `${label.charAt(0).toLowerCase()}${label.slice(1)} ${value}`);
    const rows = [`  ${type}  ${paint('dim', figures.join(', '))}`];
    for (let at = 0; at < colours.length; at += COLOURS_A_LINE) {
      const row = colours.slice(at, at + COLOURS_A_LINE);
      const blocks = row.map((hex) => swatch(hex).repeat(4)).join('');
      rows.push(...[blocks, row.join(' ')].filter(Boolean).map((text) => `    ${text}`));
    }
    if (advice && marks) rows.push(`    ${paint('dim', advice)}`);
    return rows;
  });
  return [paint('bold', `${mode}, on ${background}`), ...lines].join('\n');
}

/** Generated files are a start that people go on to edit, so replacing one is not routine. */
async function buildAndTell(config: Config): Promise<BuildResult> {
  const existing = (await compile(config)).outputs.map(({ path }) => path).filter(existsSync);
  const result = await build(config);
  const message =
    'This file was replaced, and what it held was different. To keep a file, give another --name or -o.';
  for (const { path: file, status } of result.outputs)
    if (status === 'written' && existing.includes(file))
      result.diagnostics.push({ severity: 'warning', code: 'replaced-file', message, file });
  return result;
}

export default function define(command: Command): void {
  command.description('make chart palettes, light and dark, from your brand colours');
  for (const flag of createBrandFlags())
    command.addOption(flag.makeOptionMandatory(flag.name() === 'brand'));
  command
    .option(
      '-f, --format <formats>',
      'write files in any formats of "huewright build", comma-separated',
      parseListFlag,
    )
    .option('-o, --output-dir <dir>', 'where to write (default: here)')
    .option('--name <name>', 'what the files are called', parseName, 'brand')
    .option('-n, --dry-run', 'print the files instead of writing them')
    .option('--json', 'print the palettes as JSON');
  addFormatFlags(command);

  command.action(async (flags: Flags) => {
    const { format, outputDir, name, dryRun, json } = flags;
    const options = formatOptionsOf(command);
    const writes = format ?? outputDir ?? dryRun;
    if (!writes && Object.keys(options).length > 0)
      command.error('error: format options shape files. Add --format, such as --format css.');
    if (json && dryRun) command.error('error: --json and --dry-run both print. Give one of them.');

    const { palettes, backgrounds } = generateFromFlags(command, flags);
    const set = toTokenSet(palettes, { name, backgrounds });
    if (json) printJson(palettes);
    else if (!writes)
      print(
        [renderWorstGrade(palettes.grade!), ...set.modes.map((mode) => renderMode(set, mode))].join(
          '\n\n',
        ),
      );
    if (!writes) return;

    const outputs = format && [...new Set(format)];
    const config = { inputs: [{ set, stem: name }], outputs, outputDir, options };
    const result = await (dryRun ? compile : buildAndTell)(config);
    printBuild(result, { ...flags, json: false });
    if (result.diagnostics.some(({ code }) => code === 'unknown-format'))
      process.exitCode = EXIT.usage;
  });
}
