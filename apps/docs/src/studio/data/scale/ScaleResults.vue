<script setup lang="ts">
import { computed } from 'vue';
import { mode } from '../../../page/viewing';
import { countOf, listOf, quote } from '../../shared/messages';
import { valueOf } from '../../shared/value-of';
import type { Draft } from '../../state/draft';
import { attempt } from '../attempt';
import type { LibraryName } from '../code/libraries';
import ScaleCode from '../code/ScaleCode.vue';
import type { Column } from '../column/read-column';
import { noteReading, spellBreaks } from './breaks';
import { keysOf } from './categories';
import { METHODS, type Method, type ScaleChoices } from './choices';
import MethodCard from './MethodCard.vue';
import OrderList from './OrderList.vue';
import { hasBothSigns, planScale, rampOf } from './plan';
import ScaleSheet from './ScaleSheet.vue';
import { tally } from './tally';

const { column, draft } = defineProps<{ column: Column; draft: Draft }>();
const choices = defineModel<ScaleChoices>({ required: true });
const library = defineModel<LibraryName>('library', { required: true });

const page = computed(() => draft.pages[mode.value]);
const hasMethods = computed(() => column.kind !== 'categories');

// Without the method, so that choosing one does not work them all out again.
const shared = computed(() => JSON.stringify({ ...choices.value, method: undefined, breaks: '' }));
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
/** While the user's breaks cannot be read, the method's stay on show. */
const byHand = computed(() =>
  choices.value.breaks
    ? attempt(() => planScale(column, choices.value, draft, mode.value))
    : undefined,
);
const plan = computed(() => byHand.value?.value ?? shown.value?.plan.value);
const breaks = computed(
  () =>
    choices.value.breaks ||
    spellBreaks(
      plan.value?.description.kind === 'classed' ? plan.value.description.breaks : [],
      column,
    ),
);
const howRead = computed(() => {
  const description = byHand.value?.value?.description;
  return description?.kind === 'classed'
    ? noteReading(choices.value.breaks, description.breaks, column)
    : '';
});

/** A palette that was given for one mode stands in for the other, where nothing has graded it. */
const isForOtherMode = computed(() => {
  const { palette, diverges } = rampOf(column, choices.value, draft, mode.value);
  if (draft.modes.includes(mode.value)) return false;
  if (!palette) return draft.own.includes('categorical');
  const isBuiltIn = typeof palette === 'string' || !('stops' in palette);
  return !isBuiltIn && draft.own.includes(diverges ? 'diverging' : 'sequential');
});

const note = computed(() => {
  if (!plan.value) return '';
  const { description, options } = plan.value;
  if (description.kind === 'categorical' && description.other) {
    const all = countOf(keysOf(column).length, 'category', 'categories');
    const colours = countOf(description.domain.length - 1, 'colour');
    const palette = draft.own.includes('categorical') ? 'your palette' : 'the example palette';
    const takers = options.domain ? 'first in your order' : 'commonest';
    return `There are ${all}, and ${palette} has ${colours}. The ${takers} take them, and the rest are grouped as “Other”.`;
  }
  if (options.thresholds) {
    const empty = tally(plan.value).flatMap(({ label, rows }) => (rows === 0 ? quote(label) : []));
    return empty.length > 0 ? `No row falls in ${listOf(empty)}.` : '';
  }
  if (description.kind !== 'classed' || description.colours.length === options.classes) return '';
  const classes = countOf(description.colours.length, 'class', 'classes');
  return `With these values this method gives ${classes}, not ${options.classes}.`;
});

// The usual ramp depends on the order, and moving a category must not change it.
function reorder(keys: string[]): void {
  const { label } = rampOf(column, choices.value, draft, mode.value);
  choices.value = { ...choices.value, order: 'own', keys, ramp: label };
}
</script>

<template>
  <p v-if="!plan || !shown" class="note problem" role="alert">{{ cards[0]?.plan.problem }}</p>
  <template v-else>
    <ScaleSheet :plan :page />
    <p class="note caution" role="status">{{ note }}</p>
    <p v-if="isForOtherMode" class="note caution">
      Your colours are for a {{ draft.modes[0] }} page, and have not been graded on a
      {{ mode }} one.
    </p>
    <p v-if="!choices.ramp && hasBothSigns(column)" class="note">
      The values lie on both sides of zero, so the ramp is a diverging one.
    </p>
    <section v-if="hasMethods">
      <h3 id="methods-title">Where the breaks go</h3>
      <div class="by-hand">
        <label>
          <span class="label">Breaks</span>
          <input
            class="field"
            spellcheck="false"
            aria-describedby="breaks-hint"
            :aria-invalid="!!byHand?.problem"
            :value="breaks"
            @change="choices = { ...choices, breaks: valueOf($event).trim() }"
          />
        </label>
        <p class="note problem" role="alert">{{ byHand?.problem }}</p>
        <p class="note caution" role="status">{{ howRead }}</p>
        <p id="breaks-hint" class="note">
          Type your own, with semicolons between them, or choose a method. A value on a break is in
          the class above it.
        </p>
      </div>
      <div class="methods" role="radiogroup" aria-labelledby="methods-title">
        <MethodCard
          v-for="card in cards"
          :key="card.method"
          v-bind="card"
          :page
          :model-value="byHand?.value ? undefined : shown.method"
          @update:model-value="
            choices = { ...choices, method: $event ?? choices.method, breaks: '' }
          "
        />
      </div>
    </section>
    <section v-else>
      <h3>Change the order</h3>
      <OrderList :plan @order="reorder" />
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

.by-hand {
  margin-bottom: 14px;
}

.by-hand label {
  display: block;
  max-width: 420px;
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
