<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import ModeChoice from '../../controls/ModeChoice.vue';
import { mode } from '../../page/viewing';
import PasteForm from '../input/PasteForm.vue';
import ExportChoices from '../output/ExportChoices.vue';
import TakeAway from '../output/TakeAway.vue';
import DropZone from '../shared/DropZone.vue';
import { modeShown, type Draft } from '../state/draft';
import BrandForm from './BrandForm.vue';
import MissingRamps from './MissingRamps.vue';
import PaletteSection from './PaletteSection.vue';
import PaletteVerdict from './PaletteVerdict.vue';
import { auditAll } from './verdict';

const { draft } = defineProps<{ draft: Draft }>();
const emit = defineEmits<{ change: [draft: Draft, field?: string] }>();

const pasteForm = useTemplateRef('pasteForm');
const tools = useTemplateRef<HTMLElement>('tools');
const summary = useTemplateRef<HTMLElement>('summary');

// The same draft until something that is measured changes, so that typing a name measures nothing.
const measured = computed<Draft>((last) => {
  const keys = ['palettes', 'own', 'steps', 'pages', 'modes', 'marks', 'targets'] as const;
  return last && keys.every((key) => last[key] === draft[key]) ? last : draft;
});
const audits = computed(() => auditAll(measured.value));
const shown = computed(() =>
  audits.value.filter((each) => each.mode === modeShown(draft, mode.value)),
);
const isExample = computed(() => draft.own.length === 0);

// On a narrow screen the forms fold away, so that the user's colours follow their grade.
const wantsTools = ref(false);

const change = (next: Draft, field?: string): void => emit('change', next, field);

function changeFromTools(next: Draft, field?: string): void {
  wantsTools.value = true;
  change(next, field);
}

function loadFiles(files: File[]): void {
  wantsTools.value = true;
  void pasteForm.value?.loadFiles(files);
}

async function showGrade(): Promise<void> {
  wantsTools.value = false;
  await nextTick();
  const hasFocus = tools.value?.offsetParent && tools.value.contains(document.activeElement);
  if (!hasFocus) summary.value?.focus({ preventScroll: true });
  summary.value?.scrollIntoView({ block: hasFocus ? 'nearest' : 'start' });
}
</script>

<template>
  <DropZone class="palette-tab" @files="loadFiles">
    <TakeAway :draft />
    <div class="workbench">
      <div ref="summary" class="summary" role="group" aria-label="Grade" tabindex="-1">
        <div class="heading">
          <h2 class="name">{{ isExample ? 'An example' : draft.name.trim() || 'Brand' }}</h2>
          <ModeChoice v-if="draft.modes.length > 1" />
        </div>
        <PaletteVerdict :draft :audits @change="change" />
        <button
          v-if="!isExample"
          type="button"
          class="button small unfold"
          :aria-expanded="wantsTools"
          @click="wantsTools = !wantsTools"
        >
          Paste, generate or rename
        </button>
      </div>
      <div ref="tools" class="tools" :class="{ folded: !isExample && !wantsTools }">
        <h2>Check your colours</h2>
        <PasteForm ref="pasteForm" :draft @change="changeFromTools" @load="showGrade" />
        <h2>Or start from your brand</h2>
        <BrandForm :draft @change="changeFromTools" @generate="showGrade" />
        <h2>In your downloads</h2>
        <ExportChoices :draft @change="change" />
      </div>
      <div class="results" role="group" aria-label="Palettes">
        <PaletteSection
          v-for="audit in shown"
          :key="audit.type"
          :draft
          :type="audit.type"
          :audit
          @change="change"
          @leave="showGrade"
        />
        <MissingRamps :draft @change="change" @leave="showGrade" />
      </div>
    </div>
  </DropZone>
</template>

<style scoped>
.palette-tab {
  /* The site's bar and the studio's tabs, where they stay on the screen. */
  --below-bars: 48px;
}

/* A control that takes the focus must not be scrolled to a place under the downloads. */
#studio-panel
  .palette-tab
  .workbench
  :deep(:is(a, button, input, select, textarea, summary, [tabindex])) {
  scroll-margin-top: calc(var(--below-bars) + 60px);
}

.studio .workbench {
  row-gap: 24px;
}

.unfold {
  margin-top: 12px;
}

@media (min-width: 520px) {
  .palette-tab {
    --below-bars: 90px;
  }
}

@media (max-width: 959px) {
  .folded {
    display: none;
  }
}

@media (min-width: 960px) {
  .palette-tab {
    --below-bars: calc(var(--vp-nav-height) + 42px);
  }

  .studio .workbench {
    grid-template-rows: auto 1fr;
  }

  .tools {
    grid-area: 1 / 1 / span 2;
  }

  .vp-doc .studio .unfold {
    display: none;
  }
}
</style>
