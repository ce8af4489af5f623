import type { Diagnostic, Report } from '@huewright/diagnostics';
import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import { describeError, describeProblems, listOf } from '../shared/messages';
import type { Draft } from '../state/draft';
import { firstOfEachType, modesAfter, modesTaking, withFound, type Found } from './found';

/** Something to read palettes from. Its name, if it is a file, starts its errors. */
export interface Input {
  name?: string;
  read(report: Report): Found[] | Promise<Found[]>;
}

interface Loader {
  /** Every palette of the last inputs, of which only the first of each type was loaded. */
  all: Ref<Found[]>;
  outcome: ComputedRef<string>;
  problem: Ref<string>;
  /** Loads all of the inputs or, after an error, none. */
  load(inputs: Input[], options?: { keepList: boolean }): Promise<void>;
}

function describeLoad(draft: Draft, found: Found): string {
  const inUse = modesAfter(draft, found);
  const [first, second] = modesTaking(draft, found).filter((mode) => inUse.includes(mode));
  if (!second) return `${found.label} (${first} mode)`;
  const isForBoth = found.colours.light && found.colours.dark;
  return isForBoth ? found.label : `${found.label} (both modes, which need as many colours)`;
}

export function useLoader(
  current: () => Draft,
  change: (draft: Draft, hasWarnings: boolean) => void,
): Loader {
  const all = shallowRef<Found[]>([]);
  const loaded = shallowRef<{ draft: Draft; message: string }>();
  const problem = ref('');
  watch(current, () => (problem.value = ''));

  // The message stands only while the palettes are the ones that it speaks of.
  const outcome = computed(() => {
    const { draft, message = '' } = loaded.value ?? {};
    return JSON.stringify(draft?.palettes) === JSON.stringify(current().palettes) ? message : '';
  });

  const load: Loader['load'] = async (inputs, options) => {
    problem.value = '';
    loaded.value = undefined;
    if (!options?.keepList) all.value = [];
    const warnings = new Map<string, Diagnostic>();
    const report: Report = (warning) => void warnings.set(warning.message, warning);
    const labels: string[] = [];
    let draft = current();
    for (const { name, read } of inputs) {
      try {
        const found = await read(report);
        if (!options?.keepList) all.value = [...all.value, ...found];
        for (const palette of firstOfEachType(found)) {
          labels.push(describeLoad(draft, palette));
          draft = withFound(draft, palette, report);
        }
      } catch (error) {
        problem.value = (name ? `${name} was not loaded.\n` : '') + describeError(error);
        return;
      }
    }
    const message = `Loaded ${listOf(labels)}.\n${describeProblems([...warnings.values()])}`;
    loaded.value = { draft, message: message.trim() };
    change(draft, warnings.size > 0);
  };
  return { all, outcome, problem, load };
}
