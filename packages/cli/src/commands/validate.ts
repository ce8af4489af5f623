import { validateFile } from '@huewright/build';
import { escapeForTerminal, hasErrors } from '@huewright/diagnostics';
import type { Command } from 'commander';
import { addReaderFlags, formatOptionsOf } from '../flags/format-flags';
import { fail, paint, print, printDiagnostics, printJson } from '../output/terminal';

export default function define(command: Command): void {
  command
    .description('check PaletteJSON against its specification, or any token file for errors')
    .argument('<files...>', 'the files to check')
    .option('--json', 'print { valid, diagnostics }');
  addReaderFlags(command);
  command.action(async (files: string[], { json }: { json?: boolean }) => {
    const results = [];
    for (const file of files) {
      const { valid, diagnostics } = await validateFile(file, {
        options: formatOptionsOf(command),
      });
      results.push(diagnostics);
      if (!valid) fail();
      if (json) continue;
      printDiagnostics(diagnostics);
      print(
        `${escapeForTerminal(file)}: ${valid ? paint('green', 'valid') : paint('red', 'invalid')}`,
      );
    }
    const diagnostics = results.flat();
    if (json) printJson({ valid: !hasErrors(diagnostics), diagnostics });
  });
}
