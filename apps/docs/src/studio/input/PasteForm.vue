<script setup lang="ts">
import { capitalize, reactive, ref, useTemplateRef } from 'vue';
import ColourStrip from '../../controls/ColourStrip.vue';
import { MODES } from '../../page/viewing';
import FileButton from '../shared/FileButton.vue';
import { TYPES, type Draft } from '../state/draft';
import { coloursOf, type Found } from './found';
import { readFile, readPasted, type Wishes } from './read-pasted';
import { useLoader } from './use-loader';

const MOST_SHOWN = 32;

const { draft } = defineProps<{ draft: Draft }>();
const emit = defineEmits<{ change: [draft: Draft]; load: [] }>();

const form = useTemplateRef<HTMLElement>('form');
const text = ref('');
const wishes = reactive<Wishes>({ type: undefined, modes: MODES });
const { all, outcome, problem, load } = useLoader(
  () => draft,
  (next, hasWarnings) => {
    emit('change', next);
    // Moving to the results would leave a warning unread.
    if (!hasWarnings) emit('load');
  },
);

const loadText = (): Promise<void> =>
  load([{ read: (report) => readPasted({ path: 'Pasted', text: text.value }, wishes, report) }]);

const loadOne = (found: Found): Promise<void> =>
  load([{ read: () => [found] }], { keepList: true });

async function loadFiles(files: File[]): Promise<void> {
  await load(
    files.map((file) => ({ name: file.name, read: (report) => readFile(file, wishes, report) })),
  );
  // A file may be dropped far from here.
  if (problem.value) form.value?.scrollIntoView({ block: 'center' });
}

defineExpose({ loadFiles });
</script>

<template>
  <form ref="form" @submit.prevent="loadText">
    <label>
      <span class="label">A list of colours, or PaletteJSON</span>
      <textarea
        v-model="text"
        class="field mono"
        rows="3"
        spellcheck="false"
        placeholder="Paste here, with names if you like, or drop a file such as .ase, .gpl or .tps"
      />
    </label>
    <div class="wishes">
      <select v-model="wishes.type" class="field" aria-label="The type of a list">
        <option :value="undefined">Detect the type</option>
        <option v-for="type in TYPES" :key="type" :value="type">{{ capitalize(type) }}</option>
      </select>
      <select v-model="wishes.modes" class="field" aria-label="The modes that a list is for">
        <option :value="MODES">Both modes</option>
        <option v-for="mode in MODES" :key="mode" :value="[mode]">
          {{ capitalize(mode) }} mode
        </option>
      </select>
    </div>
    <div class="buttons">
      <button class="button">Load</button>
      <FileButton label="File to load" multiple @pick="loadFiles" />
    </div>
    <p class="note" role="status">{{ outcome }}</p>
    <p class="note problem" role="alert">{{ problem }}</p>
    <details v-if="all.length > 1">
      <summary class="note">Choose from all {{ all.length }} palettes</summary>
      <button v-for="(found, i) in all" :key="i" type="button" @click="loadOne(found)">
        {{ found.label }}
        <ColourStrip :colours="coloursOf(found).slice(0, MOST_SHOWN)" />
      </button>
    </details>
  </form>
</template>

<style scoped>
.wishes {
  display: grid;
  grid-template-columns: 6fr 5fr;
  gap: 10px;
  margin: 10px 0 12px;
}

details button {
  --strip-height: 12px;
  display: block;
  width: 100%;
  margin-top: 6px;
  color: var(--accent);
  font-size: 13px;
  text-align: left;
}
</style>
