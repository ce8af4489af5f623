<script setup lang="ts">
import type { Vision } from '@huewright/colour';
import { computed } from 'vue';
import { VISION_NAMES } from '../../page/viewing';
import { listOf } from '../shared/messages';
import ChartPicture from './ChartPicture.vue';
import type { Chart } from './use-chart';
import { useResult } from './use-result';
import { pinsOf, type Judged } from './verdict';
import { runJob } from './work/run-job';

const MEANINGS: [Vision, string][] = [
  ['deuteranopia', 'red-green, the commonest kind'],
  ['protanopia', 'red-green, with darker reds'],
  ['tritanopia', 'blue-yellow, which is rare'],
  ['achromatopsia', 'no colour at all'],
];

const { chart, palettes } = defineProps<{ chart: Chart; palettes: Judged[] }>();
const simulated = useResult((signal) => runJob('simulate', chart.shown, signal));
const views = computed(() =>
  MEANINGS.map(([vision, meaning]) => ({ vision, meaning, pins: pinsOf(palettes, vision) })),
);
</script>

<template>
  <section aria-labelledby="chart-visions">
    <h2 id="chart-visions">As colour-blind readers see it</h2>
    <p class="note">
      These are simulations. A pair is ringed where it is most alike, and may be close in other
      views too. Series are not graded in greyscale.
    </p>
    <p v-if="simulated.problem" class="note problem">{{ simulated.problem }}</p>
    <div v-else class="views">
      <figure v-for="{ vision, meaning, pins } in views" :key="vision">
        <ChartPicture
          :chart
          :pixels="simulated.result?.[vision]"
          :pins
          :description="`Your chart, simulated: ${VISION_NAMES[vision]}`"
        />
        <figcaption class="note">
          <b>{{ VISION_NAMES[vision] }}</b>: {{ meaning }}.
          <template v-if="pins.length > 0">
            Ringed: {{ listOf(pins.map(({ label }) => label)) }}.
          </template>
        </figcaption>
      </figure>
    </div>
  </section>
</template>

<style scoped>
.views {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 20px;
  margin-top: 16px;
}

b {
  color: var(--ink);
}

@media (min-width: 640px) {
  .views {
    grid-template-columns: 1fr 1fr;
  }
}
</style>
