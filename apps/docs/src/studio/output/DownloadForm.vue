<script setup lang="ts">
import { ref, watch } from 'vue';
import { useCopy } from '../../controls/use-copy';
import { describeError, describeProblems, listOf } from '../shared/messages';
import { valueOf } from '../shared/value-of';
import type { Draft } from '../state/draft';
import { toFragment } from '../state/link';
import { FORMAT_GROUPS, type Format } from './formats';
import { save } from './save';
import { setOf } from './set-of';
import { writeFormat } from './write-format';

const { draft } = defineProps<{ draft: Draft }>();
const emit = defineEmits<{ change: [draft: Draft, field?: string] }>();

const format = ref<Format>('css');
const outcome = ref('');
const problem = ref('');
const { notice, copy } = useCopy();

watch([() => draft, format], () => (outcome.value = problem.value = ''));

async function download(): Promise<void> {
  outcome.value = problem.value = '';
  try {
    const { name, bytes, holds, warnings } = await writeFormat(setOf(draft), format.value);
    save(name, bytes);
    const contents = holds.length > 0 ? `, which holds ${listOf(holds)}` : '';
    outcome.value = `Saved ${name}${contents}.\n${describeProblems(warnings)}`.trim();
  } catch (error) {
    problem.value = describeError(error);
  }
}

const copyLink = (): Promise<void> =>
  copy(new URL(toFragment({ tab: 'palettes', draft }), location.href).href);
</script>

<template>
  <form @submit.prevent="download">
    <div class="fields">
      <label>
        <span class="label">Name</span>
        <input
          class="field"
          :value="draft.name"
          @input="emit('change', { ...draft, name: valueOf($event) }, 'name')"
        />
      </label>
      <label>
        <span class="label">Format</span>
        <select v-model="format" class="field">
          <optgroup v-for="(formats, group) in FORMAT_GROUPS" :key="group" :label="group">
            <option v-for="(label, name) in formats" :key="name" :value="name">{{ label }}</option>
          </optgroup>
        </select>
      </label>
    </div>
    <div class="buttons">
      <button class="button">Download</button>
      <button type="button" class="button" aria-live="polite" @click="copyLink">
        {{ notice || 'Copy link' }}
      </button>
    </div>
    <p class="note" role="status">{{ outcome }}</p>
    <p class="note problem" role="alert">{{ problem }}</p>
  </form>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 2fr 3fr;
  gap: 10px;
  margin-bottom: 12px;
}
</style>
