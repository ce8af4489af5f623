import { describeError } from '../shared/messages';

export type Attempt<Value> = { value: Value; problem?: never } | { value?: never; problem: string };

/** A result, or the reason that there is none. */
export function attempt<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    return { problem: describeError(error) };
  }
}
