import { around } from './around';
import { getHook, register, unregister, type Hook, type Registry, type Settings } from './registry';
import { enqueue, runInSeries } from './run';
import type { AnyFunction, CreateHooksArguments, Hooks } from './types';
import { use, type AnyHooks } from './use';
import { collect, first, parallel, veto, waterfall, type Way } from './ways';

function view(registry: Registry, settings: Settings, prefix: string): Hooks<AnyHooks> {
  const named = (name: string): Hook => getHook(registry, prefix + name, settings);
  const select = (name?: string): Hook[] =>
    name === undefined
      ? [...registry.hooks.values()].filter((hook) => hook.name.startsWith(prefix))
      : [named(name)];

  const remove = (name: string | undefined, matches: (handler: AnyFunction) => boolean): void => {
    for (const hook of select(name))
      for (const registration of hook.registrations)
        if (matches(registration.handler)) unregister(hook, registration, settings);
  };

  const caller =
    (way: Way): AnyFunction =>
    (name: string, ...args: unknown[]) => {
      const hook = named(name);
      return settings.queued && !hook.sync
        ? enqueue(hook, () => way(hook, args, settings))
        : way(hook, args, settings);
    };

  const hooks: Hooks<AnyHooks> = {
    on: (name, handler, options) =>
      register(named(name), { ...options, hook: prefix + name, handler }, settings),
    once: (name, handler, options) => hooks.on(name, handler, { ...options, once: true }),
    off: (name, handler) => remove(name, (other) => other === handler),
    has: (name) => named(name).registrations.length > 0,
    list: (name) => select(name).flatMap((hook) => hook.registrations),
    clear: (name) => remove(name, () => true),
    use: (plugins) => use(registry, hooks, plugins),
    unuse: (name) => registry.plugins.get(name)?.(),
    plugins: () => [...registry.plugins.keys()],
    scope: (name) => view(registry, settings, `${prefix}${name}:`) as never,
    with: (options) => view(registry, { ...settings, ...options }, prefix),
    call: caller(runInSeries),
    parallel: caller(parallel),
    waterfall: caller(waterfall),
    first: caller(first),
    collect: caller(collect),
    veto: caller(veto),
    around: caller(around),
  };
  return hooks;
}

/**
 * Makes a set of hooks, typed by their signatures. One that returns a promise is async.
 *
 * @example
 * import { createHooks } from 'huewright/hooks';
 *
 * const hooks = createHooks<{ load(id: string): Promise<string> }>();
 * hooks.on('load', (id) => `text of ${id}`);
 * await hooks.first('load', 'a'); // => 'text of a'
 */
export function createHooks<
  Signatures extends Record<keyof Signatures, AnyFunction> = Record<
    string,
    (...args: Parameters<AnyFunction>) => Promise<unknown>
  >,
>(...[options]: CreateHooksArguments<Signatures>): Hooks<Signatures> {
  return view({ hooks: new Map(), plugins: new Map() }, options ?? {}, '') as never;
}
