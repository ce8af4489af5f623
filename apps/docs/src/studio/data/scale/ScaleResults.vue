<script setup lang="ts">
import { computed } from 'vue';
import { mode } from '../../../page/viewing';
import { countOf } from '../../shared/messages';
import type { Draft } from '../../state/draft';
import { attempt } from '../attempt';
import type { LibraryName } from '../code/libraries';
import ScaleCode from '../code/ScaleCode.vue';
import type { Column } from '../column/read-column';
import MethodCard from './MethodCard.vue';
import { METHODS, planScale, presentIn, type Method, type ScaleChoices } from './plan';
import ScaleSheet from './ScaleSheet.vue';

const { column, draft } = defineProps<{ column: Column; draft: Draft }>();
const choices = defineModel<ScaleChoices>({ required: true });
const library = defineModel<LibraryName>('library', { required: true });

const page = computed(() => draft.pages[mode.value]);
const hasMethods = computed(() => column.kind !== 'categories');

// Without the method, so that choosing one does not work them all out again.
const shared = computed(() => JSON.stringify({ ...choices.value, method: undefined }));
const cards = computed(() => {
  const methods = hasMethods.value ? (Object.keys(METHODS) as Method[]) : ['smooth' as const];
  return methods.map((method) => ({
    method,
    plan: attempt(() =>
      planScale(column, { ...JSON.parse(shared.value), method }, draft, mode.value),
    ),
  }));
});

/** The method last chosen may not suit this column. */
const shown = computed(() => {
  const suited = cards.value.filter(({ plan }) => plan.value);
  return suited.find(({ method }) => method === choices.value.method) ?? suited[0];
});
const plan = computed(() => shown.value?.plan.value);

const note = computed(() => {
  const { description, options } = plan.value ?? {};
  if (options?.top) {
    const all = countOf(new Set(presentIn<unknown>(column.values)).size, 'category', 'categories');
    return `There are ${all}, and your palette has ${options.top} colours. The commonest take them, and the rest are grouped as “Other”.`;
  }
  if (description?.kind !== 'classed' || description.colours.length === options?.classes) return '';
  const classes = countOf(description.colours.length, 'class', 'classes');
  return `With these values this method gives ${classes}, not ${options?.classes}.`;
});
</script>

<template>
  <p v-if="!plan || !shown" class="note problem" role="alert">{{ cards[0]?.plan.problem }}</p>
  <template v-else>
    <ScaleSheet :plan :page />
    <p class="note caution" role="status">{{ note }}</p>
    <section v-if="hasMethods">
      <h3 id="methods-title">Where the breaks go</h3>
      <div class="methods" role="radiogroup" aria-labelledby="methods-title">
        <MethodCard
          v-for="card in cards"
          :key="card.method"
          v-bind="card"
          :page
          :model-value="shown.method"
          @update:model-value="choices = { ...choices, method: $event }"
        />
      </div>
    </section>
    <section>
      <h3>Code</h3>
      <ScaleCode v-model="library" :plan />
    </section>
  </template>
</template>

<style scoped>
section {
  margin-top: 32px;
}

.studio section h3 {
  margin-bottom: 10px;
}

.methods {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: clamp(8px, 1vw, 12px);
}

@media (min-width: 720px) {
  .methods {
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
}
</style>
