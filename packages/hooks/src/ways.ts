import { isFinished } from './finish';
import type { Hook, Settings } from './registry';
import { blame, claim, invoke, runInSeries } from './run';
import type { Registration } from './types';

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
