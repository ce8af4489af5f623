import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { build, compile, listPalettes, type Input } from '@huewright/build';
import { contrastRatio } from '@huewright/colour';
import { toTokenSet } from '@huewright/design';
import type { PaletteType } from '@huewright/tokens';
import { Option, type Command } from 'commander';
import { createBrandFlags, generateFromFlags, type BrandFlags } from '../flags/brand-flags';
import { parseColourFlag, parseColoursFlag } from '../flags/colour-flags';
import { addInputFlags, configFromFlags, type InputFlags } from '../flags/input-flags';
import { printBuild, type BuildFlags } from '../output/print-build';

interface Flags extends InputFlags, BrandFlags, BuildFlags {
  output?: string;
  colours?: string[];
  type?: PaletteType;
  background?: string;
}

const createListFlags = (): Option[] => [
  new Option('--colours <colours>', "preview this list, as in '#0a52bf,#d6451b'").argParser(
    parseColoursFlag,
  ),
  new Option('--type <type>', 'the kind of palette (default: categorical)').choices([
    'categorical',
    'sequential',
    'diverging',
  ]),
  new Option('--background <colour>', 'the page colour (default: white)').argParser(
    parseColourFlag,
  ),
];

/** The set that `--brand` or `--colours` describes, if either is given. */
function inputFromFlags(command: Command, flags: Flags): Input | undefined {
  const { brand, colours, type = 'categorical', background = '#ffffff' } = flags;
  if (brand) {
    const { palettes, backgrounds } = generateFromFlags(command, flags);
    return { set: toTokenSet(palettes, { backgrounds }), stem: 'brand' };
  }
  if (!colours) return;
  if (type !== 'categorical' && colours.length < 2)
    command.error(`error: a ${type} palette needs two colours or more.`);
  const mode =
    contrastRatio('black', background) > contrastRatio('white', background) ? 'light' : 'dark';
  const options = { name: 'Colours', backgrounds: { [mode]: background } };
  return { set: toTokenSet({ [mode]: { [type]: colours } }, options), stem: 'colours' };
}

/** Puts each built-in chart palette, which the build does not find by name, in place of its name. */
async function withChartPalettes(names: string[]): Promise<Input[]> {
  const { palettes } = await listPalettes();
  return names.map((name) => {
    const found = palettes.find((one) => one.type !== 'ui' && one.name === name.toLowerCase());
    return found && !existsSync(name) ? { set: found.set, stem: found.name } : name;
  });
}

export default function define(command: Command): void {
  command
    .description('write an HTML sheet of sample charts, simulations and the audit')
    .argument(
      '[inputs...]',
      "files or palette names (default: the config's, else the built-in set)",
    )
    .option('-o, --output <path>', 'an .html file, or a folder (default: beside each input)')
    .option('-n, --dry-run', 'print the HTML instead of writing it')
    .option('--json', 'report as JSON');
  addInputFlags(command);
  const groups = {
    'For a list of colours:': createListFlags(),
    'For a brand:': createBrandFlags(),
  };
  for (const [title, group] of Object.entries(groups))
    for (const flag of group) command.addOption(flag.helpGroup(title));

  command.action(async (names: string[], flags: Flags) => {
    const isGiven = (flag: Option): boolean => flag.attributeName() in flags;
    for (const [leader, ...rest] of Object.values(groups)) {
      const stray = !isGiven(leader!) && rest.find(isGiven);
      if (stray) command.error(`error: ${stray.long} goes with ${leader!.long}.`);
    }
    if ([names[0] ?? flags.light, flags.brand, flags.colours].filter(Boolean).length > 1)
      command.error('error: give files, --colours or --brand, and only one of them.');

    const input = inputFromFlags(command, flags);
    const config = input ? { inputs: [input] } : await configFromFlags(names, flags);
    if (names.length > 0 && !flags.merge)
      config.inputs = [...(await withChartPalettes(names)), ...config.inputs!.slice(names.length)];
    const path = flags.output === undefined ? undefined : resolve(flags.output);
    const file = path && /\.html?$/i.test(path) ? basename(path) : undefined;
    const result = await (flags.dryRun ? compile : build)({
      ...config,
      outputs: [{ format: 'preview', file }],
      ...(path && { outputDir: file ? dirname(path) : path }),
    });
    printBuild(result, flags);
  });
}
