<script setup lang="ts">
import { download, FORMATS, setOf } from './downloads';
import type { Draft } from './draft';

const draft = defineModel<Draft>({ required: true });

function rename({ target }: Event): void {
  draft.value = { ...draft.value, name: (target as HTMLInputElement).value };
}
</script>

<template>
  <label>
    <span class="label">Name</span>
    <input class="field" :value="draft.name" @input="rename" />
  </label>
  <div class="formats">
    <button
      v-for="({ extension, write }, format) in FORMATS"
      :key="format"
      type="button"
      class="button"
      @click="download(draft.name, extension, write(setOf(draft)))"
    >
      {{ format }}
    </button>
  </div>
  <p class="note">
    Each file holds both modes. The address of this page holds your work: share it or keep it.
  </p>
</template>

<style scoped>
.formats {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
  margin-top: 10px;
}
</style>
