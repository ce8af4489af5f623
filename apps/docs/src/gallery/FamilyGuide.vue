<script setup lang="ts">
import { capitalize, computed, ref, shallowRef } from 'vue';
import ChartFigure from '../charts/ChartFigure.vue';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import ModeChoice from '../controls/ModeChoice.vue';
import VisionChoice from '../controls/VisionChoice.vue';
import { mode } from '../page/viewing';
import ChartCode from './ChartCode.vue';
import { familyOf, usualChoice, type FamilyName } from './families';
import type { Variant } from './families/family';
import PaletteFigures from './PaletteFigures.vue';
import SwatchRow from './SwatchRow.vue';
import TakeAway from './TakeAway.vue';
import { wholePalette } from './whole-palette';

const { name } = defineProps<{ name: FamilyName }>();

const {
  type,
  count,
  variants,
  charts,
  isSquare,
  isBlended,
  alsoInGrey,
  roles: rolesOf,
} = familyOf(name);
const counts = count ? [...Array(count.most + 1).keys()].slice(count.least) : [];
const wordsOf = (variant: Variant): string[] => Object.values(variant).flat();

const usual = usualChoice(name);
const chosenCount = ref(usual.count);
const variant = shallowRef(variants?.[0] ?? {});
const choice = computed(() => ({
  ...usual,
  ...variant.value,
  count: chosenCount.value,
  mode: mode.value,
}));
const roles = computed(() => rolesOf(choice.value));
const whole = computed(() => wholePalette(name, wordsOf(variant.value), choice.value));
</script>

<template>
  <div class="control-bar pinned">
    <ChoiceGroup v-if="count" v-model="chosenCount" :label="count.label" :options="counts" />
    <ChoiceGroup
      v-if="variants"
      v-model="variant"
      label="Variant"
      :options="variants"
      :name-of="(option) => capitalize(wordsOf(option).join('–').replace('-', '–'))"
    />
    <ModeChoice />
    <VisionChoice />
  </div>
  <SwatchRow
    :palette="[name, ...wordsOf(variant)]"
    :roles
    :columns="isSquare ? chosenCount : undefined"
  >
    <PaletteFigures :colours="roles.map(({ colour }) => colour)" :type />
  </SwatchRow>
  <TakeAway :palette="whole" />
  <p v-if="isBlended" class="note">
    The studio grades these as separate categories, so it marks them down for neighbours that are
    meant to be alike.
  </p>
  <div v-for="chart in charts" :key="chart" class="example">
    <ChartFigure :name="chart" :choice :also-in-grey />
    <ChartCode :name="chart" :choice />
  </div>
</template>

<style scoped>
.pinned {
  column-gap: 20px;
  margin-top: 20px;
  padding: 12px 0;
  background: var(--page);
}

.example {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 20px 40px;
  margin-top: 48px;
  padding-top: 32px;
  border-top: 1px solid var(--rule);
}

@media (min-width: 1040px) {
  .example {
    grid-template-columns: minmax(0, 1fr) 560px;
  }
}

@media (min-width: 1040px) and (min-height: 700px) {
  .pinned {
    position: sticky;
    z-index: 1;
    top: var(--vp-nav-height);
  }
}
</style>
