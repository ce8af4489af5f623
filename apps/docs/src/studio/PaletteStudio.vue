<script setup lang="ts">
import { starterTheme } from '@huewright/theme';
import { nextTick, useTemplateRef } from 'vue';
import PaletteTab from './PaletteTab.vue';
import ThemeTab from './ThemeTab.vue';
import { useStudioState } from './use-studio-state';

const TABS = { palettes: 'Palettes', theme: 'Theme editor' };

const { state, problem } = useStudioState();
const tabs = useTemplateRef<HTMLElement>('tabs');

async function switchTab(): Promise<void> {
  state.tab = state.tab === 'theme' ? 'palettes' : 'theme';
  await nextTick();
  tabs.value!.querySelector<HTMLElement>('[aria-selected="true"]')!.focus();
}
</script>

<template>
  <div class="studio">
    <p class="note problem" role="alert">{{ problem }}</p>
    <div ref="tabs" role="tablist" aria-label="Studio" @keydown.left.right="switchTab">
      <button
        v-for="(label, tab) in TABS"
        :id="`${tab}-tab`"
        :key="tab"
        type="button"
        role="tab"
        aria-controls="studio-panel"
        :aria-selected="state.tab === tab"
        :tabindex="state.tab === tab ? 0 : -1"
        @click="state.tab = tab"
      >
        {{ label }}
      </button>
    </div>
    <div id="studio-panel" role="tabpanel" :aria-labelledby="`${state.tab}-tab`">
      <PaletteTab v-show="state.tab === 'palettes'" v-model="state.draft" />
      <ThemeTab
        v-if="state.tab === 'theme'"
        :model-value="state.theme ?? starterTheme()"
        :draft="state.draft"
        @update:model-value="state.theme = $event"
      />
    </div>
  </div>
</template>

<style scoped>
.studio {
  overflow-wrap: anywhere;
}

.studio :deep(.button) {
  white-space: nowrap;
}

.studio :deep(.note:empty) {
  margin: 0;
}

.studio :deep(.problem) {
  color: var(--bad);
  white-space: pre-line;
}

[role='tablist'] {
  display: flex;
  gap: 28px;
  margin: 8px 0 28px;
  border-bottom: 1px solid var(--rule);
}

[role='tab'] {
  margin-bottom: -1px;
  padding: 8px 0;
  border-bottom: 2px solid transparent;
  color: var(--quiet);
  font-size: 15px;
  font-weight: 600;
}

[aria-selected='true'] {
  border-color: var(--ink);
  color: var(--ink);
}
</style>
