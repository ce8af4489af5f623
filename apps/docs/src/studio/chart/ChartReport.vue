<script setup lang="ts">
import { BACKGROUNDS } from '@huewright/tokens';
import { computed } from 'vue';
import ChartFaults from './ChartFaults.vue';
import ChartGrade from './ChartGrade.vue';
import ChartVisions from './ChartVisions.vue';
import { isSeries } from './corrections';
import FoundColours from './FoundColours.vue';
import MendedSeries from './MendedSeries.vue';
import RampAdvice from './RampAdvice.vue';
import type { Chart } from './use-chart';
import { judge, pinsOf, verdictOf } from './verdict';

const MOST_WARNINGS = 5;
const ONE_COLOUR =
  'There is only one colour in the list, so it was compared with the page alone. If the chart has more series, click each of them.';

const { chart } = defineProps<{ chart: Chart }>();
const emit = defineEmits<{ background: [colour: string] }>();

const palettes = computed(() =>
  chart.corrected.present.value.map((palette) => judge(palette, chart.page)),
);
const verdict = computed(() => verdictOf(palettes.value, chart));
const isCorrected = computed(() => chart.corrected.canUndo.value);
const toMend = computed(() =>
  palettes.value.find((palette) => isSeries(palette) && palette.audit?.passed === false),
);
const ramps = computed(() =>
  palettes.value.flatMap((palette) => (isSeries(palette) ? [] : (palette.audit ?? []))),
);

const cautions = computed(() => {
  const { missing, reason, warnings } = chart;
  const isAlone = palettes.value.flatMap(({ colours }) => colours).length === 1;
  return [
    // Without a grade, these two stand in its place.
    ...(verdict.value.grade ? [missing ?? [], reason ?? []].flat() : []),
    ...(isAlone ? [ONE_COLOUR] : []),
    ...warnings.slice(0, MOST_WARNINGS),
  ];
});
const dependsOnPage = chart.assumedPage || chart.followsScheme || chart.file.background;

function showMended(): void {
  const heading = document.getElementById('mended-chart');
  heading?.focus({ preventScroll: true });
  heading?.scrollIntoView();
}
</script>

<template>
  <div class="report">
    <div>
      <div class="buttons">
        <div class="chart-verdict" role="status"><ChartGrade :verdict /></div>
        <button v-if="toMend" type="button" class="button small" @click="showMended">
          See it mended
        </button>
      </div>
      <p v-for="caution in cautions" :key="caution" class="note caution">{{ caution }}</p>
      <p v-if="verdict.grade" class="note">
        {{
          isCorrected ? 'Only the colours in your list are measured.' : 'Only colour is measured.'
        }}
        This cannot see whether labels or shapes also tell the series apart.
      </p>
    </div>
    <FoundColours :chart :pins="pinsOf(palettes)">
      <template #below><ChartFaults :palettes /></template>
      <template v-if="dependsOnPage" #beside>
        <p class="note">
          This chart depends on the page behind it. It was measured on {{ chart.page }}.
        </p>
        <div class="buttons pages">
          <button
            v-for="(colour, mode) in BACKGROUNDS"
            :key="mode"
            type="button"
            class="button small"
            @click="emit('background', colour)"
          >
            On a {{ mode }} page
          </button>
          <input
            type="color"
            aria-label="On a page of another colour"
            :value="chart.file.background ?? BACKGROUNDS.light"
            @change="emit('background', ($event.target as HTMLInputElement).value)"
          />
        </div>
      </template>
    </FoundColours>
    <ChartVisions :chart :palettes />
    <MendedSeries
      v-if="toMend"
      :chart
      :series="toMend"
      :others="palettes.filter((palette) => palette !== toMend)"
    />
    <RampAdvice v-for="(audit, i) in ramps" :key="i" :audit />
  </div>
</template>

<style scoped>
.report {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 36px;
}

.report > :first-child {
  margin-bottom: -16px;
}

.chart-verdict {
  --grade-size: 20px;
  margin-right: 8px;
}

.pages {
  margin-top: 8px;
}

input {
  width: 28px;
  height: 28px;
  box-shadow: 0 0 0 1px var(--edge);
}
</style>
