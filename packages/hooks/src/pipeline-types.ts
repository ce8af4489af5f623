import type { Finished } from './finish';
import type { Awaitable } from './types';

type Merge<Context, Added> = [Context] extends [never]
  ? never
  : [Added] extends [never]
    ? never
    : {
        [Key in keyof (Omit<Context, keyof Added> & Added)]: (Omit<Context, keyof Added> &
          Added)[Key];
      };

type Kept<Result> = Exclude<Awaited<Result>, Finished<unknown>>;
type Ended<Result> =
  Awaited<Result> extends infer Value
    ? Value extends Finished<infer Final>
      ? Final
      : never
    : never;

type WithStep<Input, Context, Early, Name extends string, Result> = Pipeline<
  Input,
  [Kept<Result>] extends [never] ? never : Merge<Context, Record<Name, Kept<Result>>>,
  Early | Ended<Result>
>;

/** Sees each step of its pipeline and of those nested in it. `result` is given after the step. */
export type StepObserver<Input> = (
  step: string,
  context: Input & Record<string, unknown>,
  result?: unknown,
) => unknown;

export interface Runnable<Input, Output> {
  /** Resolves to the context, or to the value that ended the run. */
  run: (input: Input) => Promise<Output>;
  /** Runs at most `concurrency` inputs at a time. The results are in the order of the inputs. */
  runAll: (
    inputs: Iterable<Input>,
    concurrency?: number,
  ) => Promise<PromiseSettledResult<Output>[]>;
}

/** Each method returns a new pipeline. `Early` is what steps may end it with through `finish`. */
export interface Pipeline<Input, Context = Input, Early = never> extends Runnable<
  Input,
  Context | Early
> {
  /** Adds a step, whose result later steps find in the context under `name`. */
  step<Name extends string, Result>(
    name: Name,
    work: (context: Context) => Result,
  ): WithStep<Input, Context, Early, Name, Result>;
  /** Adds the last step, whose result is that of the run. */
  terminal<Result>(
    name: string,
    work: (context: Context) => Result,
  ): Runnable<Input, Awaited<Result> | Early>;
  /** Runs another pipeline on this context, and keeps what it adds. */
  use<Needs, Gives, Ends>(
    other: Pipeline<Needs, Gives, Ends> & ([Context] extends [Needs] ? unknown : never),
  ): Pipeline<Input, Merge<Context, Gives>, Early | Ends>;
  /** Repeats `body` as long as `test` holds, testing first. */
  while<Needs, Gives, Ends>(
    test: (context: Context) => Awaitable<boolean>,
    body: Pipeline<Needs, Gives, Ends> & ([Context] extends [Needs] ? unknown : never),
  ): Pipeline<Input, Merge<Context, Partial<Omit<Gives, keyof Context>>>, Early | Ends>;
  /** Repeats `body` until `test` holds, testing afterwards. */
  until<Needs, Gives, Ends>(
    test: (context: Merge<Context, Gives>) => Awaitable<boolean>,
    body: Pipeline<Needs, Gives, Ends> & ([Context] extends [Needs] ? unknown : never),
  ): Pipeline<Input, Merge<Context, Gives>, Early | Ends>;
  /** Runs `branch` on each of several parts, and rejoins the settled results under `name`. */
  split<Name extends string, Part, Output, Result>(
    name: Name,
    parts: (context: Context) => Awaitable<Iterable<NoInfer<Part>>>,
    branch: Runnable<Part, Output>,
    rejoin: (results: PromiseSettledResult<Output>[], context: Context) => Result,
    concurrency?: number,
  ): WithStep<Input, Context, Early, Name, Result>;
  /** Sees each step's name and context before it runs, in nested pipelines too. */
  before(observer: StepObserver<Input>): Pipeline<Input, Context, Early>;
  /** Sees the same afterwards, with the step's result. */
  after(observer: StepObserver<Input>): Pipeline<Input, Context, Early>;
  /** Runs before the first step of each run. */
  setup(work: (input: Input) => unknown): Pipeline<Input, Context, Early>;
  /** Runs when each run ends, however it ends, the last added first. It is given the context so far, and any error. */
  teardown(
    work: (context: Input & Partial<Context>, error?: unknown) => unknown,
  ): Pipeline<Input, Context, Early>;
}
