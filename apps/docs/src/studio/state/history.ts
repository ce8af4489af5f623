import { computed, shallowRef, type ComputedRef } from 'vue';

const MOST_UNDONE = 200;
// After a pause this long, in milliseconds, more typing is a new step.
const PAUSE = 1500;

export interface History<Value> {
  present: ComputedRef<Value>;
  canUndo: ComputedRef<boolean>;
  canRedo: ComputedRef<boolean>;
  /** Quick changes to one `field`, such as the letters of a name, are undone together. */
  change(value: Value, field?: string): void;
  undo(): void;
  redo(): void;
}

export function createHistory<Value>(start: Value): History<Value> {
  const state = shallowRef({ past: [] as Value[], present: start, future: [] as Value[] });
  let last: { field?: string; time: number } | undefined;

  function change(value: Value, field?: string): void {
    const { past, present } = state.value;
    if (JSON.stringify(value) === JSON.stringify(present)) return;
    const goesOn = field && field === last?.field && Date.now() - last.time < PAUSE;
    last = { field, time: Date.now() };
    const earlier = goesOn ? past : [...past, present].slice(-MOST_UNDONE);
    state.value = { past: earlier, present: value, future: [] };
  }

  function moveBy(offset: number): void {
    const { past, present, future } = state.value;
    const all = [...past, present, ...future];
    const at = past.length + offset;
    if (at < 0 || at >= all.length) return;
    last = undefined;
    state.value = { past: all.slice(0, at), present: all[at] as Value, future: all.slice(at + 1) };
  }

  return {
    present: computed(() => state.value.present),
    canUndo: computed(() => state.value.past.length > 0),
    canRedo: computed(() => state.value.future.length > 0),
    change,
    undo: () => moveBy(-1),
    redo: () => moveBy(1),
  };
}
