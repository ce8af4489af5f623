import { hasErrors } from '@huewright/diagnostics';
import { resolveTheme, type ResolveQuery } from '@huewright/theme';
import type { Command } from 'commander';
import { parseColourFlag } from '../flags/colour-flags';
import { renderResolution } from '../output/render-resolution';
import { fail, print, printDiagnostics, printJson } from '../output/terminal';
import { withThemeFile } from '../flags/theme-file';

const QUERIES = ['color', 'tokenColor', 'semanticTokenColor'] as const;

type Flags = Partial<Record<(typeof QUERIES)[number] | 'bg' | 'mode', string>> & { json?: boolean };

export default function define(command: Command): void {
  command
    .description('show how a colour of a theme gets its value')
    .argument('<file>', 'the theme file')
    .option('-c, --color <name>', 'a theme colour, var or palette entry, such as editor.background')
    .option(
      '-t, --tokenColor <scope>',
      "a TextMate scope, or several from the outside in, as in 'source.css keyword'; add .2 for the second rule that has it",
    )
    .option(
      '-s, --semanticTokenColor <token>',
      'a semantic token, such as variable.readonly:typescript',
    )
    .option(
      '--bg <colour>',
      'show translucent colours over this (default: black and white)',
      parseColourFlag,
    )
    .option('--mode <mode>', "which mode to use (default: the theme's type)")
    .option('--json', 'print { ok, resolution, diagnostics }')
    .action((file: string, flags: Flags) => {
      const [kind, another] = QUERIES.filter((name) => flags[name] !== undefined);
      if (!kind || another)
        return command.error('error: give one of --color, --tokenColor and --semanticTokenColor.');
      const asked = flags[kind]!;
      const { resolution, diagnostics } = withThemeFile(file, (source, options) =>
        resolveTheme(source, { [kind]: asked } as ResolveQuery, {
          ...options,
          mode: flags.mode,
          background: flags.bg,
        }),
      );
      const ok = !hasErrors(diagnostics);
      if (flags.json) printJson({ ok, resolution, diagnostics });
      else {
        if (resolution) print(renderResolution(asked, resolution));
        printDiagnostics(diagnostics);
      }
      if (!ok) fail();
    });
}
