<script setup lang="ts">
import { auditPalette, type Audit } from '@huewright/design';
import { BACKGROUNDS, type PaletteType } from '@huewright/tokens';
import { computed, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import ModeChoice from '../controls/ModeChoice.vue';
import { mode, MODES } from '../page/viewing';
import BrandForm from './BrandForm.vue';
import DownloadForm from './DownloadForm.vue';
import { messageOf, TYPES, withColours, withLocks, type Draft } from './draft';
import PaletteSection from './PaletteSection.vue';
import PasteForm from './PasteForm.vue';
import { useJob } from './use-job';

const draft = defineModel<Draft>({ required: true });

const pasteForm = useTemplateRef('pasteForm');
const bothModes = computed(() => draft.value.palettes);
const palettes = computed(() => bothModes.value[mode.value]);

// Measuring is quick. The search for fixes is not, so it goes to the worker.
const verdict = computed(() =>
  MODES.map((mode) => {
    const options = { background: BACKGROUNDS[mode], fixes: false };
    const failing = TYPES.filter(
      (type) => !auditPalette(bothModes.value[mode][type], { ...options, type }).passed,
    );
    const result = failing.length > 0 ? `${failing.join(' and ')} to mend` : 'all three pass';
    return `In ${mode} mode: ${result}.`;
  }).join(' '),
);

const { progress, run } = useJob('audit');
const audits = shallowRef<Record<PaletteType, Audit>>();
const problem = ref('');

async function audit(): Promise<void> {
  try {
    audits.value = await run({ palettes: palettes.value, background: BACKGROUNDS[mode.value] });
  } catch (error) {
    problem.value = messageOf(error);
  }
}
onMounted(() => watch([palettes, mode], audit, { immediate: true }));
</script>

<template>
  <div class="palette-tab" @dragover.prevent @drop="pasteForm!.drop($event)">
    <div class="tools">
      <h2>Start from your brand</h2>
      <BrandForm v-model="draft" />
      <h2>Or audit a palette</h2>
      <PasteForm ref="pasteForm" v-model="draft" />
      <h2>Download</h2>
      <DownloadForm v-model="draft" />
    </div>
    <div>
      <div class="heading">
        <div>
          <h2 class="name">{{ draft.name.trim() || 'Brand' }}</h2>
          <p class="note">{{ verdict }}</p>
          <p class="note problem" role="alert">{{ problem }}</p>
        </div>
        <ModeChoice />
      </div>
      <PaletteSection
        v-for="type in TYPES"
        :key="type"
        :type
        :audit="audits?.[type]"
        :stale="progress !== undefined"
        :model-value="palettes[type]"
        :locked="draft.locked[mode]"
        @update:model-value="draft = withColours(draft, mode, type, $event)"
        @update:locked="draft = withLocks(draft, mode, $event)"
      />
    </div>
  </div>
</template>

<style scoped>
.palette-tab {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 40px 56px;
}

.palette-tab .tools h2 {
  margin: 24px 0 10px;
  padding-top: 20px;
  font: 600 16px/24px var(--vp-font-family-base);
  letter-spacing: 0;
}

.palette-tab .tools h2:first-child,
.palette-tab .heading .name {
  margin-top: 0;
  padding-top: 0;
  border: 0;
}

.tools :deep(.buttons) {
  display: flex;
  gap: 8px;
}

.heading {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
  justify-content: space-between;
  margin-bottom: 20px;
}

.palette-tab .heading .name {
  margin-bottom: 0;
}

@media (min-width: 960px) {
  .palette-tab {
    grid-template-columns: 300px minmax(0, 1fr);
  }
}
</style>
