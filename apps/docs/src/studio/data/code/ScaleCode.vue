<script setup lang="ts">
import { computed } from 'vue';
import ChoiceGroup from '../../../controls/ChoiceGroup.vue';
import { useCopy } from '../../../controls/use-copy';
import type { Plan } from '../scale/plan';
import { LIBRARY_NAMES, type LibraryName } from './libraries';
import { toCode } from './to-code';

const { plan } = defineProps<{ plan: Plan }>();
const library = defineModel<LibraryName>({ required: true });

const code = computed(() => toCode(plan, library.value));
const { notice, copy } = useCopy();
</script>

<template>
  <div class="heading">
    <ChoiceGroup v-model="library" label="Library" :options="LIBRARY_NAMES" />
    <button type="button" class="button small" aria-live="polite" @click="copy(code)">
      {{ notice || 'Copy code' }}
    </button>
  </div>
  <pre class="mono" tabindex="0" role="group" aria-label="The scale as code"><span
    v-for="(line, i) in code.trimEnd().split('\n')"
    :key="i"
    :class="{ comment: line.startsWith('//'), values: line.startsWith('const values') }"
  >{{ `${line}\n` }}</span></pre>
</template>

<style scoped>
.studio .heading {
  align-items: end;
}

pre {
  margin: 0;
  padding: 14px 18px;
  border-radius: 8px;
  background: var(--panel);
  font-size: 12px;
  line-height: 19px;
  overflow-x: auto;
}

span {
  display: block;
  padding-left: 4ch;
  text-indent: -4ch;
}

.comment {
  color: var(--quiet);
}

/* The values are all there to be copied, but one line of them is enough to see. */
.values {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: pre;
}

@media (min-width: 720px) {
  pre {
    white-space: pre-wrap;
  }
}
</style>
