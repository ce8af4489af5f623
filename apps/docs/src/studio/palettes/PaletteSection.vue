<script setup lang="ts">
import type { PaletteType } from '@huewright/tokens';
import { capitalize, computed, shallowRef, useTemplateRef } from 'vue';
import { captionOf } from '../../charts/captions';
import ChartFrame from '../../controls/ChartFrame.vue';
import { MODES } from '../../page/viewing';
import CopyButtons from '../output/CopyButtons.vue';
import PageSheet from '../shared/PageSheet.vue';
import { withAnotherColour, withName, withOrder } from '../state/arrange';
import { withLocks, type Draft } from '../state/draft';
import { namesOf, palettesOf, withEdit } from '../state/steps';
import AuditReport from './AuditReport.vue';
import ColourEditor from './ColourEditor.vue';
import FailureList from './FailureList.vue';
import LightnessGraph from './LightnessGraph.vue';
import OtherModeOffer, { type Edit } from './OtherModeOffer.vue';
import PaletteActions from './PaletteActions.vue';
import { drawPreview } from './previews';
import { briefFor, type ModeAudit } from './verdict';
import VisionStrips from './VisionStrips.vue';

const { draft, type, audit } = defineProps<{ draft: Draft; type: PaletteType; audit: ModeAudit }>();
const emit = defineEmits<{ change: [draft: Draft]; leave: [] }>();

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
const names = computed(() => namesOf(draft, type));
const change = (next: Draft): void => emit('change', next);

const edited = shallowRef<Edit>();

function edit(next: string[]): void {
  const place = next.findIndex((colour, i) => colour !== colours.value[i]);
  if (place < 0) return;
  edited.value = { mode: audit.mode, place, colour: next[place]! };
  change(withEdit(draft, audit.mode, type, next));
}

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
      <h3>
        {{ capitalize(type) }}
        <small :class="audit.grade">{{ audit.grade }} in {{ audit.mode }} mode</small>
      </h3>
      <CopyButtons :draft :type />
    </div>
    <PaletteActions :draft :audit @change="change" @leave="emit('leave')" />
    <PageSheet :page="audit.background">
      <ColourEditor
        :type
        :names
        :model-value="colours"
        :locked="draft.locked[audit.mode]"
        @update:model-value="edit"
        @update:locked="change(withLocks(draft, audit.mode, $event))"
        @rename="(place, name) => change(withName(draft, type, place, name))"
        @arrange="change(withOrder(draft, type, $event))"
        @add="change(withAnotherColour(draft))"
      />
      <OtherModeOffer :draft :type :edit="edited" @change="change" />
      <LightnessGraph v-if="type !== 'categorical'" :colours />
      <VisionStrips :audit :names />
    </PageSheet>
    <div class="findings">
      <PageSheet :page="audit.background">
        <ChartFrame :draw :description="`Chart: ${subject}`" />
        <p class="note">{{ subject }}. Data: {{ source }}.</p>
      </PageSheet>
      <div ref="report" role="group" tabindex="-1" :aria-label="`Audit of the ${type} palette`">
        <AuditReport :audit />
        <FailureList :audit :names :brief="briefFor(draft, type, audit.mode)" @mend="mend" />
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

h3 small {
  margin-left: 6px;
  color: var(--quiet);
  font: 500 13px var(--vp-font-family-base);
  letter-spacing: 0;
}

h3 .good {
  color: var(--good);
}

h3 .poor {
  color: var(--bad);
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
