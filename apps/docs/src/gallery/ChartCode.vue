<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue';
import { captionOf, type ChartName } from '../charts/captions';
import type { Choice } from '../charts/choice';
import { data as samples } from '../charts/samples.data';
import { useCopy } from '../controls/use-copy';
import { loadDatasets, withChoice, withData } from './fill-sample';

const { name, choice } = defineProps<{ name: ChartName; choice: Choice }>();

const { html: template, datasets } = samples[name];
const html = computed(() => withChoice(template, choice));
const code = useTemplateRef<HTMLElement>('code');
const { notice, copy } = useCopy();

// Safari lets a click copy only at once, so the data is fetched beforehand.
let loading: Promise<Map<string, unknown>>;
onMounted(() => (loading = loadDatasets(datasets)));

async function copySample(): Promise<void> {
  await copy(withData(code.value?.textContent ?? '', await loading), 'Copied, with its data');
}
</script>

<template>
  <div class="chart-code">
    <div class="heading">
      <span class="mono">{{ name }}.js</span>
      <button type="button" aria-live="polite" @click="copySample">
        {{ notice || 'Copy code' }}
      </button>
    </div>
    <!-- eslint-disable vue/no-v-html -- The site's own source, highlighted as it was built. -->
    <div
      ref="code"
      class="code"
      tabindex="0"
      role="group"
      :aria-label="`Code of “${captionOf(name).title}”`"
      v-html="html"
    />
  </div>
</template>

<style scoped>
.chart-code {
  display: flex;
  flex-direction: column;
  min-width: 0;
  height: 380px;
  border-radius: 8px;
  background: var(--panel);
}

.heading {
  display: flex;
  justify-content: space-between;
  padding: 6px 18px;
  border-bottom: 1px solid var(--rule);
  color: var(--quiet);
  font-size: 12px;
}

button {
  color: var(--accent);
  font-size: 12px;
  font-weight: 500;
}

.code {
  overflow: auto;
  padding: 14px 18px;
  scrollbar-width: thin;
}

.code :deep(pre) {
  margin: 0;
  line-height: 19px;
}

.code :deep(code) {
  font-size: 12px;
}

.code :deep(mark) {
  border-radius: 3px;
  background: var(--page);
  box-shadow: 0 0 0 1px var(--edge);
  color: var(--ink);
  font-weight: 700;
}

@media (min-width: 1040px) {
  .chart-code {
    height: 0;
    min-height: 100%;
  }
}
</style>
