<script setup lang="ts">
import { range, sort, union } from 'd3';
import { computed } from 'vue';
import type { RampType } from '../state/draft';

const USUAL = range(3, 22);

const { whole } = defineProps<{ type: RampType; /** The ramp's own length. */ whole: number }>();
const steps = defineModel<number>({ required: true });

const counts = computed(() => sort(union(USUAL, [whole, steps.value])));
</script>

<template>
  <label>
    Steps
    <select v-model="steps" class="field" :aria-label="`Steps of the ${type} ramp`">
      <option v-for="count in counts" :key="count" :value="count">{{ count }}</option>
    </select>
  </label>
</template>

<style scoped>
label {
  display: flex;
  gap: 8px;
  align-items: center;
  color: var(--quiet);
  font-size: 13px;
}

.studio label select.field {
  width: auto;
  height: 28px;
  padding: 0 6px;
}
</style>
