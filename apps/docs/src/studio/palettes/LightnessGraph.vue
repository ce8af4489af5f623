<script setup lang="ts">
import { toLab65 } from '@huewright/colour';
import { computed } from 'vue';

// With more steps than this, their numbers and dots would run together.
const MOST_NUMBERED = 11;
const MOST_DOTTED = 32;

const { colours } = defineProps<{ colours: string[] }>();

/** Each step stands under its own swatch. */
const points = computed(() =>
  colours.map((colour, i) => {
    const lightness = toLab65(colour).l;
    const x = (100 * (i + 0.5)) / colours.length;
    return { colour, lightness: Math.round(lightness), x, y: 100 - lightness };
  }),
);
const isNumbered = (i: number): boolean =>
  colours.length <= MOST_NUMBERED || [0, colours.length >> 1, colours.length - 1].includes(i);
</script>

<template>
  <span class="label">Lightness, from 0 (black) to 100 (white)</span>
  <svg
    role="img"
    :aria-label="`Lightness of each step: ${points.map(({ lightness }) => lightness).join(', ')}`"
  >
    <line v-for="y in [0, 50, 100]" :key="y" class="grid" x2="100%" :y1="`${y}%`" :y2="`${y}%`" />
    <svg viewBox="0 0 100 100" preserveAspectRatio="none">
      <polyline :points="points.map(({ x, y }) => `${x},${y}`).join(' ')" />
    </svg>
    <g v-for="({ colour, lightness, x, y }, i) in points" :key="i">
      <circle
        v-if="points.length <= MOST_DOTTED"
        :cx="`${x}%`"
        :cy="`${y}%`"
        r="5"
        :fill="colour"
      />
      <text v-if="isNumbered(i)" :x="`${x}%`" :y="`${y}%`" :dy="y < 50 ? 19 : -10">
        {{ lightness }}
      </text>
    </g>
  </svg>
</template>

<style scoped>
.label {
  margin-top: 12px;
}

svg {
  display: block;
  width: 100%;
  overflow: visible;
}

[role='img'] {
  height: 96px;
  margin: 6px 0 18px;
}

.grid {
  stroke: var(--rule);
}

polyline {
  fill: none;
  stroke: var(--edge);
  stroke-width: 1.5;
  vector-effect: non-scaling-stroke;
}

circle {
  stroke: var(--quiet);
}

text {
  fill: var(--quiet);
  font-size: 11px;
  text-anchor: middle;
}
</style>
