<script setup lang="ts">
import { nextTick, onMounted, useTemplateRef, watch } from 'vue';
import DropZone from '../shared/DropZone.vue';
import UndoButtons from '../UndoButtons.vue';
import ChartReport from './ChartReport.vue';
import ChartInvitation from './start/ChartInvitation.vue';
import ChartPicker from './start/ChartPicker.vue';
import { useOffer } from './start/use-offer';
import { useChart } from './use-chart';

const { chart, isReading, problem, open, standOn } = useChart();
const offer = useOffer();
const title = useTemplateRef<HTMLElement>('title');

onMounted(() => {
  if (offer.value) void open(offer.value);
  offer.value = undefined;
});

// The control that was used may have gone with what it stood in.
watch(chart, async () => {
  await nextTick();
  if (document.activeElement === document.body) title.value?.focus({ preventScroll: true });
});
</script>

<template>
  <DropZone @files="open">
    <p class="note problem" role="alert">{{ problem }}</p>
    <p class="note reading" role="status" :aria-busy="isReading">
      {{ isReading ? 'Reading the chart…' : '' }}
    </p>
    <template v-if="chart">
      <div class="heading">
        <h2 ref="title" tabindex="-1">{{ isReading ? '…' : chart.file.name }}</h2>
        <div class="buttons">
          <ChartPicker is-quiet @pick="open" />
          <UndoButtons :history="chart.corrected" />
        </div>
      </div>
      <ChartReport v-if="!isReading" :key="chart.id" :chart @background="standOn" />
    </template>
    <ChartInvitation v-else @pick="open" />
  </DropZone>
</template>

<style scoped>
.vp-doc .studio :is(.problem, .reading):not(:empty) {
  margin: 0 0 16px;
  font-size: 15px;
}
</style>
