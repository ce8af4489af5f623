<script setup lang="ts">
import { computed } from 'vue';
import { countOf, listOf, quote } from '../../shared/messages';

const MOST_LISTED = 3;

const { spellings } = defineProps<{ spellings: string[][] }>();
const merges = defineModel<boolean>();

const listed = computed(() => {
  const sets = spellings.slice(0, MOST_LISTED).map((alike) => listOf(alike.map(quote)));
  const rest = spellings.length - MOST_LISTED;
  return [...sets, ...(rest > 0 ? [`and ${countOf(rest, 'more such set')}`] : [])].join('; ');
});
</script>

<template>
  <p class="note caution">
    This column has {{ listed }}, which differ only in capitals, spaces or accents.
    {{ merges ? 'They count as one, under the commonest spelling.' : 'They are counted apart.' }}
    <button type="button" class="button small" @click="merges = !merges">
      {{ merges ? 'Count them apart' : 'Count them as one' }}
    </button>
  </p>
</template>
