import type { HooksOptions, Registration } from './types';

export interface Hook {
  name: string;
  sync?: boolean;
  /** Replaced, never changed, so that a call under way keeps the list that it began with. */
  registrations: Registration[];
  /** Settles when the last queued call has. */
  queue?: Promise<unknown>;
}

export interface Settings extends HooksOptions {
  sync?: Record<string, boolean>;
  /** Takes the result of a handler that completes after its timeout. */
  onLate?: (result: unknown, registration: Registration, cause: Error) => void;
}

/** What every scope of one set of hooks shares. */
export interface Registry {
  hooks: Map<string, Hook>;
  /** Each plugin's remover, by name. */
  plugins: Map<string, () => void>;
}

export function getHook({ hooks }: Registry, name: string, { names, sync }: Settings): Hook {
  let hook = hooks.get(name);
  if (!hook) {
    if (names && !names.includes(name))
      throw new Error(`There is no hook "${name}". Use one of: ${names.join(', ')}.`);
    hooks.set(name, (hook = { name, sync: sync?.[name] === true, registrations: [] }));
  }
  return hook;
}

export function notSync({ name }: Hook): Error {
  return new TypeError(`"${name}" is a sync hook, so its handlers cannot be async.`);
}

/** Returns whether it was there to remove. */
export function unregister(hook: Hook, registration: Registration, { logger }: Settings): boolean {
  if (!hook.registrations.includes(registration)) return false;
  hook.registrations = hook.registrations.filter((other) => other !== registration);
  logger?.('off', hook.name, registration.plugin);
  return true;
}

export function register(hook: Hook, registration: Registration, settings: Settings): () => void {
  const { handler, plugin } = registration;
  if (typeof handler !== 'function')
    throw new TypeError(`A handler of "${hook.name}" must be a function.`);
  if (hook.sync && handler.constructor.name === 'AsyncFunction') throw notSync(hook);
  hook.registrations = [...hook.registrations, registration].sort(
    (a, b) => (b.priority ?? 0) - (a.priority ?? 0),
  );
  settings.logger?.('on', hook.name, plugin);
  return () => void unregister(hook, registration, settings);
}
