import { createLoader, writeFiles } from '@huewright/build';
import type { Diagnostic, Source } from '@huewright/diagnostics';
import type { ThemeOptions } from '@huewright/theme';
import type { Command } from 'commander';
import { printBuild, type BuildFlags } from '../output/print-build';

/** Calls a function of `@huewright/theme` on a file, and adds what reading had to say. */
export function withThemeFile<Result extends { diagnostics: Diagnostic[] }>(
  file: string,
  use: (source: Source, options: ThemeOptions) => Result,
): Result & { files: string[] } {
  const notes: Diagnostic[] = [];
  const files: string[] = [];
  const load = createLoader(
    (diagnostic) => notes.push(diagnostic),
    (path) => files.push(path),
  );
  const result = use(load(file), { load });
  return { ...result, diagnostics: [...notes, ...result.diagnostics], files };
}

export interface SaveFlags extends BuildFlags {
  force?: boolean;
}

export function addSaveFlags(command: Command, folder: string): Command {
  return command
    .option('-o, --output-dir <dir>', `where to write (default: ${folder})`)
    .option('-n, --dry-run', 'print the file instead of writing it')
    .option('--force', 'replace a file of that name')
    .option('--json', 'report as JSON');
}

/** Writes a theme file, or prints it under `--dry-run`. People edit these, so none is replaced unasked. */
export function saveTheme(
  path: string,
  {
    yaml,
    diagnostics = [],
    files = [],
  }: { yaml?: string; diagnostics?: Diagnostic[]; files?: string[] },
  flags: SaveFlags,
): void {
  const outputs = yaml === undefined ? [] : [{ path, format: 'theme', contents: yaml }];
  const [written] = flags.dryRun
    ? []
    : writeFiles(outputs, { inputs: files, overwrite: Boolean(flags.force) });
  const saved = outputs.map((output) => ({ ...output, ...written }));
  printBuild(
    { ok: yaml !== undefined, outputs: saved, diagnostics, files, thrown: [], sets: [] },
    flags,
  );
}
