import { formatDiagnostic, isDiagnosticError, type Diagnostic } from '@huewright/diagnostics';
import { lintTheme } from '@huewright/theme';
import type { Command } from 'commander';
import { displayPath, fail, hasColour, print, printJson } from '../output/terminal';
import { withThemeFile } from '../flags/theme-file';

const NOUNS = { error: 'error', warning: 'warning', info: 'notice' };

function lintFile(file: string, strict?: boolean): { ok: boolean; diagnostics: Diagnostic[] } {
  try {
    return withThemeFile(file, (source, options) => lintTheme(source, { ...options, strict }));
  } catch (error) {
    if (!isDiagnosticError(error)) throw error;
    return { ok: false, diagnostics: error.diagnostics };
  }
}

function render(diagnostics: Diagnostic[]): string {
  const counts = Object.entries(NOUNS).flatMap(([kind, noun]) => {
    const { length } = diagnostics.filter(({ severity }) => severity === kind);
    return length > 0 ? `${length} ${noun}${length > 1 ? 's' : ''}` : [];
  });
  const findings = diagnostics.map(({ file, ...rest }) =>
    formatDiagnostic({ ...rest, file: file && displayPath(file) }, { colour: hasColour() }),
  );
  return [...findings, counts.join(', ') || 'No problems.'].join('\n');
}

export default function define(command: Command): void {
  command
    .description('find mistakes in a theme and its imports')
    .argument('<files...>', 'the theme files')
    .option('--strict', 'exit 1 for warnings too')
    .option('--json', 'print { ok, diagnostics }')
    .action((files: string[], { strict, json }: { strict?: boolean; json?: boolean }) => {
      const results = files.map((file) => lintFile(file, strict));
      const ok = results.every((result) => result.ok);
      // Themes often share an import, whose findings are shown once.
      const all = results.flatMap((result) => result.diagnostics);
      const diagnostics = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
      if (json) printJson({ ok, diagnostics });
      else print(render(diagnostics));
      if (!ok) fail();
    });
}
