import { describe, expectTypeOf, it } from 'vitest';
import { createHooks, finish, fromCallback, pipeline, type Cleanup } from '../src';

interface Signatures {
  start(port: number): void;
  price(total: number, code: string): number | undefined;
  load(id: string): Promise<string | undefined>;
  open(): Promise<Cleanup | void>;
  'file:saved'(path: string): void | Promise<void>;
}

const hooks = createHooks<Signatures>({ sync: { start: true, price: true } });

describe('hooks', () => {
  it('infer arguments, and refuse wrong names and arguments', () => {
    hooks.on('price', (total, code) => {
      expectTypeOf([total, code] as const).toEqualTypeOf<readonly [number, string]>();
      return finish(total);
    });
    // @ts-expect-error no such hook
    hooks.on('strat', () => {});
    // @ts-expect-error the port is a number
    hooks.call('start', '80');
    // @ts-expect-error the result is text
    hooks.on('load', () => 1);
  });

  it('give a promise only for an async hook', () => {
    expectTypeOf(hooks.call('start', 80)).toEqualTypeOf<void>();
    expectTypeOf(hooks.first('load', 'a')).toEqualTypeOf<Promise<string | undefined>>();
    expectTypeOf(hooks.collect('price', 1, 'a')).toEqualTypeOf<(number | undefined)[]>();
    expectTypeOf(hooks.waterfall('price', 1, 'a').value).toEqualTypeOf<number>();
    expectTypeOf(hooks.around('open', async () => 1)).toEqualTypeOf<Promise<number>>();
    expectTypeOf(hooks.parallel('load', 'a')).resolves.toEqualTypeOf<
      PromiseSettledResult<string | undefined>[]
    >();
  });

  it('refuse an async handler on a sync hook, and take either on an async one', () => {
    // @ts-expect-error start is sync
    hooks.on('start', async () => {});
    hooks.on('start', (port) => console.log(port));
    hooks.on('start', (port) => [0].push(port));
    hooks.on('file:saved', (path) => [''].push(path));
    hooks.on('load', (id) => id);
    hooks.on('load', async (id) => id);
    hooks.on('open', () => (error) => console.log(error));
    hooks.on(
      'load',
      fromCallback((id: string, done: (error: unknown, text?: string) => void) => done(null, id)),
    );
  });

  it('must be told of exactly the sync hooks', () => {
    // @ts-expect-error both are missing
    createHooks<Signatures>();
    // @ts-expect-error price is missing
    createHooks<Signatures>({ sync: { start: true } });
    // @ts-expect-error load is async
    createHooks<Signatures>({ sync: { start: true, price: true, load: true } });
    createHooks<Pick<Signatures, 'load'>>();
  });

  it('are typed in scopes and plugins', () => {
    hooks.scope('file').on('saved', (path) => void expectTypeOf(path).toBeString());
    // @ts-expect-error load is outside the scope
    hooks.scope('file').call('load', 'a');
    hooks.use([() => ({ name: 'a', hooks: { start: (port: number) => console.log(port) } })]);
    // @ts-expect-error no such hook
    hooks.use({ name: 'b', hooks: { stop() {} } });
  });
});

describe('a pipeline', () => {
  const sized = pipeline<{ text: string }>().step('size', async ({ text }) => text.length);

  it("adds each step's result to the context type", () => {
    expectTypeOf(sized.run).returns.resolves.toEqualTypeOf<{ text: string; size: number }>();
    // @ts-expect-error a step sees only earlier ones
    sized.step('a', ({ b }) => b).step('b', () => 1);
    // @ts-expect-error the input lacks its text
    void sized.run({});
  });

  it('takes the new type of a name that is used again', () => {
    const { run } = sized.step('text', () => true);
    expectTypeOf(run).returns.resolves.toEqualTypeOf<{ text: boolean; size: number }>();
  });

  it('ends with a terminal step or an early result', () => {
    const steps = sized
      .step('half', ({ size }) => (size ? size / 2 : finish(null)))
      .terminal('label', ({ half }) => half.toFixed());
    expectTypeOf(steps.run).returns.resolves.toEqualTypeOf<string | null>();
    expectTypeOf(steps).not.toHaveProperty('step');
  });

  it('composes only with a pipeline whose needs it meets', () => {
    const even = pipeline<{ size: number }>().step('even', ({ size }) => size % 2 === 0);
    sized.use(even).step('both', (context) => {
      expectTypeOf(context).toEqualTypeOf<{ text: string; size: number; even: boolean }>();
    });
    // @ts-expect-error nothing gives size
    pipeline<{ text: string }>().use(even);
    sized.until(({ even }) => even, even).step('a', ({ even }) => expectTypeOf(even).toBeBoolean());
    sized
      .while(({ size }) => size > 0, even)
      .step('a', ({ even }) => expectTypeOf(even).toEqualTypeOf<boolean | undefined>());
  });

  it('rejoins the settled results of its branch', () => {
    const { run } = pipeline<{ texts: string[] }>().split(
      'total',
      ({ texts }) => texts.map((text) => ({ text })),
      sized,
      (results) => results.map((result) => (result.status === 'fulfilled' ? result.value.size : 0)),
    );
    expectTypeOf(run).returns.resolves.toEqualTypeOf<{ texts: string[]; total: number[] }>();
  });
});
