<script setup lang="ts">
import { computed, ref } from 'vue';
import { countOf, quote } from '../../shared/messages';
import type { Table } from './read-table';
import type { Stray } from './strays';

const MOST_SHOWN = 4;

const { table } = defineProps<{ table: Table }>();
const overruled = defineModel<number[]>({ default: () => [] });

const showsAll = ref(false);
const shown = computed(() => (showsAll.value ? table.strays : table.strays.slice(0, MOST_SHOWN)));

function describe({ row, reason, isKept }: Stray): string {
  const named = `row ${row.number} (${quote(row.cells.join(' ').trim())})`;
  return isKept ? `Kept ${named}. It may be ${reason}.` : `Left out ${named} as ${reason}.`;
}

/** A row with too many cells has no place among the columns, and the only row must stay. */
const canChange = ({ row, isKept }: Stray): boolean =>
  isKept ? table.rows.length > 1 : row.cells.length <= table.names.length;

function overrule({ row: { number } }: Stray): void {
  const others = overruled.value.filter((other) => other !== number);
  overruled.value = overruled.value.includes(number) ? others : [...others, number];
}
</script>

<template>
  <p v-for="stray in shown" :key="stray.row.number" class="note caution">
    {{ describe(stray) }}
    <button v-if="canChange(stray)" type="button" class="button small" @click="overrule(stray)">
      {{ stray.isKept ? `Leave out row ${stray.row.number}` : `Put back row ${stray.row.number}` }}
    </button>
  </p>
  <p v-if="table.strays.length > MOST_SHOWN" class="note caution">
    <button type="button" class="button small" @click="showsAll = !showsAll">
      {{
        showsAll
          ? 'Show fewer'
          : `Show ${countOf(table.strays.length - MOST_SHOWN, 'more such row')}`
      }}
    </button>
  </p>
</template>
