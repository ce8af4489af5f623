<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { TABS, type Tab } from './state/link';

const LABELS: Record<Tab, string> = {
  palettes: 'Palettes',
  chart: 'Check a chart',
  data: 'Your data',
  theme: 'Theme editor',
};

const chosen = defineModel<Tab>({ required: true });
const list = useTemplateRef<HTMLElement>('list');

function moveBy(offset: number): void {
  const tab = TABS.at((TABS.indexOf(chosen.value) + offset) % TABS.length) ?? chosen.value;
  chosen.value = tab;
  list.value?.querySelector<HTMLElement>(`#${tab}-tab`)?.focus();
}
</script>

<template>
  <div
    ref="list"
    role="tablist"
    aria-label="Studio"
    @keydown.left="moveBy(-1)"
    @keydown.right="moveBy(1)"
  >
    <button
      v-for="tab in TABS"
      :id="`${tab}-tab`"
      :key="tab"
      type="button"
      role="tab"
      aria-controls="studio-panel"
      :aria-selected="chosen === tab"
      :tabindex="chosen === tab ? 0 : -1"
      @click="chosen = tab"
    >
      {{ LABELS[tab] }}
    </button>
  </div>
</template>

<style scoped>
[role='tablist'] {
  display: flex;
  gap: 28px;
}

[role='tab'] {
  margin-bottom: -1px;
  padding: 8px 0;
  border-bottom: 2px solid transparent;
  color: var(--quiet);
  font-size: 15px;
  font-weight: 600;
  white-space: nowrap;
}

[aria-selected='true'] {
  border-color: var(--ink);
  color: var(--ink);
}

@media (max-width: 519px) {
  [role='tablist'] {
    flex: 1;
    gap: 6px;
    justify-content: space-between;
  }

  [role='tab'] {
    font-size: clamp(11px, 3.5vw, 15px);
  }
}
</style>
