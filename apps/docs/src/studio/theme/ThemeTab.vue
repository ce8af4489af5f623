<script setup lang="ts">
import { toCss } from '@huewright/css';
import { isDiagnosticError, type Diagnostic } from '@huewright/diagnostics';
import { compileTheme, starterTheme, toTheme } from '@huewright/theme';
import type { TokenSet } from '@huewright/tokens';
import { withBase } from 'vitepress';
import { computed } from 'vue';
import { save, stemOf } from '../output/save';
import { setOf } from '../output/set-of';
import type { Draft } from '../state/draft';
import ThemeEditor from './ThemeEditor.vue';
import ThemeSwatches from './ThemeSwatches.vue';

interface Compiled {
  diagnostics: Diagnostic[];
  /** From the last text that had no errors. */
  output?: { set: TokenSet; css: string };
  stale?: boolean;
}

const { theme } = defineProps<{ draft: Draft; theme?: string }>();
const emit = defineEmits<{ change: [theme: string, field?: string] }>();

const text = computed({
  get: () => theme ?? starterTheme(),
  set: (typed) => emit('change', typed, 'text'),
});

const compiled = computed<Compiled>((last) => {
  const { set, diagnostics } = compileTheme(text.value);
  try {
    if (set) return { diagnostics, output: { set, css: toCss(set) } };
  } catch (error) {
    if (!isDiagnosticError(error)) throw error;
    diagnostics.push(...error.diagnostics);
  }
  return { diagnostics, output: last?.output, stale: true };
});
const output = computed(() => compiled.value.output);
const stem = computed(() => stemOf(output.value?.set.metadata.name ?? 'theme'));
</script>

<template>
  <div class="theme-tab">
    <div>
      <ThemeEditor v-model="text" :diagnostics="compiled.diagnostics" />
      <div class="buttons">
        <button type="button" class="button" @click="save(`${stem}.theme.yaml`, text)">
          Download theme
        </button>
        <button
          v-if="output && !compiled.stale"
          type="button"
          class="button"
          @click="save(`${stem}.css`, output.css)"
        >
          Download CSS
        </button>
        <button type="button" class="button" @click="emit('change', toTheme(setOf(draft)))">
          Replace with my palettes
        </button>
      </div>
      <p class="note">
        The manual describes
        <a :href="withBase('/manual/themes.html')">the theme language</a>.
      </p>
    </div>
    <div v-if="output">
      <p v-if="compiled.stale" class="note problem">This is the last version that had no errors.</p>
      <ThemeSwatches :set="output.set" />
      <pre class="mono" tabindex="0" role="group" aria-label="The theme as CSS">{{
        output.css
      }}</pre>
    </div>
  </div>
</template>

<style scoped>
.theme-tab {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 32px 48px;
}

.buttons {
  margin-top: 16px;
}

pre {
  max-height: 300px;
  margin-top: 24px;
  padding: 14px 18px;
  border-radius: 8px;
  overflow: auto;
  background: var(--panel);
  font-size: 12px;
  line-height: 19px;
}

@media (min-width: 960px) {
  .theme-tab {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
}
</style>
