<script setup lang="ts">
import { SequentialPalette } from '@huewright/tokens';
import { capitalize, computed, shallowReactive } from 'vue';
import ChartFigure from '../charts/ChartFigure.vue';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import ModeChoice from '../controls/ModeChoice.vue';
import VisionChoice from '../controls/VisionChoice.vue';
import { mode } from '../page/viewing';
import ChartCode from './ChartCode.vue';
import { familyOf, HUE_PAIRS, usualChoice, type FamilyName } from './families';
import PaletteFigures from './PaletteFigures.vue';
import SwatchRow from './SwatchRow.vue';

const { name } = defineProps<{ name: FamilyName }>();

const { type, count, variant, charts, roles: rolesOf } = familyOf(name);
const counts = count ? [...Array(count.most + 1).keys()].slice(count.least) : [];
const chosen = shallowReactive(usualChoice(name));
const choice = computed(() => ({ ...chosen, mode: mode.value }));
const palette = computed(() => [name, variant ? chosen[variant] : []].flat());
const roles = computed(() => rolesOf(choice.value));
</script>

<template>
  <div class="control-bar pinned">
    <ChoiceGroup v-if="count" v-model="chosen.count" :label="count.label" :options="counts" />
    <ChoiceGroup
      v-if="variant === 'hue'"
      v-model="chosen.hue"
      label="Variant"
      :options="Object.values(SequentialPalette)"
      :name-of="capitalize"
    />
    <ChoiceGroup
      v-if="variant === 'hues'"
      v-model="chosen.hues"
      label="Variant"
      :options="HUE_PAIRS"
      :name-of="(hues) => capitalize(hues.join('–'))"
    />
    <ModeChoice />
    <VisionChoice />
  </div>
  <SwatchRow :palette :roles>
    <PaletteFigures :colours="roles.map(([colour]) => colour)" :type />
  </SwatchRow>
  <div v-for="chart in charts" :key="chart" class="example">
    <ChartFigure :name="chart" :choice />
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
