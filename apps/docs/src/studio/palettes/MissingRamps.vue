<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { MODES } from '../../page/viewing';
import { describeError } from '../shared/messages';
import { useJob } from '../shared/use-job';
import { RAMPS, withColours, type Draft } from '../state/draft';

const { draft } = defineProps<{ draft: Draft }>();
const emit = defineEmits<{ change: [draft: Draft]; leave: [] }>();

const { progress, run, stop } = useJob('generate');
const problem = ref('');
const missing = computed(() => RAMPS.filter((type) => !draft.own.includes(type)));
const first = computed(() => draft.palettes[draft.modes[0]!].categorical[0]!);
watch([first, () => draft.pages], stop);

async function make(): Promise<void> {
  problem.value = '';
  try {
    const made = await run({ brand: first.value, count: 1, backgrounds: draft.pages });
    let next = draft;
    for (const type of missing.value)
      for (const mode of MODES) next = withColours(next, mode, type, made[mode][type]);
    emit('change', next);
    emit('leave');
  } catch (error) {
    problem.value = describeError(error);
  }
}
</script>

<template>
  <div v-if="draft.own.includes('categorical') && missing.length > 0" class="missing">
    <button type="button" class="button" @click="make">Make ramps from {{ first }}</button>
    <progress v-if="progress !== undefined" aria-label="Making ramps" />
    <p class="note">
      A ramp shows amounts, as on a map. This adds a {{ missing.join(' and a ') }} one to your
      palettes.
    </p>
    <p class="note problem" role="alert">{{ problem }}</p>
  </div>
</template>

<style scoped>
.missing {
  margin-top: 32px;
}
</style>
