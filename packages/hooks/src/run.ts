import { hookError, type HookError } from './hook-error';
import { notSync, unregister, type Hook, type Settings } from './registry';
import type { Registration } from './types';

/** Takes a handler's result, and returns `true` to skip the handlers after it. */
export type Visit = (result: unknown, registration: Registration) => unknown;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

const ignore = (): void => {};

/** Whether a handler is to run now. Overlapping calls race for one that runs once. */
export const claim = (hook: Hook, registration: Registration, settings: Settings): boolean =>
  !registration.once || unregister(hook, registration, settings);

function withTimeout(
  result: PromiseLike<unknown>,
  timeout: number,
  onLate: (value: unknown, cause: Error) => void,
): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout>;
  let overdue: Error | undefined;
  return new Promise((resolve, reject) => {
    timer = setTimeout(() => reject((overdue = new Error(`It took over ${timeout} ms.`))), timeout);
    result.then((value) => (overdue ? onLate(value, overdue) : resolve(value)), reject);
  }).finally(() => clearTimeout(timer));
}

export function invoke(
  hook: Hook,
  registration: Registration,
  args: unknown[],
  settings: Settings,
): unknown {
  const { handler, plugin, timeout = settings.timeout } = registration;
  settings.logger?.('run', hook.name, plugin);
  const result: unknown = handler(...args);
  if (!isThenable(result)) return result;
  if (hook.sync) {
    result.then(ignore, ignore);
    throw notSync(hook);
  }
  if (!timeout || timeout === Infinity) return result;
  return withTimeout(result, timeout, (value, cause) =>
    settings.onLate?.(value, registration, cause),
  );
}

export function blame(
  hook: Hook,
  { plugin }: Registration,
  cause: unknown,
  settings: Settings,
): HookError {
  settings.logger?.('error', hook.name, plugin);
  return hookError(hook.name, plugin, cause);
}

/** Runs handlers one after another, then `conclude`. An async hook always gives a promise. */
export function runInSeries(
  hook: Hook,
  args: unknown[],
  settings: Settings,
  visit?: Visit,
  conclude?: () => unknown,
): unknown {
  return (hook.sync ? runSync : runAsync)(hook, args, settings, visit, conclude);
}

function fail(hook: Hook, registration: Registration, cause: unknown, settings: Settings): void {
  const error = blame(hook, registration, cause, settings);
  if (!settings.onError) throw error;
  settings.onError(error);
}

const runSync: typeof runInSeries = (hook, args, settings, visit, conclude) => {
  for (const registration of hook.registrations) {
    if (!claim(hook, registration, settings)) continue;
    try {
      const result = invoke(hook, registration, args, settings);
      if (visit?.(result, registration) === true) break;
    } catch (cause) {
      fail(hook, registration, cause, settings);
    }
  }
  return conclude?.();
};

const runAsync: typeof runInSeries = async (hook, args, settings, visit, conclude) => {
  for (const registration of hook.registrations) {
    if (!claim(hook, registration, settings)) continue;
    try {
      let result = invoke(hook, registration, args, settings);
      if (isThenable(result)) result = await result;
      if (visit?.(result, registration) === true) break;
    } catch (cause) {
      fail(hook, registration, cause, settings);
    }
  }
  return conclude?.();
};

/** Starts `call` once the hook's earlier queued calls have settled. */
export function enqueue(hook: Hook, call: () => unknown): Promise<unknown> {
  const result = Promise.resolve(hook.queue).then(call);
  hook.queue = result.catch(ignore);
  return result;
}
