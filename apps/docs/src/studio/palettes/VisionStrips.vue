<script setup lang="ts">
import { simulateVision, toHex, VISIONS, type Vision, type VisionModel } from '@huewright/colour';
import type { Audit } from '@huewright/design';
import { computed, ref } from 'vue';
import ColourStrip from '../../controls/ColourStrip.vue';
import { VISION_NAMES } from '../../page/viewing';
import { findConfusions, printDistance } from './confusions';

const FIRST_SHOWN = 3;

const { audit, names } = defineProps<{ audit: Audit; names: string[] }>();

const showsAll = ref(false);
const isSeries = computed(() => audit.type === 'categorical');
// Normal vision is the palette itself, so it is shown only where it has pairs to name.
const visions = computed(() =>
  VISIONS.map((vision) => ({
    vision,
    pairs: vision === 'achromatopsia' ? undefined : findConfusions(audit, names, vision),
  })).filter(({ vision, pairs }) => vision !== 'normal' || pairs?.length),
);
const hasMore = computed(() => visions.value.some(({ pairs = [] }) => pairs.length > FIRST_SHOWN));

const seen = (colours: string[], vision: Vision, model?: VisionModel): string[] =>
  colours.map((colour) => toHex(simulateVision(colour, vision, { model })));
</script>

<template>
  <div class="visions" :class="{ series: isSeries }">
    <div v-for="{ vision, pairs } in visions" :key="vision">
      <span class="label">{{ VISION_NAMES[vision] }}</span>
      <ColourStrip :colours="seen(audit.colours, vision)" :gaps="isSeries" />
      <p v-if="!pairs && isSeries" class="note">Not graded.</p>
      <template v-else-if="pairs?.length">
        <p class="note">Too close:</p>
        <ul :aria-label="`Pairs that are too close: ${VISION_NAMES[vision]}`">
          <li
            v-for="({ colours, label, distance, model }, i) in showsAll
              ? pairs
              : pairs.slice(0, FIRST_SHOWN)"
            :key="i"
          >
            <ColourStrip :colours="seen(colours, vision, model)" />
            <span
              >{{ label }}, <small>{{ printDistance(distance) }} apart</small></span
            >
          </li>
        </ul>
        <p v-if="!showsAll && pairs.length > FIRST_SHOWN" class="note">
          And {{ pairs.length - FIRST_SHOWN }} more.
        </p>
      </template>
      <p v-else-if="isSeries" class="note">No pair is too close.</p>
    </div>
  </div>
  <button v-if="hasMore" type="button" :aria-expanded="showsAll" @click="showsAll = !showsAll">
    {{ showsAll ? 'Show fewer pairs' : 'Show every pair' }}
  </button>
</template>

<style scoped>
.visions {
  --strip-height: 20px;
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(124px, 1fr));
  gap: 8px 16px;
  margin-top: 12px;
}

.series {
  grid-template-columns: repeat(auto-fit, minmax(min(170px, 100%), 1fr));
  margin-top: 20px;
}

.vp-doc .studio .visions .note {
  margin: 4px 0 0;
  font-size: 12px;
}

.studio ul {
  margin: 0;
  padding: 0;
}

.studio li {
  --strip-height: 16px;
  display: grid;
  grid-template-columns: 28px minmax(0, 1fr);
  gap: 6px;
  margin: 3px 0 0;
  font-size: 12px;
  line-height: 16px;
}

small {
  color: var(--quiet);
  font-size: inherit;
  white-space: nowrap;
}

button {
  padding: 4px 0;
  color: var(--ink);
  font-size: 13px;
  text-decoration: underline;
}
</style>
