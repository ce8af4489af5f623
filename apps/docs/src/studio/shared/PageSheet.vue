<script setup lang="ts">
import { adjustForContrast, blackOrWhite, mix, toLab65 } from '@huewright/colour';
import { computed } from 'vue';

const { page } = defineProps<{ page: string }>();

/** The site's own variables, worked out again so that text can be read on any page colour. */
const style = computed(() => {
  const ink = blackOrWhite(page);
  return {
    colorScheme: toLab65(ink).l > 50 ? 'dark' : 'light',
    '--page': page,
    '--ink': ink,
    '--quiet': adjustForContrast(mix(ink, page, 40), page, 4.8) ?? ink,
    '--edge': mix(ink, page, 70),
    '--rule': mix(ink, page, 86),
    '--accent': ink,
  };
});
</script>

<template>
  <div class="sheet" :style><slot /></div>
</template>

<style scoped>
.sheet {
  min-width: 0;
  padding: clamp(12px, 2vw, 20px);
  border: 1px solid var(--rule);
  border-radius: 10px;
  background: var(--page);
  color: var(--ink);
}
</style>
