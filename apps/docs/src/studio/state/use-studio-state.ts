import { computed, onMounted, onUnmounted, ref, watch, type Ref } from 'vue';
import { describeError } from '../shared/messages';
import type { Draft } from './draft';
import { createHistory, type History } from './history';
import { recall, remember, useKept } from './keeping';
import { fromFragment, toFragment, type Tab } from './link';
import { data as start } from './start.data';

const NAME = 'huewright-studio';
// Browsers refuse to rewrite the address as often as keys are pressed.
const WRITE_DELAY = 350;

interface Work {
  tab: Ref<Tab>;
  draft: History<Draft>;
  theme: History<string | undefined>;
  /** The fragment last read or written. The work may have moved on since. */
  address?: string;
}

const createWork = (): Work => ({
  tab: ref('palettes'),
  draft: createHistory(start),
  theme: createHistory<string | undefined>(undefined),
});

/** The studio's work, kept in step with the address, and kept while other pages are read. */
export function useStudioState(): Work & { problem: Ref<string> } {
  const work = useKept(NAME, createWork);
  const { tab, draft, theme } = work;
  const problem = ref('');
  const fragment = computed(() =>
    toFragment({ tab: tab.value, draft: draft.present.value, theme: theme.present.value }),
  );
  let timer: number | undefined;

  /** Opening a link is a change like any other, so Undo brings back what it replaced. */
  function open(link: string): void {
    problem.value = '';
    work.address = link;
    try {
      const state = fromFragment(link, start);
      tab.value = state.tab;
      draft.change(state.draft);
      theme.change(state.theme);
    } catch (error) {
      problem.value = `This link is damaged, so it was not opened. ${describeError(error)}`;
    }
  }

  function save(): void {
    const page = location.pathname;
    remember(NAME, fragment.value);
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      if (location.pathname !== page) return;
      history.replaceState(history.state, '', fragment.value);
      work.address = location.hash;
    }, WRITE_DELAY);
  }

  const hasLink = (): boolean => location.hash.includes('=');
  function followAddress(): void {
    if (hasLink()) open(location.hash);
  }

  watch(fragment, () => {
    problem.value = '';
    save();
  });
  onMounted(() => {
    const earlier = recall(NAME);
    if (hasLink() && location.hash !== work.address) open(location.hash);
    else if (work.address !== undefined) save();
    else if (earlier) open(earlier);
    addEventListener('hashchange', followAddress);
  });
  onUnmounted(() => removeEventListener('hashchange', followAddress));
  return { ...work, problem };
}
