<script setup lang="ts">
import type { PaletteType } from '@huewright/tokens';
import { computed, ref } from 'vue';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import ModeChoice from '../controls/ModeChoice.vue';
import VisionChoice from '../controls/VisionChoice.vue';
import { mode } from '../page/viewing';
import { data } from './scores.data';
import ScoreTable from './ScoreTable.vue';

const {
  type,
  counts,
  usual = 0,
} = defineProps<{
  type: PaletteType;
  /** For categorical palettes: the numbers of colours to choose among, and the one to start at. */
  counts?: number[];
  usual?: number;
}>();

const count = ref(usual);
const scores = computed(() =>
  type === 'categorical' ? data[mode.value][type][count.value] : data[mode.value][type],
);
const label = computed(
  () => `Scores of ${type} palettes${counts ? ` at ${count.value} colours` : ''}`,
);
</script>

<template>
  <div v-if="counts" class="control-bar">
    <ChoiceGroup v-model="count" label="Colours taken" :options="counts" />
    <ModeChoice />
    <VisionChoice />
  </div>
  <ScoreTable v-if="scores" :scores :label />
</template>
