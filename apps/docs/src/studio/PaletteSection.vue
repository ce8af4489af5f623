<script setup lang="ts">
import type { Audit } from '@huewright/design';
import type { PaletteType } from '@huewright/tokens';
import { capitalize, computed } from 'vue';
import { captionOf } from '../charts/captions';
import ChartFrame from '../controls/ChartFrame.vue';
import AuditReport from './AuditReport.vue';
import ColourEditor from './ColourEditor.vue';
import { drawPreview } from './previews';
import VisionStrips from './VisionStrips.vue';

const { type } = defineProps<{ type: PaletteType; audit?: Audit; stale: boolean }>();
const colours = defineModel<string[]>({ required: true });
const locked = defineModel<number[]>('locked', { required: true });

const SUBJECTS = {
  categorical: ['Life expectancy by country', captionOf('lines').source],
  sequential: ['Seattle’s temperature by week and hour', captionOf('year-of-hours').source],
  diverging: ['Global temperature since 1880', captionOf('stripes').source],
};
const [subject, source] = SUBJECTS[type];
const draw = computed(() => (root: HTMLElement) => drawPreview(root, type, colours.value));
</script>

<template>
  <section>
    <h3>{{ capitalize(type) }}</h3>
    <ColourEditor v-model="colours" v-model:locked="locked" :type />
    <VisionStrips :colours :distinct="audit?.distinct" :gaps="type === 'categorical'" />
    <div class="results">
      <div>
        <ChartFrame :draw :description="`Chart: ${subject}`" />
        <p class="note">{{ subject }}. Data: {{ source }}.</p>
      </div>
      <AuditReport v-if="audit" :audit :stale @mend="colours = $event" />
    </div>
  </section>
</template>

<style scoped>
section {
  --chart-height: 180px;
  margin-bottom: 48px;
}

section h3 {
  margin: 0 0 10px;
}

.results {
  display: grid;
  gap: 20px 32px;
  margin-top: 24px;
}

@media (min-width: 720px) {
  .results {
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  }
}
</style>
