import { resolve } from 'node:path';
import { escapeForTerminal } from '@huewright/diagnostics';
import { starterTheme } from '@huewright/theme';
import type { Command } from 'commander';
import { displayPath, note } from '../output/terminal';
import { addSaveFlags, saveTheme, type SaveFlags } from '../flags/theme-file';

interface Flags extends SaveFlags {
  outputDir?: string;
  name?: string;
}

export default function define(command: Command): void {
  command
    .description('write a small theme file to start from')
    .argument('[file]', 'what to call it', 'theme.yaml')
    .option('--name <name>', "the theme's name");
  addSaveFlags(command, 'here').action((file: string, flags: Flags) => {
    const path = resolve(flags.outputDir ?? '', /\.ya?ml$/i.test(file) ? file : `${file}.yaml`);
    saveTheme(path, { yaml: starterTheme(flags.name) }, flags);
    if (flags.dryRun || flags.json) return;
    const shown = escapeForTerminal(displayPath(path));
    note(
      `Edit its colours, then run: npx huewright build ${shown.includes(' ') ? `"${shown}"` : shown}`,
    );
  });
}
