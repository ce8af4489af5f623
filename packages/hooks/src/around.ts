import { hookError } from './hook-error';
import type { Settings } from './registry';
import { blame, isThenable, runInSeries, type Visit } from './run';
import type { AnyFunction, Registration } from './types';
import type { Way } from './ways';

/** `try` and `catch` for work that may or may not return a promise. */
function attempt(work: () => unknown, done: AnyFunction, failed: AnyFunction): unknown {
  let result;
  try {
    result = work();
  } catch (error) {
    return failed(error);
  }
  return isThenable(result) ? result.then(done, failed) : done(result);
}

/** Throws the one error, or several together, so that a failed clean-up hides nothing. */
export function throwAny(errors: unknown[]): void {
  if (errors.length > 1) throw new AggregateError(errors, errors.map(String).join('\n'));
  if (errors.length) throw errors[0];
}

export const around: Way = (hook, [work, ...args], settings) => {
  const cleanups: Registration[] = [];
  const keep: Visit = (handler, registration) =>
    typeof handler === 'function' &&
    cleanups.unshift({ ...registration, once: false, handler: handler as AnyFunction });

  const { onError } = settings;
  let gathered: unknown;
  const gather: typeof onError = (error) => {
    gathered ??= error;
    onError!(error);
  };

  // The call may be over by now, so this clean-up runs at once and has nobody to throw to.
  const onLate: Settings['onLate'] = async (cleanup, registration, cause) => {
    try {
      if (typeof cleanup === 'function')
        await cleanup(hookError(hook.name, registration.plugin, cause));
    } catch (failure) {
      const error = blame(hook, registration, failure, settings);
      onError?.(error);
    }
  };

  const cleanUp = (errors: unknown[], result?: unknown): unknown =>
    runInSeries(
      { ...hook, registrations: cleanups },
      [errors[0] ?? gathered],
      { ...settings, onError: onError ?? ((error) => errors.push(error)) },
      undefined,
      () => {
        throwAny(errors);
        return result;
      },
    );

  return attempt(
    () =>
      runInSeries(
        hook,
        args,
        { ...settings, onError: onError && gather, onLate },
        keep,
        work as AnyFunction,
      ),
    (result) => cleanUp([], result),
    (error) => cleanUp([error]),
  );
};
