/** Turns a function that ends with a `(error, result)` callback into an async handler. */
export const fromCallback =
  <Args extends unknown[], Result = void>(
    handler: (...args: [...Args, done: (error?: unknown, result?: Result) => void]) => void,
  ) =>
  (...args: Args): Promise<Result> =>
    new Promise((resolve, reject) =>
      handler(...args, (error, result) => (error ? reject(error) : resolve(result as Result))),
    );
