<script setup lang="ts">
import type { Pixels, Place } from '@huewright/picture';
import { useTemplateRef, watchPostEffect } from 'vue';
import type { Chart } from './use-chart';
import type { Pin } from './verdict';
import { toImageData } from './work/shrink';

const { chart, pixels } = defineProps<{
  chart: Chart;
  /** Absent while it is being made. */
  pixels?: Pixels;
  description: string;
  pins?: Pin[];
  cursor?: Place;
}>();

const canvas = useTemplateRef<HTMLCanvasElement>('canvas');

const at = ({ x, y }: Place): Record<string, string> => ({
  left: `${((x + 0.5) / chart.pixels.width) * 100}%`,
  top: `${((y + 0.5) / chart.pixels.height) * 100}%`,
});

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d');
  if (pixels) context?.putImageData(toImageData(pixels), 0, 0);
  else context?.clearRect(0, 0, chart.shown.width, chart.shown.height);
});
</script>

<template>
  <div class="picture" :style="{ '--shape': chart.shown.width / chart.shown.height }">
    <canvas
      ref="canvas"
      role="img"
      :aria-label="description"
      :aria-busy="!pixels"
      :width="chart.shown.width"
      :height="chart.shown.height"
      :style="{ background: pixels ? (chart.file.background ?? 'white') : 'var(--panel)' }"
    />
    <span
      v-for="(pin, i) in pins"
      :key="i"
      class="pin"
      :class="{ confused: pin.isConfused }"
      :style="at(pin)"
      :data-label="pin.label"
    />
    <span v-if="cursor" class="cursor" :style="at(cursor)" />
  </div>
</template>

<style scoped>
.picture {
  position: relative;
  /* A tall chart is narrowed until it fits the window. */
  width: min(100%, max(120px, 66vh * var(--shape)));
}

canvas {
  display: block;
  width: 100%;
  box-shadow: 0 0 0 1px var(--rule);
}

/* These lie on the user's picture, so they are black and white in both modes. */
.pin,
.cursor {
  position: absolute;
  width: 6px;
  height: 6px;
  border: 1px solid black;
  border-radius: 50%;
  box-shadow: 0 0 0 1px white;
  transform: translate(-50%, -50%);
  pointer-events: none;
}

.pin::after {
  content: attr(data-label);
  position: absolute;
  /* On the left, since a legend's words are on the right. */
  top: calc(50% - 7.5px);
  right: calc(100% + 2px);
  padding: 0 4px;
  border-radius: 4px;
  background: white;
  color: black;
  box-shadow: 0 0 0 1px black;
  font-size: 11px;
  font-weight: 700;
  line-height: 15px;
  white-space: nowrap;
}

.confused {
  width: 22px;
  height: 22px;
  border-width: 2px;
  box-shadow: 0 0 0 2px white;
}

.confused::after {
  background: black;
  color: white;
  box-shadow: 0 0 0 1px white;
}

.cursor {
  width: 14px;
  height: 14px;
  border-width: 2px;
  border-radius: 0;
  box-shadow: 0 0 0 2px white;
}
</style>
