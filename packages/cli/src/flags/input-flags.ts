import { loadConfig, type Config, type Input } from '@huewright/build';
import type { Command } from 'commander';
import { formatOptionsOf, overlay } from './format-flags';

export interface InputFlags {
  light?: string;
  dark?: string;
  merge?: boolean;
  /** `false` for `--no-config`. */
  config?: string | false;
}

export function addInputFlags(command: Command): void {
  command
    .option('--light <input>', 'the light mode, to be joined with --dark')
    .option('--dark <input>', 'the dark mode, to be joined with --light')
    .option('--merge', 'make one set of the inputs; the earlier wins a name')
    .option('-c, --config <file>', 'the config file (default: huewright.config.*)')
    .option('--no-config', 'use no config file')
    .hook('preAction', () => {
      const { light, dark, merge } = command.opts<InputFlags>();
      if ((light === undefined) !== (dark === undefined))
        command.error('error: --light and --dark go together. Give both, or neither.');
      if (merge && command.args.length === 0)
        command.error('error: --merge needs the inputs to merge.');
    });
}

/** The config file's settings, with the inputs of the command line in place of its own. */
export async function configFromFlags(
  names: string[],
  { light, dark, merge, config: file }: InputFlags,
  watch?: (path: string) => void,
): Promise<Config> {
  const config = file === false ? {} : await loadConfig({ file, watch });
  const inputs: Input[] = merge ? [{ merge: names }] : [...names];
  if (light !== undefined && dark !== undefined) inputs.push({ light, dark });
  return inputs.length > 0 ? { ...config, inputs, cwd: process.cwd() } : config;
}

/** The same, with the command's format flags over the config's options. */
export async function configToRead(command: Command, names: string[]): Promise<Config> {
  const config = await configFromFlags(names, command.opts<InputFlags>());
  return { ...config, options: overlay(config.options, formatOptionsOf(command)) };
}
