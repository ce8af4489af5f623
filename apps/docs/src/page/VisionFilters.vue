<script setup lang="ts">
import { visionFilter, VISIONS } from '@huewright/colour';
</script>

<template>
  <svg width="0" height="0" style="position: absolute" aria-hidden="true">
    <!-- eslint-disable vue/no-v-html -- Our own markup, made from constants. -->
    <filter
      v-for="vision in VISIONS"
      :id="`vision-${vision}`"
      :key="vision"
      color-interpolation-filters="linearRGB"
      v-html="visionFilter(vision)"
    />
  </svg>
</template>
