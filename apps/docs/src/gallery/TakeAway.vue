<script setup lang="ts">
import { ref, watch } from 'vue';
import { useCopy } from '../controls/use-copy';
import { mode } from '../page/viewing';
import { FORMAT_GROUPS, type Format } from '../studio/output/formats';
import { studioLinkFor } from '../studio/state/link-for';
import type { WholePalette } from './whole-palette';

const { palette } = defineProps<{ palette: WholePalette }>();

const format = ref<Format>('css');
const outcome = ref('');
const { notice, copy } = useCopy();

watch([() => palette, format], () => (outcome.value = ''));

function copyAll(): void {
  const colours = palette[mode.value];
  outcome.value = '';
  copy(colours.join(', '), `Copied the colours for a ${mode.value} page, as hex.`);
}

async function save(): Promise<void> {
  notice.value = outcome.value = '';
  try {
    const { download } = await import('./download');
    outcome.value = await download(palette, format.value);
  } catch (error) {
    outcome.value = `Nothing was saved. ${(error as Error).message}`;
  }
}
</script>

<template>
  <div class="take-away" role="group" aria-label="The whole palette">
    <button type="button" class="button" @click="copyAll">Copy all</button>
    <a v-if="palette.light.length > 1" class="button" :href="studioLinkFor(palette)">
      Open in the studio
    </a>
    <span class="file">
      <select v-model="format" class="field" aria-label="Format">
        <optgroup v-for="(formats, group) in FORMAT_GROUPS" :key="group" :label="group">
          <option v-for="(label, name) in formats" :key="name" :value="name">{{ label }}</option>
        </optgroup>
      </select>
      <button type="button" class="button" @click="save">Download</button>
    </span>
    <p class="note" role="status">{{ outcome || notice }}</p>
  </div>
</template>

<style scoped>
.take-away,
.file {
  display: flex;
  gap: 8px;
  align-items: center;
  min-width: 0;
}

.take-away {
  flex-wrap: wrap;
  margin-top: 16px;
}

.take-away .field {
  width: auto;
  min-width: 0;
  height: 36px;
}

.take-away .note {
  margin: 0;
  white-space: pre-line;
}
</style>
