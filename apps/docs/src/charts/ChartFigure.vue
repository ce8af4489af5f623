<script setup lang="ts">
import { computed, onMounted, shallowRef } from 'vue';
import ChartFrame from '../controls/ChartFrame.vue';
import { mode } from '../page/viewing';
import { captionOf, type ChartName } from './captions';
import type { Choice, Draw } from './choice';

const { name, choice } = defineProps<{
  name: ChartName;
  choice: Omit<Choice, 'mode'>;
  /** Draws the chart a second time, in greyscale. */
  alsoInGrey?: boolean;
}>();

const drawings = import.meta.glob<Draw>('./drawings/*.ts', { import: 'draw' });
const caption = captionOf(name);
const drawing = shallowRef<Draw>();
const draw = computed(
  () =>
    drawing.value &&
    ((root: HTMLElement): void => drawing.value!(root, { ...choice, mode: mode.value })),
);

onMounted(async () => (drawing.value = await drawings[`./drawings/${name}.ts`]!()));
</script>

<template>
  <figure>
    <figcaption>
      <strong>{{ caption.title }}</strong>
      {{ caption.measure }}
    </figcaption>
    <ChartFrame :draw :description="`Chart: ${caption.measure}`" />
    <template v-if="alsoInGrey">
      <p class="again">The same chart in greyscale</p>
      <ChartFrame class="grey" :draw description="The same chart in greyscale" />
    </template>
    <p v-if="caption.source" class="note">Data: {{ caption.source }}.</p>
    <p v-else class="note"><b>Made-up data</b>, for illustration only.</p>
  </figure>
</template>

<style scoped>
figure {
  min-width: 0;
}

figcaption {
  margin-bottom: 16px;
  color: var(--quiet);
  font-size: 14px;
  line-height: 1.5;
}

strong {
  display: block;
  color: var(--ink);
  font-size: 17px;
}

.again {
  margin: 24px 0 12px;
  font-size: 14px;
  font-weight: 600;
}

.grey {
  filter: url(#vision-achromatopsia);
}
</style>
