<script setup lang="ts">
import { valueOf } from '../../shared/value-of';
import type { Layout, Table } from './read-table';
import { SEPARATORS, type Separator } from './separator';

defineProps<{ table?: Table }>();
const layout = defineModel<Layout>({ required: true });

function setSeparator(event: Event): void {
  layout.value = { separator: (valueOf(event) || undefined) as Separator | undefined };
}

function setHeaderRow(event: Event): void {
  const text = valueOf(event);
  layout.value = { ...layout.value, headerRow: /^\d+$/.test(text) ? Number(text) : undefined };
}
</script>

<template>
  <div class="pair">
    <label>
      <span class="label">Separator</span>
      <select
        class="field"
        :value="layout.separator ?? table?.separator ?? ''"
        @change="setSeparator"
      >
        <option value="">Find it</option>
        <option v-for="(name, separator) in SEPARATORS" :key="name" :value="separator">
          {{ name }}
        </option>
      </select>
    </label>
    <label>
      <span class="label">Row of names, or 0</span>
      <input
        type="number"
        class="field"
        min="0"
        :value="layout.headerRow ?? table?.headerRow"
        @change="setHeaderRow"
      />
    </label>
  </div>
</template>
