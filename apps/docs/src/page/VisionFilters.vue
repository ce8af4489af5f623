<script setup lang="ts">
import { visionMatrix, VISIONS, type Vision } from '@huewright/colour';

function filterValues(vision: Vision): string {
  const matrix = visionMatrix(vision);
  const rows = [0, 3, 6].map((start) => [...matrix.slice(start, start + 3), 0, 0]);
  return [...rows, [0, 0, 0, 1, 0]].flat().join(' ');
}
</script>

<template>
  <svg width="0" height="0" style="position: absolute" aria-hidden="true">
    <filter
      v-for="vision in VISIONS"
      :id="`vision-${vision}`"
      :key="vision"
      color-interpolation-filters="linearRGB"
    >
      <feColorMatrix :values="filterValues(vision)" />
    </filter>
  </svg>
</template>
