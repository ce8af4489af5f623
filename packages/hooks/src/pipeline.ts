import { finish, isFinished } from './finish';
import { throwAny } from './hook-error';
import type { Pipeline } from './pipeline-types';
import type { AnyFunction } from './types';

/** The context so far, or the `Finished` value that ended the run. */
type State = object;
interface Observers extends Pick<Plan, 'before' | 'after'> {
  /** Tells the pipelines around this one how far the context has come, for their teardowns. */
  reach?: (context: State) => void;
}
type Stage = (context: State, observers: Observers) => Promise<State>;
type Nested = { plan: Plan };

interface Plan {
  stages: Stage[];
  before: AnyFunction[];
  after: AnyFunction[];
  setup: AnyFunction[];
  teardown: AnyFunction[];
}

async function execute(plan: Plan, context: State, inherited?: Observers): Promise<State> {
  const reach = (reached: State): void => {
    context = reached;
    inherited?.reach?.(reached);
  };
  const observers = {
    reach,
    before: [...(inherited?.before ?? []), ...plan.before],
    after: [...plan.after, ...(inherited?.after ?? [])],
  };
  const errors: unknown[] = [];
  let state = context;
  try {
    for (const setup of plan.setup) await setup(context);
    for (const stage of plan.stages) {
      state = await stage(context, observers);
      if (isFinished(state)) break;
      reach(state);
    }
  } catch (error) {
    errors.push(error);
  }
  for (const teardown of [...plan.teardown].reverse()) {
    try {
      await teardown(context, errors[0]);
    } catch (error) {
      errors.push(error);
    }
  }
  throwAny(errors);
  return state;
}

async function run(plan: Plan, input: State, inherited?: Observers): Promise<unknown> {
  const state = await execute(plan, input, inherited);
  return isFinished(state) ? state.value : state;
}

/** Runs `work` on each item, `concurrency` at a time, and gives the results in the items' order. */
async function settle<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<Result>,
  concurrency = Infinity,
): Promise<PromiseSettledResult<Result>[]> {
  if (!(concurrency >= 1)) throw new RangeError('The concurrency must be 1 or more.');
  const list = [...items];
  const results: PromiseSettledResult<Result>[] = [];
  // The workers share one iterator, so each item is taken once.
  const pending = list.entries();
  await Promise.all(
    list.slice(0, concurrency).map(async () => {
      for (const [i, item] of pending) results[i] = (await Promise.allSettled([work(item)]))[0];
    }),
  );
  return results;
}

const step =
  (name: string, work: (context: State, observers: Observers) => unknown): Stage =>
  async (context, observers) => {
    for (const observe of observers.before) await observe(name, context);
    const result = await work(context, observers);
    const finished = isFinished(result);
    const next = { ...context, [name]: finished ? result.value : result };
    for (const observe of observers.after) await observe(name, next, next[name]);
    return finished ? result : next;
  };

const loop =
  (test: AnyFunction, body: Nested, until: boolean): Stage =>
  async (state, observers) => {
    if (until) state = await execute(body.plan, state, observers);
    while (!isFinished(state) && !(await test(state)) === until)
      state = await execute(body.plan, state, observers);
    return state;
  };

function fromPlan(plan: Plan): unknown {
  const adding =
    <Key extends keyof Plan>(key: Key) =>
    (item: Plan[Key][number]) =>
      fromPlan({ ...plan, [key]: [...plan[key], item] });
  const stage = adding('stages');

  return {
    plan,
    step: (name: string, work: AnyFunction) => stage(step(name, (context) => work(context))),
    terminal: (name: string, work: AnyFunction) =>
      stage(step(name, async (context) => finish(await work(context)))),
    use: (other: Nested) => stage((context, observers) => execute(other.plan, context, observers)),
    while: (test: AnyFunction, body: Nested) => stage(loop(test, body, false)),
    until: (test: AnyFunction, body: Nested) => stage(loop(test, body, true)),
    split: (name: string, parts: AnyFunction, branch: Nested, rejoin: AnyFunction, most?: number) =>
      stage(
        step(name, async (context, { before, after }) => {
          const runPart = (part: State): Promise<unknown> =>
            run(branch.plan, part, { before, after });
          return rejoin(await settle(await parts(context), runPart, most), context);
        }),
      ),
    before: adding('before'),
    after: adding('after'),
    setup: adding('setup'),
    teardown: adding('teardown'),
    run: (input: State) => run(plan, input),
    runAll: (inputs: Iterable<State>, most?: number) =>
      settle(inputs, (input) => run(plan, input), most),
  };
}

/**
 * Starts a pipeline, whose context begins as the object that `run` is given.
 *
 * @example
 * import { pipeline } from 'huewright/hooks';
 *
 * const double = pipeline<{ n: number }>().step('twice', ({ n }) => n * 2);
 * await double.run({ n: 2 }); // => { n: 2, twice: 4 }
 */
export function pipeline<Input extends object = object>(): Pipeline<Input> {
  return fromPlan({
    stages: [],
    before: [],
    after: [],
    setup: [],
    teardown: [],
  }) as Pipeline<Input>;
}
