import { ref, watch, type Ref } from 'vue';
import { readColour } from '../input/read-colours';
import { describeError } from '../shared/messages';

/**
 * For fields that each hold one colour. `take` gives the hex of what was typed. For what is no
 * colour it gives nothing and sets `problem`, which lasts until `shown` changes.
 */
export function useColourField(shown: () => unknown): {
  problem: Ref<string>;
  take(event: Event): string | undefined;
} {
  const problem = ref('');
  watch(shown, () => (problem.value = ''));

  function take({ target }: Event): string | undefined {
    const field = target as HTMLInputElement;
    problem.value = '';
    try {
      field.value = readColour(field.value.trim());
      return field.value;
    } catch (error) {
      problem.value = describeError(error);
      field.value = field.defaultValue;
      return undefined;
    }
  }
  return { problem, take };
}
