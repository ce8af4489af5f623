<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue';
import ModeChoice from '../../controls/ModeChoice.vue';
import DropZone from '../shared/DropZone.vue';
import { countOf } from '../shared/messages';
import { showResults } from '../shared/show-results';
import type { Draft } from '../state/draft';
import { attempt } from './attempt';
import ColumnForm from './column/ColumnForm.vue';
import DoubtQuestion from './column/DoubtQuestion.vue';
import { firstToShow, readColumn } from './column/read-column';
import SpellingsNote from './column/SpellingsNote.vue';
import { forAnotherColumn } from './scale/choices';
import ScaleForm from './scale/ScaleForm.vue';
import ScaleResults from './scale/ScaleResults.vue';
import { readTable, type Layout } from './table/read-table';
import StrayRows from './table/StrayRows.vue';
import TableForm from './table/TableForm.vue';
import TableLayout from './table/TableLayout.vue';
import { useDataWork, type ColumnChoices, type TableSource } from './use-data-work';

defineProps<{ draft: Draft }>();

const work = useDataWork();
const tableForm = useTemplateRef('tableForm');
const results = useTemplateRef<HTMLElement>('results');

const read = computed(() =>
  work.source.text.trim() ? attempt(() => readTable(work.source.text, work.layout)) : undefined,
);
const table = computed(() => read.value?.value);
const index = computed(() => work.column.index ?? (table.value ? firstToShow(table.value) : 0));
const reading = computed(() => table.value && readColumn(table.value, index.value, work.column));
const column = computed(() => reading.value?.column);
const isEmpty = computed(() => column.value?.values.every((value) => value === null));
const notes = computed(() => [...(table.value?.notes ?? []), ...(reading.value?.notes ?? [])]);

// An answer about one column or table must never be taken for the next.
function chooseColumn(choices: ColumnChoices): void {
  work.column = choices;
  work.scale = forAnotherColumn(work.scale);
}

function chooseLayout(layout: Layout): void {
  work.layout = layout;
  chooseColumn({});
}

async function open(source: TableSource): Promise<void> {
  work.source = source;
  chooseLayout({});
  await nextTick();
  if (source.file) showResults(results.value);
}
</script>

<template>
  <DropZone class="workbench" @files="tableForm?.openFiles($event)">
    <div class="tools">
      <h2>Bring a table</h2>
      <TableForm ref="tableForm" :source="work.source" @open="open" />
      <TableLayout
        v-if="read"
        :table
        :model-value="work.layout"
        @update:model-value="chooseLayout"
      />
      <template v-if="table && reading">
        <h2>Colour a column</h2>
        <ColumnForm
          :names="table.names"
          v-model="work.column"
          :index
          :reading
          @choose="chooseColumn"
        />
        <ScaleForm v-if="column && !isEmpty" v-model="work.scale" :column :draft />
      </template>
    </div>
    <div ref="results" role="group" aria-label="Your column" tabindex="-1">
      <div v-if="table" class="heading">
        <h2>{{ table.names[index] }}</h2>
        <ModeChoice />
      </div>
      <div role="status" class="summary">
        <p v-if="table" class="note">
          {{ work.source.file ?? 'Pasted' }}: {{ countOf(table.rows.length, 'row') }},
          {{ countOf(table.names.length, 'column') }}. {{ work.source.note }}
        </p>
        <p v-for="note in notes" :key="note" class="note caution">{{ note }}</p>
        <StrayRows
          v-if="table"
          :table
          :model-value="work.layout.overruled"
          @update:model-value="work.layout = { ...work.layout, overruled: $event }"
        />
        <SpellingsNote
          v-if="reading?.spellings?.length"
          :spellings="reading.spellings"
          :model-value="work.column.merges"
          @update:model-value="work.column = { ...work.column, merges: $event }"
        />
        <p v-if="isEmpty" class="note problem">This column holds no {{ reading?.kind }}.</p>
      </div>
      <p class="note problem" role="alert">{{ read?.problem }}</p>
      <DoubtQuestion
        v-if="reading?.doubt"
        :doubt="reading.doubt"
        :model-value="reading.convention"
        @update:model-value="work.column = { ...work.column, convention: $event }"
      />
      <ScaleResults
        v-if="column && !isEmpty"
        v-model="work.scale"
        v-model:library="work.library"
        :column
        :draft
      />
      <p v-if="!read" class="invitation">
        Paste or drop a table, and pick a column. You get its histogram, five ways to cut it into
        classes, a legend, and the code for your chart library.
      </p>
    </div>
  </DropZone>
</template>

<style scoped>
.tools :deep(.pair) {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  gap: 10px;
  margin-top: 12px;
}

.tools :deep(.whole) {
  display: block;
  margin-top: 12px;
}

.summary :deep(.button) {
  margin-left: 6px;
}

.summary:has(p) {
  margin: -8px 0 14px;
}

.studio .invitation {
  display: grid;
  place-items: center;
  max-width: none;
  min-height: 260px;
  margin: 0;
  padding: 24px max(24px, 50% - 15em);
  border: 1px dashed var(--edge);
  border-radius: 10px;
  color: var(--quiet);
  text-align: center;
}

@media (min-width: 960px) and (min-height: 960px) {
  .tools {
    position: sticky;
    top: 128px;
  }
}
</style>
