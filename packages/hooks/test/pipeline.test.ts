import { describe, expect, it, vi } from 'vitest';
import { finish, pipeline } from '../src';

const increment = pipeline().step('n', ({ n }) => n + 1);
const fail = (message) => () => Promise.reject(new Error(message));

it("adds each step's result to the context, and leaves the input alone", async () => {
  const input = Object.freeze({ n: 2 });
  const steps = pipeline()
    .step('double', async ({ n }) => n * 2)
    .step('sum', ({ n, double }) => n + double);
  expect(await steps.run(input)).toEqual({ n: 2, double: 4, sum: 6 });
});

it('leaves a pipeline as it was when another is built from it', async () => {
  increment.step('extra', () => 1);
  expect(await increment.run({ n: 0 })).toEqual({ n: 1 });
});

it("gives a terminal step's result", async () => {
  expect(await increment.terminal('text', ({ n }) => `${n}`).run({ n: 0 })).toBe('1');
});

it('ends at a step that finishes, however deeply it is nested', async () => {
  const unused = vi.fn();
  const stop = increment.step('stop', ({ n }) => n === 3 && finish('three'));
  const steps = pipeline()
    .use(pipeline().while(() => true, stop))
    .step('unused', unused);
  expect(await steps.run({ n: 0 })).toBe('three');
  expect(unused).not.toHaveBeenCalled();
});

it('tests before the body in while, and after it in until', async () => {
  const whileSmall = pipeline().while(async ({ n }) => n < 3, increment);
  const untilLarge = pipeline().until(({ n }) => n >= 3, increment);
  expect(await whileSmall.run({ n: 0 })).toEqual({ n: 3 });
  expect(await whileSmall.run({ n: 5 })).toEqual({ n: 5 });
  expect(await untilLarge.run({ n: 0 })).toEqual({ n: 3 });
  expect(await untilLarge.run({ n: 5 })).toEqual({ n: 6 });
});

it('splits, and rejoins over settled results', async () => {
  const parse = pipeline().terminal('parse', ({ text }) => JSON.parse(text));
  const steps = pipeline().split(
    'values',
    ({ texts }) => texts.map((text) => ({ text })),
    parse,
    (results, { fallback }) => results.map(({ value }) => value ?? fallback),
  );
  expect((await steps.run({ texts: ['1', '{', '3'], fallback: 0 })).values).toEqual([1, 0, 3]);
});

it('passes before and after hooks down to nested pipelines', async () => {
  const log = [];
  const observed = (name, steps) =>
    steps
      .before((step, { n }) => log.push(`${name} before ${step} ${n}`))
      .after((step, _, result) => log.push(`${name} after ${step} ${result}`));
  const outer = pipeline()
    .use(observed('inner', increment))
    .split(
      'count',
      () => [{ n: 7 }],
      increment,
      (results) => results.length,
    );
  await observed('outer', outer).run({ n: 0 });
  expect(log).toEqual([
    'outer before n 0',
    'inner before n 0',
    'inner after n 1',
    'outer after n 1',
    'outer before count 1',
    'outer before n 7',
    'outer after n 8',
    'outer after count 1',
  ]);
});

describe('setup and teardown', () => {
  it('surround the steps, the teardowns in reverse', async () => {
    const log = [];
    const steps = increment
      .teardown(({ n }) => log.push(`last ${n}`))
      .teardown(({ n }) => log.push(`first ${n}`))
      .setup(({ n }) => log.push(`setup ${n}`));
    await steps.run({ n: 0 });
    expect(log).toEqual(['setup 0', 'first 1', 'last 1']);
  });

  it('tear down after an error, with the context so far', async () => {
    const teardown = vi.fn();
    const steps = increment.step('bad', fail('boom')).teardown(teardown);
    await expect(steps.run({ n: 0 })).rejects.toThrow('boom');
    expect(teardown).toHaveBeenCalledWith({ n: 1 }, new Error('boom'));
  });

  it("keep a step's error when a teardown fails too", async () => {
    const steps = pipeline().step('bad', fail('boom')).teardown(fail('stuck'));
    await expect(steps.run({})).rejects.toThrow('Error: boom\nError: stuck');
  });
});

describe('runAll', () => {
  it('runs so many at a time, and settles in the order of the inputs', async () => {
    let running = 0;
    let most = 0;
    const steps = pipeline().terminal('wait', async ({ turns }) => {
      if (turns === 0) throw new Error('none');
      most = Math.max(most, ++running);
      for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
      running--;
      return turns;
    });
    const inputs = [9, 1, 0, 2, 3].map((turns) => ({ turns }));
    const results = await steps.runAll(inputs, 2);
    expect(results.map(({ value, reason }) => value ?? reason.message)).toEqual([
      9,
      1,
      'none',
      2,
      3,
    ]);
    expect(most).toBe(2);
  });

  it.each([0, -1, NaN])('refuses a concurrency of %d', async (concurrency) => {
    await expect(increment.runAll([{ n: 1 }], concurrency)).rejects.toThrow('1 or more');
  });
});

describe.each([
  ['throws', fail('boom')],
  ['finishes early', () => finish('done')],
])('when a nested pipeline %s', (_, end) => {
  const inner = pipeline()
    .step('file', () => 'opened')
    .step('end', end);

  it.each([
    ['use', (outer) => outer.use(inner)],
    ['use within use', (outer) => outer.use(pipeline().use(inner))],
    ['while', (outer) => outer.while(() => true, inner)],
    ['until', (outer) => outer.until(() => true, inner)],
  ])('an outer teardown sees what it had made, through %s', async (_, nest) => {
    const teardown = vi.fn();
    await nest(pipeline().teardown(teardown)).runAll([{ n: 1 }]);
    expect(teardown.mock.calls[0][0]).toEqual({ n: 1, file: 'opened' });
  });
});

it("keeps a branch's context from the outer teardown", async () => {
  const teardown = vi.fn();
  await pipeline()
    .teardown(teardown)
    .split('parts', () => [{ n: 5 }], increment, fail('boom'))
    .runAll([{ n: 1 }]);
  expect(teardown.mock.calls[0][0]).toEqual({ n: 1 });
});
