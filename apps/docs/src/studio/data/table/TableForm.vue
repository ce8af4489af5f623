<script setup lang="ts">
import { ref } from 'vue';
import { captionOf } from '../../../charts/captions';
import FileButton from '../../shared/FileButton.vue';
import { describeError } from '../../shared/messages';
import { valueOf } from '../../shared/value-of';
import { data as example } from '../example.data';
import type { TableSource } from '../use-data-work';
import { openTable } from './open-table';

const { source } = defineProps<{ source: TableSource }>();
const emit = defineEmits<{ open: [source: TableSource] }>();

const EXAMPLE = {
  text: example,
  file: 'Income and health by country',
  note: `Data: ${captionOf('lines').source}.`,
};
const problem = ref('');

function open(next: TableSource): void {
  problem.value = '';
  emit('open', next);
}

async function openFiles([file, another]: File[]): Promise<void> {
  if (!file) return;
  try {
    if (another) throw new Error('Give one file at a time.');
    open(await openTable(file));
  } catch (error) {
    problem.value = `${file.name} was not opened. ${describeError(error)}`;
  }
}

defineExpose({ openFiles });
</script>

<template>
  <label>
    <span class="label">CSV, TSV, or cells from a spreadsheet</span>
    <textarea
      class="field mono"
      rows="4"
      wrap="off"
      spellcheck="false"
      placeholder="Paste here, or drop a file"
      :value="source.file ? '' : source.text"
      @input="open({ text: valueOf($event) })"
    />
  </label>
  <div class="buttons">
    <FileButton label="Table to open" @pick="openFiles" />
    <button type="button" class="button" @click="open(EXAMPLE)">Example</button>
    <button type="button" class="button" :aria-disabled="!source.text" @click="open({ text: '' })">
      Clear
    </button>
  </div>
  <p class="note problem" role="alert">{{ problem }}</p>
  <p class="note">It is read in this page. It is sent nowhere, and is not part of the link.</p>
</template>

<style scoped>
.buttons {
  margin-top: 10px;
}
</style>
