import type { BuildResult } from '@huewright/build';
import { escapeForTerminal } from '@huewright/diagnostics';
import { printStacks } from './print-error';
import { displayPath, fail, note, paint, print, printDiagnostics, printJson } from './terminal';

export interface BuildFlags {
  silent?: boolean;
  dryRun?: boolean;
  json?: boolean;
  nerd?: boolean;
}

const shown = (path: string): string => escapeForTerminal(displayPath(path));

// A file's text is passed on exactly, unless it is to be read by a terminal.
const forStdout = (contents: string): string =>
  process.stdout.isTTY ? contents.split(/\r?\n/).map(escapeForTerminal).join('\n') : contents;

function printAsText({ outputs, diagnostics }: BuildResult, { silent, dryRun }: BuildFlags): void {
  printDiagnostics(diagnostics.filter(({ severity }) => !silent || severity === 'error'));
  for (const { path, contents, status } of outputs) {
    if (dryRun) {
      if (!silent && outputs.length > 1) note(paint('dim', `==> ${shown(path)}`, 'stderr'));
      print(forStdout(contents));
    } else if (!silent) {
      const verb = status === 'written' ? 'wrote' : 'unchanged';
      note(`${paint(status === 'written' ? 'green' : 'dim', verb, 'stderr')} ${shown(path)}`);
    }
  }
}

/** Reports a build, and fails the process if it had errors. */
export function printBuild(result: BuildResult, flags: BuildFlags = {}): void {
  const { ok, diagnostics, thrown } = result;
  if (flags.json) {
    const outputs = result.outputs.map(({ path, format, status, contents }) => ({
      file: path,
      format,
      ...(flags.dryRun ? { contents } : { status }),
    }));
    printJson({ ok, outputs, diagnostics });
  } else printAsText(result, flags);
  if (flags.nerd) printStacks(thrown);
  if (!ok) fail();
}
