<script setup lang="ts">
import { range } from 'd3';
import { computed } from 'vue';
import { mode } from '../../../page/viewing';
import { valueOf } from '../../shared/value-of';
import type { Draft } from '../../state/draft';
import type { Column } from '../column/read-column';
import { orderOf, senseOf } from './categories';
import { ORDERS, type Order, type ScaleChoices } from './choices';
import { rampOf, rampsFor, usualMiddle } from './plan';

const COUNTS = range(2, 13);

const { column, draft } = defineProps<{ column: Column; draft: Draft }>();
const choices = defineModel<ScaleChoices>({ required: true });

const ramps = computed(() => rampsFor(column, draft, mode.value));
const ramp = computed(() => rampOf(column, choices.value, draft, mode.value));
const isRounded = computed(() => choices.value.round && !choices.value.breaks);
const orders = computed(() => {
  const isOffered: Record<string, boolean> = {
    natural: !!senseOf(column),
    own: choices.value.keys.length > 0,
  };
  return Object.entries(ORDERS).filter(([order]) => isOffered[order] ?? true);
});

function choose(part: Partial<ScaleChoices>): void {
  choices.value = { ...choices.value, ...part };
}
</script>

<template>
  <label v-if="column.kind === 'categories'" class="whole">
    <span class="label">Order</span>
    <select
      class="field"
      :value="orderOf(column, choices)"
      @change="choose({ order: valueOf($event) as Order })"
    >
      <option v-for="[order, label] in orders" :key="order" :value="order">{{ label }}</option>
    </select>
  </label>
  <div :class="column.kind === 'categories' ? 'whole' : 'pair uneven'">
    <label>
      <span class="label">{{ column.kind === 'categories' ? 'Colours' : 'Ramp' }}</span>
      <select class="field" :value="ramp.label" @change="choose({ ramp: valueOf($event) })">
        <option v-for="{ label, title } in ramps" :key="label" :value="label">
          {{ title ?? label }}
        </option>
      </select>
    </label>
    <label v-if="column.kind !== 'categories'">
      <span class="label">Classes</span>
      <select
        class="field"
        :value="choices.breaks ? '' : choices.classes"
        @change="choose({ classes: +valueOf($event), breaks: '' })"
      >
        <option v-if="choices.breaks" value="" disabled>Own</option>
        <option v-for="count in COUNTS" :key="count">{{ count }}</option>
      </select>
    </label>
  </div>
  <label v-if="ramp.diverges && column.kind === 'numbers'" class="whole">
    <span class="label">Middle</span>
    <input
      type="number"
      step="any"
      class="field"
      :value="choices.middle || usualMiddle(column)"
      @change="choose({ middle: valueOf($event) })"
    />
  </label>
  <label v-if="column.kind !== 'categories'" class="tick">
    <input
      type="checkbox"
      :checked="isRounded"
      @change="choose({ round: !isRounded, breaks: '' })"
    />
    Round the breaks
  </label>
  <label v-if="ramp.palette" class="tick">
    <input
      type="checkbox"
      :checked="choices.reverse"
      @change="choose({ reverse: !choices.reverse })"
    />
    Reverse the colours
  </label>
</template>

<style scoped>
.studio .pair.uneven {
  grid-template-columns: 1fr 76px;
}

.tick {
  display: flex;
  gap: 8px;
  align-items: center;
  margin-top: 10px;
  font-size: 14px;
}

.tick input {
  margin: 0;
}
</style>
