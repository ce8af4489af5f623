<script setup lang="ts">
import type { ModeName } from '@huewright/tokens';
import { capitalize } from 'vue';
import { MODES } from '../../page/viewing';
import { withPage, type Draft } from '../state/draft';
import { useColourField } from './use-colour-field';

const { draft } = defineProps<{ draft: Draft }>();
const emit = defineEmits<{ change: [draft: Draft] }>();

const { problem, take } = useColourField(() => draft.pages);

function edit(mode: ModeName, event: Event): void {
  const page = take(event);
  if (page && page !== draft.pages[mode]) emit('change', withPage(draft, mode, page));
}
</script>

<template>
  <div class="page-colours">
    <div class="pages">
      <div v-for="mode in MODES" :key="mode" class="page">
        <label>
          <span class="label">{{ capitalize(mode) }} page</span>
          <!-- Enter would otherwise generate, and replace a palette that is being audited. -->
          <input
            class="field mono"
            :value="draft.pages[mode]"
            spellcheck="false"
            autocapitalize="off"
            @change="edit(mode, $event)"
            @keydown.enter.prevent="edit(mode, $event)"
          />
        </label>
        <input
          type="color"
          :value="draft.pages[mode]"
          :aria-label="`Pick the ${mode} page colour`"
          @change="edit(mode, $event)"
        />
      </div>
    </div>
    <p class="note problem" role="alert">{{ problem }}</p>
  </div>
</template>

<style scoped>
.page-colours {
  margin: 12px 0 14px;
}

.pages {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 10px;
}

.page {
  position: relative;
}

.field {
  padding-left: 38px;
}

.page [type='color'] {
  position: absolute;
  bottom: 6px;
  left: 6px;
  width: 24px;
  height: 24px;
  border: 1px solid var(--edge);
}
</style>
