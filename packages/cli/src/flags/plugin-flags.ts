import { parseArgs } from 'node:util';
import { loadConfig, type Plugin } from '@huewright/build';
import type { Command } from 'commander';
import { formatsHelp } from '../output/formats-help';
import { addFormatFlags } from './format-flags';

/** Loads the config ahead of parsing, to give a command the flags and help of the user's plugins. */
export async function addPluginFlags(command: Command, args: readonly string[]): Promise<void> {
  const { values } = parseArgs({
    args: [...args],
    options: { config: { type: 'string', short: 'c' }, help: { type: 'boolean', short: 'h' } },
    strict: false,
  });
  if (values['no-config']) return;
  try {
    const file = typeof values.config === 'string' ? values.config : undefined;
    const plugins = ((await loadConfig({ file })).plugins ?? []) as Plugin[];
    addFormatFlags(command, plugins);
    if (command.name() === 'build')
      command.addHelpText('after', formatsHelp(plugins, "The config's plugins also"));
  } catch (error) {
    // Help is most needed when something is broken.
    if (!values.help) throw error;
  }
}
