<script setup lang="ts">
import type { Audit } from '@huewright/design';
import type { PaletteType } from '@huewright/tokens';
import { capitalize, computed, useTemplateRef } from 'vue';
import { captionOf } from '../../charts/captions';
import ChartFrame from '../../controls/ChartFrame.vue';
import { mode, MODES } from '../../page/viewing';
import CopyButtons from '../output/CopyButtons.vue';
import PageSheet from '../shared/PageSheet.vue';
import { withLocks, type Draft } from '../state/draft';
import { palettesOf, withEdit } from '../state/steps';
import AuditReport from './AuditReport.vue';
import ColourEditor from './ColourEditor.vue';
import FailureList from './FailureList.vue';
import LightnessGraph from './LightnessGraph.vue';
import { drawPreview } from './previews';
import StepsChoice from './StepsChoice.vue';
import VisionStrips from './VisionStrips.vue';

const { draft, type, audit } = defineProps<{ draft: Draft; type: PaletteType; audit: Audit }>();
const emit = defineEmits<{ change: [draft: Draft] }>();

const SUBJECTS = {
  categorical: ['Life expectancy by country', captionOf('lines').source],
  sequential: ['Seattle’s temperature by week and hour', captionOf('year-of-hours').source],
  diverging: ['Global temperature since 1880', captionOf('stripes').source],
};
const [subject, source] = SUBJECTS[type];

const report = useTemplateRef<HTMLElement>('report');
// The same list until a colour changes, so that an edit elsewhere does not redraw this chart.
const colours = computed<string[]>((last) =>
  last && `${last}` === `${audit.colours}` ? last : audit.colours,
);
const draw = (root: HTMLElement): void => drawPreview(root, type, colours.value);
const edit = (next: string[]): void => emit('change', withEdit(draft, mode.value, type, next));

function mend(next: string[]): void {
  // A pasted ramp is often the same in both modes, and then one fix serves both.
  const same = MODES.filter((each) => `${palettesOf(draft)[each][type]}` === `${colours.value}`);
  emit(
    'change',
    same.reduce((mended, each) => withEdit(mended, each, type, next), draft),
  );
  // The button is about to go, and the focus would go with it.
  report.value?.focus({ preventScroll: true });
}
</script>

<template>
  <section>
    <div class="heading">
      <h3>{{ capitalize(type) }}</h3>
      <StepsChoice
        v-if="type !== 'categorical'"
        :type
        :whole="draft.palettes.light[type].length"
        :model-value="colours.length"
        @update:model-value="
          emit('change', { ...draft, steps: { ...draft.steps, [type]: $event } })
        "
      />
      <CopyButtons :draft :type />
    </div>
    <PageSheet :page="audit.background">
      <ColourEditor
        :type
        :model-value="colours"
        :locked="draft.locked[mode]"
        @update:model-value="edit"
        @update:locked="emit('change', withLocks(draft, mode, $event))"
      />
      <LightnessGraph v-if="type !== 'categorical'" :colours />
      <VisionStrips :colours :distinct="audit.distinct" :gaps="type === 'categorical'" />
    </PageSheet>
    <div class="findings">
      <PageSheet :page="audit.background">
        <ChartFrame :draw :description="`Chart: ${subject}`" />
        <p class="note">{{ subject }}. Data: {{ source }}.</p>
      </PageSheet>
      <div ref="report" role="group" tabindex="-1" :aria-label="`Audit of the ${type} palette`">
        <AuditReport :audit />
        <FailureList :audit @mend="mend" />
      </div>
    </div>
  </section>
</template>

<style scoped>
section {
  --chart-height: 160px;
}

section + section {
  margin-top: 44px;
}

.findings {
  display: grid;
  gap: 12px 28px;
  align-items: start;
  margin-top: 12px;
}

@media (min-width: 720px) {
  .findings {
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  }
}
</style>
