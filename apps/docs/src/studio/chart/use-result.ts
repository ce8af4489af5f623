import { shallowRef, watchEffect, type ShallowRef } from 'vue';
import { describeError } from '../shared/messages';

/** The result of slow work, which starts again when what it reads before its first `await` changes. */
export function useResult<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
): ShallowRef<{ result?: Result; problem?: string }> {
  const state = shallowRef<{ result?: Result; problem?: string }>({});
  watchEffect(async (onCleanup) => {
    const controller = new AbortController();
    onCleanup(() => controller.abort());
    state.value = {};
    const next = await work(controller.signal).then(
      (result) => ({ result }),
      (error) => ({ problem: describeError(error) }),
    );
    if (!controller.signal.aborted) state.value = next;
  });
  return state;
}
