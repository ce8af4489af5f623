<script setup lang="ts">
import { onMounted, onUnmounted, ref, useTemplateRef, watchPostEffect } from 'vue';

const { draw } = defineProps<{
  /** Runs again when the width changes, or any state that it reads. */
  draw?: (root: HTMLElement) => void;
  description: string;
}>();

const root = useTemplateRef<HTMLElement>('root');
const width = ref(0);
let observer: ResizeObserver | undefined;

onMounted(() => {
  observer = new ResizeObserver(([entry]) =>
    requestAnimationFrame(() => (width.value = entry!.contentRect.width)),
  );
  observer.observe(root.value!);
});
onUnmounted(() => observer?.disconnect());

watchPostEffect(() => {
  if (!root.value || !draw || width.value === 0) return;
  root.value.replaceChildren();
  draw(root.value);
});
</script>

<template>
  <div class="chart" role="img" :aria-label="description">
    <div ref="root" aria-hidden="true" />
  </div>
</template>

<style>
.chart > div:empty {
  height: var(--chart-height, 400px);
}

.chart svg {
  --plot-background: var(--page);
  overflow: visible;
  color: var(--quiet);
  font-family: inherit;
  font-size: 12px;
}

.chart svg[role='img'] {
  margin-bottom: 12px;
}
</style>
