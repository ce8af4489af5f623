/** What a handler threw, as `cause`, with the hook and the plugin that it came from. */
export interface HookError extends Error {
  name: 'HookError';
  hook: string;
  plugin?: string;
}

export function hookError(hook: string, plugin: string | undefined, cause: unknown): HookError {
  const who = plugin ? `The plugin "${plugin}"` : 'A handler';
  const why = cause instanceof Error ? cause.message : String(cause);
  const error = new Error(`${who} failed in the hook "${hook}": ${why}`, { cause });
  return Object.assign(error, { name: 'HookError' as const, hook, plugin });
}

/** Goes by name, so that it holds across ESM and CommonJS copies. */
export const isHookError = (error: unknown): error is HookError =>
  error instanceof Error && error.name === 'HookError';

/** Throws the one error, or several together, so that a failed clean-up hides nothing. */
export function throwAny(errors: unknown[]): void {
  if (errors.length > 1) throw new AggregateError(errors, errors.map(String).join('\n'));
  if (errors.length) throw errors[0];
}
