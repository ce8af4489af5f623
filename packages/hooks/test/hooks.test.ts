import { describe, expect, it, vi } from 'vitest';
import { createHooks, fromCallback, isHookError } from '../src';

const push = (log, entry) => () => void log.push(entry);

describe('registering', () => {
  it('passes the arguments to a handler until its remover is called', async () => {
    const hooks = createHooks();
    const handler = vi.fn();
    const remove = hooks.on('save', handler);
    await hooks.call('save', 1, 'a');
    remove();
    remove();
    await hooks.call('save', 2);
    expect(handler.mock.calls).toEqual([[1, 'a']]);
  });

  it('runs higher priorities first, and equals in the order of registering', async () => {
    const hooks = createHooks();
    for (const [id, priority] of [['a'], ['b', 5], ['c', -1], ['d', 5], ['e', 0]])
      hooks.on('x', () => id, { priority });
    expect(await hooks.collect('x')).toEqual(['b', 'd', 'a', 'e', 'c']);
  });

  it('runs a once handler once, even when calls overlap', async () => {
    const hooks = createHooks();
    const handler = vi.fn();
    hooks.on('x', async () => {});
    hooks.once('x', handler);
    await Promise.all([hooks.call('x'), hooks.call('x'), hooks.call('x')]);
    expect(handler).toHaveBeenCalledTimes(1);
    expect(hooks.list('x')).toHaveLength(1);
  });

  it('keeps a once handler that a call stopped short of', async () => {
    const hooks = createHooks();
    hooks.on('x', () => 1);
    hooks.once('x', () => 2);
    await hooks.first('x');
    expect(await hooks.collect('x')).toEqual([1, 2]);
  });

  it('finishes a call with the handlers that it began with', async () => {
    const hooks = createHooks();
    const log = [];
    const remove = hooks.on('x', () => {
      remove();
      hooks.on('x', push(log, 'late'));
    });
    hooks.on('x', push(log, 'second'));
    await hooks.call('x');
    expect(log).toEqual(['second']);
  });

  it('has, lists, removes and clears', () => {
    const hooks = createHooks();
    const [a, b] = [() => {}, () => {}];
    hooks.on('x', a);
    hooks.on('x', b, { priority: 1 });
    hooks.on('y', a);
    expect(hooks.list('x').map(({ handler }) => handler)).toEqual([b, a]);
    hooks.off('x', a);
    hooks.off('x', undefined);
    expect(hooks.list()).toMatchObject([
      { hook: 'x', handler: b },
      { hook: 'y', handler: a },
    ]);
    hooks.clear('x');
    expect([hooks.has('x'), hooks.has('y')]).toEqual([false, true]);
    hooks.clear();
    expect(hooks.list()).toEqual([]);
  });

  it('refuses a handler that is no function', () => {
    expect(() => createHooks().on('x', 'nope')).toThrow('must be a function');
  });

  it.each(['__proto__', 'constructor', 'toString'])(
    'takes %s as an ordinary name',
    async (name) => {
      const hooks = createHooks({ sync: {} });
      expect(hooks.has(name)).toBe(false);
      hooks.on(name, async () => 1);
      expect(await hooks.collect(name)).toEqual([1]);
    },
  );

  it('throws for a name outside a fixed list', () => {
    const hooks = createHooks({ names: ['read', 'write'] });
    const message = 'There is no hook "raed". Use one of: read, write.';
    expect(() => hooks.on('raed', () => {})).toThrow(message);
    expect(() => hooks.call('raed')).toThrow(message);
  });
});

describe('a sync hook', () => {
  it('gives its result with no promise', () => {
    const hooks = createHooks({ sync: { x: true } });
    hooks.on('x', (n) => n + 1);
    expect(hooks.collect('x', 1)).toEqual([2]);
  });

  it('refuses an async function when it is registered', () => {
    const hooks = createHooks({ sync: { x: true } });
    expect(() => hooks.on('x', async () => {})).toThrow('"x" is a sync hook');
  });

  it('fails a handler that returns a promise, and leaves no rejection unhandled', () => {
    const hooks = createHooks({ sync: { x: true } });
    hooks.on('x', () => Promise.reject(new Error('late')));
    expect(() => hooks.call('x')).toThrow('"x" is a sync hook');
  });
});

describe('a scope', () => {
  it('prefixes names, nests, and sees only its own handlers', async () => {
    const hooks = createHooks();
    const css = hooks.scope('write').scope('css');
    css.on('done', () => 'css');
    hooks.on('writer', () => {});
    expect(await hooks.collect('write:css:done')).toEqual(['css']);
    expect(hooks.scope('write').list()).toMatchObject([{ hook: 'write:css:done' }]);
    hooks.scope('write').clear();
    expect(hooks.list()).toMatchObject([{ hook: 'writer' }]);
  });
});

describe.each([true, false])('errors, with sync %s', (sync) => {
  const cause = new Error('boom');
  function setUp() {
    const hooks = createHooks({ sync: { x: sync } });
    const after = vi.fn(() => 'after');
    hooks.use({
      name: 'bomb',
      hooks: {
        x() {
          throw cause;
        },
      },
    });
    hooks.on('x', after);
    return { hooks, after };
  }

  it('stop the call, and name the hook and the plugin', async () => {
    const { hooks, after } = setUp();
    const error = await (async () => hooks.call('x'))().catch((thrown) => thrown);
    expect(isHookError(error)).toBe(true);
    expect(error).toMatchObject({ hook: 'x', plugin: 'bomb', cause });
    expect(error.message).toBe('The plugin "bomb" failed in the hook "x": boom');
    expect(after).not.toHaveBeenCalled();
  });

  it('are gathered by onError while the rest run', async () => {
    const errors = [];
    const gathering = setUp().hooks.with({ onError: (error) => errors.push(error) });
    expect(await gathering.collect('x')).toEqual(['after']);
    expect(errors).toMatchObject([{ plugin: 'bomb', cause }]);
  });
});

it('tells the logger of registering, running, failing and removing', async () => {
  const logger = vi.fn();
  const hooks = createHooks({ logger, onError() {} });
  const remove = hooks.on('x', () => Promise.reject('no'), { plugin: 'p' });
  await hooks.call('x');
  remove();
  expect(logger.mock.calls).toEqual(
    ['on', 'run', 'error', 'off'].map((event) => [event, 'x', 'p']),
  );
});

it('adapts a handler that takes a callback', async () => {
  const hooks = createHooks();
  hooks.on(
    'x',
    fromCallback((n, done) => setTimeout(() => (n ? done(null, n * 2) : done(new Error('zero'))))),
  );
  expect(await hooks.first('x', 2)).toBe(4);
  await expect(hooks.first('x', 0)).rejects.toThrow('zero');
});
