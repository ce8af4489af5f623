import { dirname, resolve } from 'node:path';
import { importVsCodeTheme } from '@huewright/theme';
import type { Command } from 'commander';
import { addSaveFlags, saveTheme, withThemeFile, type SaveFlags } from '../flags/theme-file';

export default function define(command: Command): void {
  command
    .description('turn a VS Code theme into a theme file')
    .argument('<file>', "the theme's JSON");
  addSaveFlags(command, 'beside the input').action(
    (file: string, flags: SaveFlags & { outputDir?: string }) => {
      const imported = withThemeFile(file, importVsCodeTheme);
      saveTheme(resolve(flags.outputDir ?? dirname(file), imported.fileName), imported, flags);
    },
  );
}
