import type { Registry } from './registry';
import type { AnyFunction, Hooks, Plugin, Pluggable } from './types';

export type AnyHooks = Record<string, AnyFunction>;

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
