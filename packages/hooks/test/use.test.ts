import { expect, it } from 'vitest';
import { createHooks } from '../src';

const plugin = (name, priority) => ({ name, priority, hooks: { x: () => name } });

it('takes objects, factories and nested arrays, by priority', async () => {
  const hooks = createHooks();
  hooks.use([plugin('a'), [() => plugin('b', 1)], (given) => plugin(`${given === hooks}`)]);
  expect(await hooks.collect('x')).toEqual(['b', 'a', 'true']);
  expect(hooks.plugins()).toEqual(['a', 'b', 'true']);
});

it('removes a plugin by name or by its remover', async () => {
  const hooks = createHooks();
  const remove = hooks.use([plugin('a'), plugin('b')]);
  hooks.unuse('a');
  expect(await hooks.collect('x')).toEqual(['b']);
  hooks.use(plugin('a'));
  remove();
  expect([hooks.plugins(), await hooks.collect('x')]).toEqual([['a'], ['a']]);
});

it.each([
  ['a name in use', plugin('a'), 'Two plugins are named "a".'],
  ['no name', { hooks: {} }, 'needs a name'],
  ['a misspelt hook', { name: 'c', hooks: { x() {}, y() {} } }, 'There is no hook "y"'],
])('adds none of a list in which one plugin has %s', async (_, bad, message) => {
  const hooks = createHooks({ names: ['x'] });
  hooks.use(plugin('a'));
  expect(() => hooks.use([plugin('b'), bad])).toThrow(message);
  expect([hooks.plugins(), await hooks.collect('x')]).toEqual([['a'], ['a']]);
});
