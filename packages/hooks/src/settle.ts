/** Runs `work` on each item, `concurrency` at a time, and gives the results in the items' order. */
export async function settle<Item, Result>(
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
