import { DiagnosticError, type Diagnostic, type Location } from '@huewright/diagnostics';

/** An error to throw, for a problem that has no place in a file's text. */
export function problem(
  code: string,
  message: string,
  { file, cause }: { file?: string; cause?: unknown } = {},
): DiagnosticError {
  return new DiagnosticError(
    [{ severity: 'error', code, message, ...(file !== undefined && { file }) }],
    cause === undefined ? undefined : { cause },
  );
}

/** A warning to report, at its place in a file if it has one. */
export function warning(code: string, message: string, place?: Location): Diagnostic {
  return { severity: 'warning', code, message, ...place };
}

const SYSTEM_REASONS: Record<string, string> = {
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than this system allows',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EEXIST: 'a part of its path is a file, not a folder',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its symbolic links form a loop',
  EBUSY: 'another program holds it open',
};

export const systemCode = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** Why a file operation failed, in words. */
export const systemReason = (error: unknown): string =>
  SYSTEM_REASONS[systemCode(error) ?? ''] ?? messageOf(error);
