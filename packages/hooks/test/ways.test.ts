import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createHooks, finish } from '../src';

const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

function hooksWith(handlers, options) {
  const hooks = createHooks(options);
  handlers.forEach((handler, i) => hooks.on('x', handler, { plugin: `p${i}` }));
  return hooks;
}

async function settled(promise) {
  const outcome = promise.catch((error) => error);
  await vi.runAllTimersAsync();
  return outcome;
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it('call waits for each handler before it starts the next', async () => {
  const log = [];
  await settled(hooksWith([() => after(9).then(() => log.push(1)), () => log.push(2)]).call('x'));
  expect(log).toEqual([1, 2]);
});

it('parallel starts every handler at once, and settles them in order', async () => {
  const last = vi.fn(() => 3);
  const pending = hooksWith([() => after(9, 1), () => JSON.parse('{'), last]).parallel('x');
  expect(last).toHaveBeenCalled();
  expect(await settled(pending)).toMatchObject([
    { status: 'fulfilled', value: 1 },
    { status: 'rejected', reason: { hook: 'x', plugin: 'p1' } },
    { status: 'fulfilled', value: 3 },
  ]);
});

describe.each([true, false])('with sync %s', (sync) => {
  const options = { sync: { x: sync } };

  it('waterfall passes a value along, and keeps its history', async () => {
    const hooks = hooksWith([(n, by) => n * by, () => {}, (n) => n - 6, (n) => n + 1], options);
    expect(await hooks.waterfall('x', 2, 3)).toEqual({ value: 1, history: [2, 6, 0, 1] });
  });

  it('waterfall ends early on finish', async () => {
    const hooks = hooksWith([(n) => finish(n + 1), () => 99], options);
    expect(await hooks.waterfall('x', 1)).toEqual({ value: 2, history: [1, 2] });
  });

  it.each([0, '', false, null])('first takes %j as a result', async (value) => {
    const unused = vi.fn();
    expect(await hooksWith([() => {}, () => value, unused], options).first('x')).toBe(value);
    expect(unused).not.toHaveBeenCalled();
  });

  it('collect keeps every result', async () => {
    const hooks = hooksWith([() => true, () => {}, () => 2], options);
    expect(await hooks.collect('x')).toEqual([true, undefined, 2]);
  });

  it('veto stops at the first false, and says whose it was', async () => {
    const unused = vi.fn();
    const hooks = hooksWith([() => {}, () => 0, () => false, unused], options);
    expect(await hooks.veto('x')).toMatchObject({ plugin: 'p2' });
    expect(unused).not.toHaveBeenCalled();
    expect(await hooksWith([() => true], options).veto('x')).toBeUndefined();
  });
});

describe('queued calls', () => {
  it('finish in order, where others would overtake', async () => {
    for (const [queued, order] of [
      [true, [9, 1]],
      [false, [1, 9]],
    ]) {
      const log = [];
      const hooks = hooksWith([(ms) => after(ms).then(() => log.push(ms))], { queued });
      await settled(Promise.all([hooks.call('x', 9), hooks.call('x', 1)]));
      expect(log).toEqual(order);
    }
  });

  it('go on after one has failed', async () => {
    const hooks = hooksWith([JSON.parse]).with({ queued: true });
    const calls = await Promise.allSettled([hooks.first('x', '{'), hooks.first('x', '1')]);
    expect(calls).toMatchObject([{ status: 'rejected' }, { value: 1 }]);
  });
});

describe('a timeout', () => {
  it('fails a slow handler by name', async () => {
    const error = await settled(hooksWith([() => after(50)], { timeout: 10 }).call('x'));
    expect(error.message).toBe('The plugin "p0" failed in the hook "x": It took over 10 ms.');
  });

  it("counts for each handler alone, and yields to the handler's own", async () => {
    const hooks = hooksWith([() => after(8, 1), () => after(8, 2)], { timeout: 10 });
    hooks.on('x', () => after(50, 3), { timeout: Infinity });
    expect(await settled(hooks.collect('x'))).toEqual([1, 2, 3]);
  });

  it('leaves no timer behind, after a result or an error', async () => {
    await hooksWith([async () => {}, () => Promise.reject('no')], { timeout: 1e6 }).parallel('x');
    expect(vi.getTimerCount()).toBe(0);
  });
});

it('parallel tells onError of each failure, and still settles them all', async () => {
  const onError = vi.fn();
  const hooks = hooksWith([() => Promise.reject(new Error('boom')), () => 1], { onError });
  const [failed, passed] = await hooks.parallel('x');
  expect([failed.reason.plugin, passed.value]).toEqual(['p0', 1]);
  expect(onError.mock.calls).toEqual([[failed.reason]]);
});
