import { dirname, resolve } from 'node:path';
import { importVsCodeTheme } from '@huewright/theme';
import type { Command } from 'commander';
import { addSaveFlags, saveTheme, withThemeFile, type SaveFlags } from '../flags/theme-file';

export default function define(command: Command): void {
  command
    .description('turn a VS Code or TextMate theme into a theme file')
    .argument('<file>', 'a VS Code theme (.json) or a TextMate one (.tmTheme)');
  addSaveFlags(command, 'beside the input').action(
    (file: string, flags: SaveFlags & { outputDir?: string }) => {
      const imported = withThemeFile(file, importVsCodeTheme);
      saveTheme(resolve(flags.outputDir ?? dirname(file), imported.fileName), imported, flags);
    },
  );
}
