import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { DiagnosticError, type Diagnostic } from '@huewright/diagnostics';
import { problem, systemReason } from '../problem';
import { createStaging } from './staging';

export type WriteStatus = 'written' | 'unchanged';

export interface WriteOptions {
  /** Files that must not be replaced, under any of their names. */
  inputs?: readonly string[];
  /** `false` refuses to replace any file. */
  overwrite?: boolean;
}

interface FileToWrite {
  path: string;
  contents: string;
}

/** The same for every name of one file: through links, and in any letter case. */
function identify(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const { dev, ino } = statSync(path, { bigint: true });
  return ino === 0n ? resolve(path) : `${dev}:${ino}`;
}

function assertReplaceable(paths: string[], { inputs = [], overwrite = true }: WriteOptions): void {
  const protectedFiles = new Set(inputs.map(identify));
  const problems = paths.flatMap((file): Diagnostic[] => {
    const identity = identify(file);
    if (identity === undefined) return [];
    if (protectedFiles.has(identity)) {
      const message = 'This output would overwrite an input. Choose another folder with -o.';
      return [{ severity: 'error', code: 'overwrites-input', message, file }];
    }
    const message = 'This file exists already. Move it, or choose another name or folder.';
    return overwrite ? [] : [{ severity: 'error', code: 'file-exists', message, file }];
  });
  if (problems.length > 0) throw new DiagnosticError(problems);
}

const cannotWrite = (file: string, cause: unknown, outcome: string): DiagnosticError =>
  problem('write-failed', `This cannot be written: ${systemReason(cause)}. ${outcome}`, {
    file,
    cause,
  });

/** Writes every file or none. No file is ever seen half-written. Throws a `DiagnosticError`. */
export function writeFiles(
  files: readonly FileToWrite[],
  options: WriteOptions = {},
): { path: string; status: WriteStatus }[] {
  const paths = files.map(({ path }) => resolve(path));
  assertReplaceable(paths, options);

  const staging = createStaging();
  let current = '';
  try {
    const staged = files.map(({ contents }, i) => staging.add((current = paths[i]!), contents));
    staged.forEach((file, i) => {
      current = paths[i]!;
      file?.commit();
    });
    return staged.map((file, i) => ({ path: paths[i]!, status: file ? 'written' : 'unchanged' }));
  } catch (cause) {
    const outcome = staging.rollBack()
      ? 'No output of this input was changed.'
      : 'Some earlier outputs could not be put back, so build again.';
    throw cannotWrite(current, cause, outcome);
  }
}
