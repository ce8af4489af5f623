<script setup lang="ts">
import { valueOf } from '../shared/value-of';
import { typesOf, type Draft } from '../state/draft';

const { draft } = defineProps<{ draft: Draft }>();
const emit = defineEmits<{ change: [draft: Draft, field?: string] }>();
</script>

<template>
  <label>
    <span class="label">Name</span>
    <input
      class="field"
      :value="draft.name"
      @input="emit('change', { ...draft, name: valueOf($event) }, 'name')"
    />
  </label>
  <label v-if="typesOf(draft).includes('categorical')" class="tick">
    <input
      type="checkbox"
      :checked="draft.labels"
      @change="emit('change', { ...draft, labels: !draft.labels })"
    />
    Add a shade of each category for text
  </label>
</template>
