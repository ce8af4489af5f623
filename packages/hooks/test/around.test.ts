import { describe, expect, it } from 'vitest';
import { createHooks } from '../src';

const fail = (message) => () => {
  throw new Error(message);
};

describe.each([true, false])('around, with sync %s', (sync) => {
  function setUp(...handlers) {
    const log = [];
    const hooks = createHooks({ sync: { x: sync } });
    const opener = (name) => (argument) => {
      log.push(`open ${name} ${argument}`);
      return (error) => log.push(`close ${name} ${error?.cause?.message ?? error?.message}`);
    };
    for (const handler of handlers)
      hooks.on('x', typeof handler === 'string' ? opener(handler) : handler, { once: true });
    const run = async (work) => hooks.around('x', work, 7);
    return { log, run: (work) => run(work).catch((error) => error) };
  }

  it('cleans up in reverse after the work, and gives its result', async () => {
    const { log, run } = setUp('a', () => 'no clean-up', 'b');
    expect(await run(() => log.push('work') && 'result')).toBe('result');
    expect(log).toEqual(['open a 7', 'open b 7', 'work', 'close b undefined', 'close a undefined']);
  });

  it('cleans up exactly the handlers that completed, and tells them of the error', async () => {
    const { log, run } = setUp('a', fail('boom'), 'c');
    expect((await run(() => log.push('work'))).name).toBe('HookError');
    expect(log).toEqual(['open a 7', 'close a boom']);
  });

  it("passes on the work's own error", async () => {
    const { log, run } = setUp('a');
    expect(await run(fail('work'))).toEqual(new Error('work'));
    expect(log.at(-1)).toBe('close a work');
  });

  it('runs the other clean-ups when one fails, and hides neither error', async () => {
    const { log, run } = setUp('a', () => fail('stuck'));
    const { errors } = await run(fail('work'));
    expect(errors).toMatchObject([{ message: 'work' }, { hook: 'x', cause: { message: 'stuck' } }]);
    expect(log.at(-1)).toBe('close a work');
  });
});

it('tells clean-ups of an error that was gathered', async () => {
  const hooks = createHooks({ onError() {} });
  let told;
  hooks.on('x', () => (error) => (told = error));
  hooks.on('x', fail('boom'));
  expect(await hooks.around('x', () => 'result')).toBe('result');
  expect(told.cause.message).toBe('boom');
});

it('waits for async work and async clean-ups', async () => {
  const hooks = createHooks();
  const log = [];
  const later = (entry) => () => new Promise(setImmediate).then(() => log.push(entry));
  hooks.on('x', async () => later('close'));
  await hooks.around('x', later('work'));
  expect(log).toEqual(['work', 'close']);
});

describe('a handler that completes after its timeout', () => {
  async function completeLate(cleanup, options?) {
    const hooks = createHooks({ timeout: 1, ...options });
    let complete;
    hooks.on('x', () => new Promise((resolve) => (complete = resolve)));
    await hooks.around('x', () => {}).catch(() => {});
    complete(cleanup);
    await new Promise(setImmediate);
  }

  it('is cleaned up once, and told of the timeout', async () => {
    const told = [];
    await completeLate((error) => told.push(error.cause.message));
    expect(told).toEqual(['It took over 1 ms.']);
  });

  it('gives the failure of its clean-up to onError, and never leaves it unhandled', async () => {
    const errors = [];
    await completeLate(fail('stuck'), { onError: ({ cause }) => errors.push(cause.message) });
    await completeLate(fail('stuck'));
    expect(errors).toEqual(['It took over 1 ms.', 'stuck']);
  });
});
