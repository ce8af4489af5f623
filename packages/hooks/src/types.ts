import type { Finished } from './finish';
import type { HookError } from './hook-error';

export type Awaitable<Value> = Value | PromiseLike<Value>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- any signature must fit
export type AnyFunction = (...args: any[]) => any;

type Name<Signatures> = keyof Signatures & string;
type Args<Signature> = Signature extends (...args: infer List) => unknown ? List : never;
type Returned<Signature> = Signature extends (...args: never) => infer Value ? Value : never;
type Result<Signature> = Awaited<Returned<Signature>>;
type IsAsync<Signature> = [Extract<Returned<Signature>, PromiseLike<unknown>>] extends [never]
  ? false
  : true;
type Outcome<Signature, Value> = IsAsync<Signature> extends true ? Promise<Value> : Value;
type Accepted<Signature, Value> = IsAsync<Signature> extends true ? Awaitable<Value> : Value;

type SyncName<Signatures> = {
  [Key in Name<Signatures>]: IsAsync<Signatures[Key]> extends true ? never : Key;
}[Name<Signatures>];

type Scoped<Signatures, Prefix extends string> = {
  [
    Key in keyof Signatures as Key extends `${Prefix}:${infer Rest}`
      ? Rest
      : string extends Key
        ? Key
        : never
  ]: Signatures[Key];
};

// A `void` hook ignores any result but a promise, which a plain `void` would let through.
type NoPromise = void | null | string | number | boolean | (object & { then?: never });

type HandlerResult<Signature> = [Result<Signature>] extends [void]
  ? NoPromise
  : | Result<Signature>
    | (Args<Signature>[0] extends Result<Signature> ? Finished<Args<Signature>[0]> : never);

/** A handler of an async hook may be sync or async; one of a sync hook must be sync. */
export type Handler<Signature> = (
  ...args: Args<Signature>
) => Accepted<Signature, HandlerResult<Signature>>;

/** What a handler returns to `around`. It is given the error, if there was one. */
export type Cleanup = (error?: unknown) => unknown;

export interface HandlerOptions {
  /** Higher runs first, and equals run in the order of registering. 0 by default. */
  priority?: number;
  once?: boolean;
  /** Milliseconds that this handler may take. */
  timeout?: number;
  /** The name that errors give for this handler. */
  plugin?: string;
}

export interface Registration extends HandlerOptions {
  hook: string;
  handler: AnyFunction;
}

export interface CallOptions {
  /** Gathers errors while the other handlers run. Without it, the first error stops the call. */
  onError?: (error: HookError) => void;
  /** Milliseconds that each handler may take. One that is late fails, but its work is not stopped. */
  timeout?: number;
  /** Makes a call of an async hook wait until the queued calls before it have finished, so a handler must not await such a call of its own hook. */
  queued?: boolean;
}

export interface HooksOptions<HookName extends string = string> extends CallOptions {
  /** The only names allowed, so that a typo throws. */
  names?: readonly HookName[];
  /** Told of each handler that is added, removed, run or failed. */
  logger?: (event: 'on' | 'off' | 'run' | 'error', hook: string, plugin?: string) => void;
}

/** Types are gone at run time, so the hooks that return no promise must be listed in `sync`. */
export type CreateHooksArguments<Signatures> = [SyncName<Signatures>] extends [never]
  ? [options?: HooksOptions<Name<Signatures>> & { sync?: Record<Name<Signatures>, boolean> }]
  : [options: HooksOptions<Name<Signatures>> & { sync: Record<SyncName<Signatures>, true> }];

export interface Plugin<Signatures> {
  name: string;
  priority?: number;
  hooks: { [Key in keyof Signatures]?: Handler<Signatures[Key]> };
}

export type Pluggable<Signatures> =
  | Plugin<Signatures>
  | ((hooks: Hooks<Signatures>) => Pluggable<Signatures>)
  | readonly Pluggable<Signatures>[];

export interface Hooks<S> {
  /** Registers a handler, and returns its remover. */
  on<K extends Name<S>>(name: K, handler: Handler<S[K]>, options?: HandlerOptions): () => void;
  /** Registers a handler for one call. */
  once<K extends Name<S>>(name: K, handler: Handler<S[K]>, options?: HandlerOptions): () => void;
  off<K extends Name<S>>(name: K, handler: Handler<S[K]>): void;
  has(name: Name<S>): boolean;
  /** The handlers of one hook in running order, or of every hook. */
  list(name?: Name<S>): Registration[];
  /** Removes the handlers of one hook, or of every hook. */
  clear(name?: Name<S>): void;

  /** Adds plugins, all or none, and returns their remover. A name in use is an error. */
  use(plugins: Pluggable<S>): () => void;
  unuse(pluginName: string): void;
  /** The names of the plugins in use. */
  plugins(): string[];

  /** The hooks named `prefix:…`, by their short names. */
  scope<Prefix extends string>(prefix: Prefix): Hooks<Scoped<S, Prefix>>;
  /** The same hooks, called with other options. */
  with(options: CallOptions): Hooks<S>;

  /** Runs the handlers in series. */
  call<K extends Name<S>>(name: K, ...args: Args<S[K]>): Outcome<S[K], void>;
  /** Starts every handler at once, and settles them all. */
  parallel<K extends Name<S>>(
    name: K,
    ...args: Args<S[K]>
  ): Promise<PromiseSettledResult<Result<S[K]>>[]>;
  /** Passes the first argument from handler to handler. One that returns nothing leaves it be. */
  waterfall<K extends Name<S>>(
    name: K,
    ...args: Args<S[K]>
  ): Outcome<S[K], { value: Args<S[K]>[0]; history: Args<S[K]>[0][] }>;
  /** Stops at the first result that is not `undefined`. */
  first<K extends Name<S>>(name: K, ...args: Args<S[K]>): Outcome<S[K], Result<S[K]> | undefined>;
  /** Runs the handlers in series, and gives every result. */
  collect<K extends Name<S>>(name: K, ...args: Args<S[K]>): Outcome<S[K], Result<S[K]>[]>;
  /** Stops at the first handler that returns `false`, and gives its registration. */
  veto<K extends Name<S>>(name: K, ...args: Args<S[K]>): Outcome<S[K], Registration | undefined>;
  /**
   * Runs the handlers, then `work`, then the clean-ups of those that completed, in reverse. A handler
   * that completes after its timeout is cleaned up then, and only `onError` and `logger` hear if that fails.
   */
  around<K extends Name<S>, Value>(
    name: K,
    work: () => Accepted<S[K], Value>,
    ...args: Args<S[K]>
  ): Outcome<S[K], Value>;
}
