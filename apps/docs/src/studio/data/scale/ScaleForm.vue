<script setup lang="ts">
import { range } from 'd3';
import { computed } from 'vue';
import { mode } from '../../../page/viewing';
import { valueOf } from '../../shared/value-of';
import type { Draft } from '../../state/draft';
import type { Column } from '../column/read-column';
import { rampsFor, usualMiddle, type ScaleChoices } from './plan';

const COUNTS = range(2, 13);

const { column, draft } = defineProps<{ column: Column; draft: Draft }>();
const choices = defineModel<ScaleChoices>({ required: true });

const ramps = computed(() => rampsFor(column, draft, mode.value));
const ramp = computed(
  () => ramps.value.find(({ label }) => label === choices.value.ramp) ?? ramps.value[0],
);

function choose(part: Partial<ScaleChoices>): void {
  choices.value = { ...choices.value, ...part };
}
</script>

<template>
  <div class="pair uneven">
    <label>
      <span class="label">Ramp</span>
      <select class="field" :value="ramp?.label" @change="choose({ ramp: valueOf($event) })">
        <option v-for="{ label } in ramps" :key="label">{{ label }}</option>
      </select>
    </label>
    <label>
      <span class="label">Classes</span>
      <select
        class="field"
        :value="choices.classes"
        @change="choose({ classes: +valueOf($event) })"
      >
        <option v-for="count in COUNTS" :key="count">{{ count }}</option>
      </select>
    </label>
  </div>
  <label v-if="ramp?.diverges && column.kind === 'numbers'" class="middle">
    <span class="label">Middle</span>
    <input
      type="number"
      step="any"
      class="field"
      :value="choices.middle || usualMiddle(column.values)"
      @change="choose({ middle: valueOf($event) })"
    />
  </label>
  <label class="reverse">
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

.middle {
  display: block;
  margin-top: 12px;
}

.reverse {
  display: flex;
  gap: 8px;
  align-items: center;
  margin-top: 10px;
  font-size: 14px;
}

.reverse input {
  margin: 0;
}
</style>
