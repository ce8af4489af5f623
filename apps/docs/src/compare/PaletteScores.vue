<script setup lang="ts">
import type { PaletteType } from '@huewright/tokens';
import { computed, ref } from 'vue';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import ModeChoice from '../controls/ModeChoice.vue';
import VisionChoice from '../controls/VisionChoice.vue';
import { mode } from '../page/viewing';
import { data } from './scores.data';
import ScoreTable from './ScoreTable.vue';

const { type } = defineProps<{ type: PaletteType }>();

const counts = Object.keys(data.light.categorical).map(Number);
const count = ref(counts.at(-1)!);
const scores = computed(() =>
  type === 'categorical' ? data[mode.value][type][count.value]! : data[mode.value][type],
);
</script>

<template>
  <div v-if="type === 'categorical'" class="control-bar">
    <ChoiceGroup v-model="count" label="Colours taken" :options="counts" />
    <ModeChoice />
    <VisionChoice />
  </div>
  <ScoreTable :scores :label="`Scores of ${type} palettes`" />
</template>
