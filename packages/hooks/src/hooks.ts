import { getHook, register, unregister, type Hook, type Registry, type Settings } from './registry';
import { enqueue, runInSeries } from './run';
import type { AnyFunction, CreateHooksArguments, Hooks, Pluggable, Plugin } from './types';
import { around, collect, first, parallel, veto, waterfall, type Way } from './ways';

type AnyHooks = Record<string, AnyFunction>;

export function use(
  { plugins }: Registry,
  hooks: Hooks<AnyHooks>,
  pluggable: Pluggable<AnyHooks>,
): () => void {
  const removers: (() => void)[] = [];
  const removeAll = (): void => removers.forEach((remove) => remove());

  function add(item: Pluggable<AnyHooks>): void {
    if (typeof item === 'function') return add(item(hooks));
    if (Array.isArray(item)) return item.forEach(add);
    const { name, priority, hooks: handlers } = item as Plugin<AnyHooks>;
    if (!name || !handlers) throw new TypeError('A plugin needs a name and hooks.');
    if (plugins.has(name)) throw new Error(`Two plugins are named "${name}".`);

    const offs: (() => void)[] = [];
    const remove = (): void => {
      offs.forEach((off) => off());
      if (plugins.get(name) === remove) plugins.delete(name);
    };
    plugins.set(name, remove);
    removers.push(remove);
    for (const [hook, handler] of Object.entries(handlers))
      if (handler) offs.push(hooks.on(hook, handler, { plugin: name, priority }));
  }

  try {
    add(pluggable);
  } catch (error) {
    removeAll();
    throw error;
  }
  return removeAll;
}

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
