import { isFinished } from './finish';
import { hookError, throwAny } from './hook-error';
import type { Hook, Settings } from './registry';
import { blame, claim, invoke, isThenable, runInSeries, type Visit } from './run';
import type { AnyFunction, Registration } from './types';

/** A way to call a hook. */
export type Way = (hook: Hook, args: unknown[], settings: Settings) => unknown;

export const parallel: Way = (hook, args, settings) =>
  Promise.allSettled(
    hook.registrations
      .filter((registration) => claim(hook, registration, settings))
      .map(async (registration) => {
        try {
          return await invoke(hook, registration, args, settings);
        } catch (cause) {
          const error = blame(hook, registration, cause, settings);
          settings.onError?.(error);
          throw error;
        }
      }),
  );

export const waterfall: Way = (hook, args, settings) => {
  const history = [args[0]];
  const pass = (result: unknown): boolean => {
    const finished = isFinished(result);
    if (result !== undefined) history.push((args[0] = finished ? result.value : result));
    return finished;
  };
  return runInSeries(hook, args, settings, pass, () => ({ value: args[0], history }));
};

export const first: Way = (hook, args, settings) => {
  let found: unknown;
  const take = (result: unknown): boolean => (found = result) !== undefined;
  return runInSeries(hook, args, settings, take, () => found);
};

export const collect: Way = (hook, args, settings) => {
  const results: unknown[] = [];
  const keep = (result: unknown): number => results.push(result);
  return runInSeries(hook, args, settings, keep, () => results);
};

export const veto: Way = (hook, args, settings) => {
  let objector: Registration | undefined;
  const ask = (result: unknown, registration: Registration): boolean => {
    if (result === false) objector = registration;
    return result === false;
  };
  return runInSeries(hook, args, settings, ask, () => objector);
};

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
