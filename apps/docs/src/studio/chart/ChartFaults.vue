<script setup lang="ts">
import type { Audit } from '@huewright/design';
import { computed, ref } from 'vue';
import ColourStrip from '../../controls/ColourStrip.vue';
import { listOf } from '../shared/messages';
import { isSeries } from './corrections';
import { labelOf, type Judged } from './verdict';

const FIRST_SHOWN = 4;

const { palettes } = defineProps<{ palettes: Judged[] }>();
const showsAll = ref(false);

function nameOf(palette: Judged, indices: number[]): string {
  if (indices.length === 0) return 'The ramp';
  const thing = `${isSeries(palette) ? 'Colour' : 'Step'}${indices.length > 1 ? 's' : ''}`;
  return `${thing} ${listOf(indices.map((i) => labelOf(palette, i)))}`;
}

/** Confused pairs come first, since they matter more than a faint colour. */
const failuresOf = ({ audit }: Judged): Audit['failures'] =>
  (audit?.failures ?? []).toSorted((a, b) => b.indices.length - a.indices.length);

const faults = computed(() =>
  palettes.flatMap((palette) =>
    failuresOf(palette).map(({ indices, effect, message }) => ({
      name: nameOf(palette, indices),
      colours: indices.length > 0 ? indices.map((i) => palette.colours[i]!) : palette.colours,
      effect: effect ?? message,
    })),
  ),
);
</script>

<template>
  <ul v-if="faults.length > 0" aria-label="What is wrong">
    <li v-for="(fault, i) in showsAll ? faults : faults.slice(0, FIRST_SHOWN)" :key="i">
      <ColourStrip :colours="fault.colours" />
      <span>
        <b>{{ fault.name }}.</b> {{ fault.effect }}
      </span>
    </li>
    <li v-if="faults.length > FIRST_SHOWN" class="more">
      <button type="button" class="button small" @click="showsAll = !showsAll">
        {{ showsAll ? 'Show fewer' : `Show all ${faults.length}` }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
.vp-doc ul {
  margin: 12px 0 0;
  padding: 0;
  font-size: 14px;
  line-height: 20px;
  list-style: none;
}

li:not(.more) {
  --strip-height: 20px;
  display: grid;
  grid-template-columns: 44px 1fr;
  gap: 10px;
}
</style>
