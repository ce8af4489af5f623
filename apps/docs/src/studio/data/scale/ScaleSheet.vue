<script setup lang="ts">
import { legend } from '@huewright/d3';
import ChartFrame from '../../../controls/ChartFrame.vue';
import { save, stemOf } from '../../output/save';
import PageSheet from '../../shared/PageSheet.vue';
import { drawHistogram } from './histogram';
import type { Plan } from './plan';
import ShareTable from './ShareTable.vue';

const { plan } = defineProps<{ plan: Plan; page: string }>();

const legendOf = (width?: number): string => legend(plan.scale, { title: plan.column.name, width });
const drawBars = (root: HTMLElement): void => drawHistogram(root, plan, 'large');

// The legend escapes the user's text.
function drawLegend(root: HTMLElement): void {
  root.innerHTML = legendOf(Math.min(root.clientWidth, 420));
}
</script>

<template>
  <PageSheet :page>
    <ChartFrame
      v-if="plan.column.kind !== 'categories'"
      class="histogram"
      :draw="drawBars"
      :description="`Histogram of ${plan.column.name}, in the colours of its scale`"
    />
    <div class="key">
      <div>
        <ChartFrame :draw="drawLegend" :description="`Legend of ${plan.column.name}`" />
        <button
          type="button"
          class="button small"
          @click="save(`${stemOf(plan.column.name)}-legend.svg`, legendOf())"
        >
          Download legend
        </button>
      </div>
      <ShareTable v-if="plan.description.kind !== 'continuous'" :plan />
    </div>
  </PageSheet>
</template>

<style scoped>
.histogram {
  --chart-height: 248px;
  margin-bottom: 12px;
}

.key {
  --chart-height: 60px;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 20px 40px;
  align-items: start;
}

@media (min-width: 720px) {
  .key {
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  }
}
</style>
