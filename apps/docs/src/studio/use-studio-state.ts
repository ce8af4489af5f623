import { onMounted, onUnmounted, ref, shallowReactive, watch, type Ref } from 'vue';
import { messageOf } from './draft';
import { fromFragment, toFragment, type StudioState } from './link';
import { data as start } from './start.data';

// Browsers refuse to rewrite the address as often as keys are pressed.
const WRITE_DELAY = 350;

/** The studio's state, kept in step with the address. */
export function useStudioState(): { state: StudioState; problem: Ref<string> } {
  const state = shallowReactive<StudioState>({ tab: 'palettes', draft: start, theme: undefined });
  const problem = ref('');
  let timer: number | undefined;

  function read(): void {
    if (!location.hash.includes('=')) return;
    problem.value = '';
    try {
      Object.assign(state, fromFragment(location.hash, start));
    } catch (error) {
      problem.value = `This link is damaged, so it was not opened. ${messageOf(error)}`;
    }
  }

  watch(state, () => {
    const page = location.pathname;
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      if (location.pathname === page) history.replaceState(history.state, '', toFragment(state));
    }, WRITE_DELAY);
  });
  onMounted(() => {
    read();
    addEventListener('hashchange', read);
  });
  onUnmounted(() => removeEventListener('hashchange', read));
  return { state, problem };
}
