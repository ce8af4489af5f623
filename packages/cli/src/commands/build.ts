import { resolve } from 'node:path';
import {
  build,
  builtInPlugins,
  compile,
  type BuildResult,
  type Config,
  type FormatOptions,
  type Output,
} from '@huewright/build';
import type { Command } from 'commander';
import { addFormatFlags, formatOptionsOf, overlay } from '../flags/format-flags';
import { parseListFlag } from '../flags/parse-flag';
import { formatsHelp } from '../output/formats-help';
import { addInputFlags, configFromFlags, type InputFlags } from '../flags/input-flags';
import { printBuild, type BuildFlags } from '../output/print-build';
import { EXIT } from '../output/terminal';

interface Flags extends InputFlags, BuildFlags {
  format?: string[];
  outputDir?: string;
  watch?: boolean;
}

/** Flags win over the config. A format that both name keeps the config's file name and options. */
function applyFlags(config: Config, { format, outputDir }: Flags, options: FormatOptions): Config {
  const configured = (config.outputs ?? []).map((output): Output =>
    typeof output === 'string' ? { format: output } : output,
  );
  const chosen = [...new Set(format)].flatMap((name) => {
    const own = configured.filter((output) => output.format === name);
    return own.length > 0 ? own : [{ format: name }];
  });
  return {
    ...config,
    outputs: (format ? chosen : configured).map((output) =>
      output.options ? { ...output, options: overlay(output.options, options) } : output,
    ),
    outputDir: outputDir === undefined ? config.outputDir : resolve(outputDir),
    options: overlay(config.options, options),
  };
}

export default function define(command: Command): void {
  command
    .description('turn token files into CSS, Sass, Tailwind and other formats')
    .argument(
      '[inputs...]',
      "files, folders or palette names (default: the config's, else the built-in set)",
    )
    .option(
      '-f, --format <formats>',
      'what to write, comma-separated (default: css, or vscode for an editor theme)',
      parseListFlag,
    )
    .option('-o, --output-dir <dir>', 'where to write (default: beside each input file, else here)')
    .option(
      '-n, --dry-run',
      'print the output instead of writing it; binary only if alone, and piped',
    )
    .option('-w, --watch', 'build again when a file changes; r or F5 rebuilds, q quits')
    .option('-s, --silent', 'print only errors and the output of --dry-run')
    .option(
      '--json',
      'print { ok, outputs, diagnostics }; an output has file, format and status, or on a dry run contents (base64 if binary)',
    );
  addInputFlags(command);
  addFormatFlags(command);
  command.addHelpText('after', () => formatsHelp(builtInPlugins, 'The built-in formats'));

  command.action(async (inputs: string[], flags: Flags) => {
    const getConfig = async (watch?: (path: string) => void): Promise<Config> =>
      applyFlags(await configFromFlags(inputs, flags, watch), flags, formatOptionsOf(command));
    // Only the build knows the formats, since plugins add to them.
    const isMisused = ({ diagnostics }: BuildResult): boolean =>
      Boolean(flags.format) && diagnostics.some(({ code }) => code === 'unknown-format');
    if (flags.watch) {
      const { watchInTerminal } = await import('../output/watch-in-terminal');
      return watchInTerminal(getConfig, flags, isMisused);
    }
    const result = await (flags.dryRun ? compile : build)(await getConfig());
    printBuild(result, flags);
    if (isMisused(result)) process.exitCode = EXIT.usage;
  });
}
