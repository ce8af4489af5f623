<script setup lang="ts">
import { onMounted, onUnmounted, ref, useTemplateRef } from 'vue';

defineProps<{
  /** The height to keep free until then, in pixels. */
  room: number;
}>();

const root = useTemplateRef<HTMLElement>('root');
const isSeen = ref(false);
let observer: IntersectionObserver | undefined;

onMounted(() => {
  observer = new IntersectionObserver((entries) => {
    isSeen.value ||= entries.some(({ isIntersecting }) => isIntersecting);
  });
  observer.observe(root.value!);
});
onUnmounted(() => observer?.disconnect());
</script>

<template>
  <!-- What it holds is made, and so fetched, only once it is scrolled into view. -->
  <div ref="root" :style="isSeen ? undefined : { height: `${room}px` }"><slot v-if="isSeen" /></div>
</template>
