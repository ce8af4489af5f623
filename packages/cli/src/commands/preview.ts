import { basename, dirname, resolve } from 'node:path';
import { build, compile, gradeCharts, type Config } from '@huewright/build';
import { isDarkPage } from '@huewright/colour';
import { checkAuditLimit, toTokenSet } from '@huewright/design';
import type { Command } from 'commander';
import { addAuditInputs, auditInputs, type AuditInputFlags } from '../flags/audit-inputs';
import { createBrandFlags, generateFromFlags, type BrandFlags } from '../flags/brand-flags';
import { printBuild, type BuildFlags } from '../output/print-build';
import { renderWorstGrade } from '../output/render-grade';
import { note } from '../output/terminal';

interface Flags extends AuditInputFlags, BrandFlags, BuildFlags {
  output?: string;
}

/** What to draw: the palettes of a brand, a list of colours, or the inputs that are named. */
async function configToDraw(command: Command, args: string[], flags: Flags): Promise<Config> {
  if (flags.brand) {
    if (flags.type ?? flags.background ?? flags.chart)
      command.error('error: --type, --background and --chart do not go with --brand.');
    const { palettes, backgrounds } = generateFromFlags(command, flags);
    return { inputs: [{ set: toTokenSet(palettes, { backgrounds }), stem: 'brand' }] };
  }
  const { list, config } = await auditInputs(command, args);
  if (config) {
    if (flags.type && !flags.chart) command.error('error: --type goes with --colours or --chart.');
    return config;
  }
  const { type = 'categorical', background = '#ffffff' } = flags;
  const colours = list.map(({ colour }) => colour);
  checkAuditLimit(colours, type);
  const mode = isDarkPage(background) ? 'dark' : 'light';
  const options = { name: 'Colours', backgrounds: { [mode]: background } };
  return {
    inputs: [{ set: toTokenSet({ [mode]: { [type]: colours } }, options), stem: 'colours' }],
  };
}

export default function define(command: Command): void {
  command
    .description('write an HTML sheet of sample charts, simulations and the audit')
    .option('-o, --output <path>', 'an .html file, or a folder (default: beside each input)')
    .option('-n, --dry-run', 'print the HTML instead of writing it')
    .option('--json', 'report as JSON');
  addAuditInputs(command);
  const brandFlags = createBrandFlags();
  for (const flag of brandFlags) command.addOption(flag.helpGroup('For a brand:'));

  command.action(async (args: string[], flags: Flags) => {
    const stray = brandFlags.find((flag) => flag.attributeName() in flags);
    if (stray && !flags.brand) command.error(`error: ${stray.long} goes with --brand.`);
    if ([args[0] ?? flags.light, flags.brand, flags.colours].filter(Boolean).length > 1)
      command.error('error: give files, --colours or --brand, and only one of them.');

    const config = await configToDraw(command, args, flags);
    const path = flags.output === undefined ? undefined : resolve(flags.output);
    const file = path && /\.html?$/i.test(path) ? basename(path) : undefined;
    const result = await (flags.dryRun ? compile : build)({
      ...config,
      outputs: [{ format: 'preview', file }],
      ...(path && { outputDir: file ? dirname(path) : path }),
    });
    const grade = result.ok ? await gradeCharts(result.sets, config) : undefined;
    if (grade && !flags.json && !flags.dryRun) note(renderWorstGrade(grade, 'stderr'));
    printBuild(result, flags, { grade });
  });
}
