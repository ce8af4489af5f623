<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import ModeChoice from '../../controls/ModeChoice.vue';
import { mode } from '../../page/viewing';
import PasteForm from '../input/PasteForm.vue';
import DownloadForm from '../output/DownloadForm.vue';
import DropZone from '../shared/DropZone.vue';
import { showResults } from '../shared/show-results';
import { TYPES, type Draft } from '../state/draft';
import { palettesOf } from '../state/steps';
import BrandForm from './BrandForm.vue';
import PaletteSection from './PaletteSection.vue';
import PaletteVerdict from './PaletteVerdict.vue';
import { auditAll } from './verdict';

const { draft } = defineProps<{ draft: Draft }>();
const emit = defineEmits<{ change: [draft: Draft, field?: string] }>();

const pasteForm = useTemplateRef('pasteForm');
const results = useTemplateRef<HTMLElement>('results');

// Apart, so that typing a name or a brand colour measures nothing again.
const palettes = computed(() => draft.palettes);
const steps = computed(() => draft.steps);
const pages = computed(() => draft.pages);
const audits = computed(() =>
  auditAll(palettesOf({ palettes: palettes.value, steps: steps.value }), pages.value),
);

const change = (next: Draft, field?: string): void => emit('change', next, field);
</script>

<template>
  <DropZone class="workbench" @files="pasteForm?.loadFiles($event)">
    <div class="tools">
      <h2>Start from your brand</h2>
      <BrandForm :draft @change="change" @generate="showResults(results)" />
      <h2>Or audit a palette</h2>
      <PasteForm ref="pasteForm" :draft @change="change" @load="showResults(results)" />
    </div>
    <div ref="results" class="results" role="group" aria-label="Palettes" tabindex="-1">
      <div class="heading">
        <h2 class="name">{{ draft.name.trim() || 'Brand' }}</h2>
        <ModeChoice />
      </div>
      <PaletteVerdict :draft :audits @change="change" />
      <PaletteSection
        v-for="type in TYPES"
        :key="type"
        :draft
        :type
        :audit="audits[mode][type]"
        @change="change"
      />
    </div>
    <div class="tools download">
      <h2>Take it with you</h2>
      <DownloadForm :draft @change="change" />
    </div>
  </DropZone>
</template>

<style scoped>
.download {
  padding-top: 18px;
  border-top: 1px solid var(--rule);
}

@media (min-width: 960px) {
  .studio .workbench {
    grid-template-rows: auto 1fr;
    row-gap: 20px;
  }

  .results {
    grid-area: 1 / 2 / span 2;
  }
}
</style>
