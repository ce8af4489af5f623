<script setup lang="ts">
import { isDiagnosticError, LIMITS, limitExceeded } from '@huewright/diagnostics';
import type { PaletteType } from '@huewright/tokens';
import { capitalize, ref, shallowRef } from 'vue';
import { messageOf, TYPES, type Draft } from './draft';
import { readPasted, withPasted, type Pasted } from './read-pasted';

const draft = defineModel<Draft>({ required: true });

const text = ref('');
const type = ref<PaletteType>('categorical');
const found = shallowRef<Pasted[]>([]);
const outcome = ref('');
const problem = ref('');

function describe(error: unknown): string {
  if (!isDiagnosticError(error)) return messageOf(error);
  return error.diagnostics
    .map(({ line, message }) => (line ? `Line ${line}: ${message}` : message))
    .join('\n');
}

function take(choose: () => Pasted[]): void {
  outcome.value = problem.value = '';
  try {
    const palettes = choose();
    draft.value = palettes.reduce(withPasted, draft.value);
    const names = palettes.map(({ name, colours }) => name ?? `${colours.light.length} colours`);
    outcome.value = `Loaded ${names.join(', ')}.`;
  } catch (error) {
    problem.value = describe(error);
  }
}

function load(): void {
  found.value = [];
  take(() => {
    found.value = readPasted(text.value, type.value);
    return TYPES.flatMap((type) => found.value.find((palette) => palette.type === type) ?? []);
  });
}

function open(file?: File, encoding = 'utf-8'): void {
  if (!file) return;
  if (file.size > LIMITS.fileBytes) {
    problem.value = limitExceeded('fileBytes', file.name).message;
    return;
  }
  // Unlike file.text(), a FileReader heeds the mark that starts a UTF-16 file.
  const reader = new FileReader();
  reader.onload = (): void => {
    const contents = reader.result as string;
    if (encoding === 'utf-8' && contents.includes('\ufffd')) return open(file, 'windows-1252');
    text.value = contents;
    load();
    if (encoding !== 'utf-8')
      outcome.value += ' The file is not UTF-8, so it was read as Windows-1252.';
  };
  reader.onerror = (): string => (problem.value = `${file.name} could not be read.`);
  reader.readAsText(file, encoding);
}

function pick({ target }: Event): void {
  const input = target as HTMLInputElement;
  open(input.files?.[0]);
  input.value = '';
}

function drop(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  if (file) event.preventDefault();
  open(file);
}

defineExpose({ drop });
</script>

<template>
  <form @submit.prevent="load">
    <label>
      <span class="label">A list of colours, or PaletteJSON</span>
      <textarea
        v-model="text"
        class="field mono"
        rows="3"
        spellcheck="false"
        placeholder="Paste here, or drop a file"
      />
    </label>
    <div class="buttons">
      <select v-model="type" class="field" aria-label="The type of a list">
        <option v-for="name in TYPES" :key="name" :value="name">{{ capitalize(name) }}</option>
      </select>
      <button class="button">Load</button>
      <label class="button covered"
        >File…<input type="file" aria-label="File to load" @change="pick"
      /></label>
    </div>
    <p class="note" role="status">{{ outcome }}</p>
    <p class="note problem" role="alert">{{ problem }}</p>
    <details v-if="found.length > 1">
      <summary class="note">All {{ found.length }} palettes of this file</summary>
      <button v-for="(palette, i) in found" :key="i" type="button" @click="take(() => [palette])">
        {{ palette.name }}
      </button>
    </details>
  </form>
</template>

<style scoped>
select {
  flex: 1;
  width: 0;
  padding-right: 0;
}

details button {
  display: block;
  color: var(--accent);
  font-size: 14px;
  text-align: left;
  text-decoration: underline;
}
</style>
