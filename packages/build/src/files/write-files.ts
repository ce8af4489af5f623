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
  /** Written in place of `contents`. */
  bytes?: Uint8Array;
  /** Lets it replace one of the `inputs`, of which it is an edit. */
  edits?: boolean;
}

/** The same for every name of one file: through links, and in any letter case. */
function identify(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const { dev, ino } = statSync(path, { bigint: true });
  return ino === 0n ? resolve(path) : `${dev}:${ino}`;
}

function assertReplaceable(
  files: readonly FileToWrite[],
  { inputs = [], overwrite = true }: WriteOptions,
): void {
  const protectedFiles = new Set(inputs.map(identify));
  const problems = files.flatMap(({ path, edits }): Diagnostic[] => {
    const file = resolve(path);
    const identity = identify(file);
    if (identity === undefined) return [];
    if (protectedFiles.has(identity) && !edits) {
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
  assertReplaceable(files, options);

  const staging = createStaging();
  let current = '';
  try {
    const staged = files.map(({ path, contents, bytes }) => {
      current = resolve(path);
      return { path: current, change: staging.add(current, bytes ?? contents) };
    });
    for (const { path, change } of staged) {
      current = path;
      change?.commit();
    }
    return staged.map(({ path, change }) => ({ path, status: change ? 'written' : 'unchanged' }));
  } catch (cause) {
    const outcome = staging.rollBack()
      ? 'No output of this input was changed.'
      : 'Some earlier outputs could not be put back, so build again.';
    throw cannotWrite(current, cause, outcome);
  }
}
