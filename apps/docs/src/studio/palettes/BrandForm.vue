<script setup lang="ts">
import type { Diagnostic } from '@huewright/diagnostics';
import { computed, ref, watch } from 'vue';
import { readColours } from '../input/read-colours';
import { describeError, describeProblems } from '../shared/messages';
import { useJob } from '../shared/use-job';
import { valueOf } from '../shared/value-of';
import type { Draft } from '../state/draft';
import { brandOf, countFor, MOST_IN_STYLE, toGenerateOptions, withGenerated } from './brand';
import PageColours from './PageColours.vue';

const { draft } = defineProps<{ draft: Draft }>();
const emit = defineEmits<{ change: [draft: Draft, field?: string]; generate: [] }>();

const { progress, run, stop } = useJob('generate');
const problem = ref('');
const brand = computed(() => brandOf(draft));
const counts = computed(() => [...Array(MOST_IN_STYLE[draft.style] + 1).keys()].slice(2));
const doubts = computed(() => {
  const warnings: Diagnostic[] = [];
  if (brand.value.length > 0) readColours(draft.brand, (warning) => warnings.push(warning));
  return describeProblems(warnings);
});

// A result for settings that have since changed would overwrite newer work.
watch(
  () => JSON.stringify({ ...draft, name: '', steps: {} }),
  () => {
    problem.value = '';
    if (progress.value !== undefined) stop();
  },
);

const setBrand = (text: string): void => emit('change', { ...draft, brand: text }, 'brand');

async function generate(seed: number): Promise<void> {
  problem.value = '';
  try {
    const made = await run(toGenerateOptions(draft, seed));
    emit('change', withGenerated(draft, seed, made));
    emit('generate');
  } catch (error) {
    problem.value = describeError(error);
  }
}
</script>

<template>
  <form @submit.prevent="generate(draft.seed)">
    <div class="fields">
      <label>
        <span class="label">Brand colours</span>
        <input
          class="field mono"
          :value="draft.brand"
          spellcheck="false"
          autocapitalize="off"
          @input="setBrand(valueOf($event))"
        />
      </label>
      <label>
        <span class="label">Categories</span>
        <select
          class="field"
          :value="countFor(draft)"
          @change="emit('change', { ...draft, count: +valueOf($event) })"
        >
          <option v-for="count in counts" :key="count">{{ count }}</option>
        </select>
      </label>
    </div>
    <div class="chips">
      <input
        v-for="(colour, i) in brand"
        :key="i"
        type="color"
        :value="colour"
        :aria-label="`Pick brand colour ${i + 1}`"
        @input="setBrand(brand.with(i, valueOf($event)).join(', '))"
      />
      <span class="note">One or more, with commas between.</span>
    </div>
    <p class="note caution" role="status">{{ doubts }}</p>
    <label class="tick">
      <input
        type="checkbox"
        :checked="draft.style === 'bright'"
        @change="
          emit('change', { ...draft, style: draft.style === 'bright' ? 'default' : 'bright' })
        "
      />
      Bright colours that readers can name
    </label>
    <p v-if="draft.style === 'bright'" class="note">
      Up to 8. On a light page those after the fifth are pale, so the palette is graded for bars,
      areas and maps.
    </p>
    <PageColours :draft @change="emit('change', $event)" />
    <div class="buttons">
      <button class="button primary">Generate</button>
      <button type="button" class="button" @click="generate(draft.seed + 1)">Try another</button>
      <button v-if="progress !== undefined" type="button" class="button" @click="stop">Stop</button>
    </div>
    <progress v-if="progress !== undefined" :value="progress" aria-label="Generating" />
    <p class="note problem" role="alert">{{ problem }}</p>
  </form>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 1fr 76px;
  gap: 10px;
}

.chips {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  align-items: center;
  margin-top: 8px;
}

.chips input {
  width: 24px;
  height: 24px;
}

.chips .note {
  margin: 0;
}

progress {
  width: 100%;
}
</style>
