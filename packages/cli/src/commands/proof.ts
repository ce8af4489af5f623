import { proofTheme } from '@huewright/theme';
import type { Command } from 'commander';
import { fail, printJson } from '../output/terminal';
import { saveTheme, withThemeFile } from '../flags/theme-file';

export default function define(command: Command): void {
  command
    .description('print a theme with its imports merged, and nothing evaluated')
    .argument('<file>', 'the theme file')
    .option('--json', 'print { ok, document, diagnostics }')
    .action((file: string, { json }: { json?: boolean }) => {
      const proof = withThemeFile(file, proofTheme);
      const { document, diagnostics } = proof;
      if (json) printJson({ ok: document !== undefined, document, diagnostics });
      else saveTheme(file, proof, { dryRun: true });
      if (!document) fail();
    });
}
