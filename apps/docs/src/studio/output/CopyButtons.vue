<script setup lang="ts">
import type { PaletteType } from '@huewright/tokens';
import { useCopy } from '../../controls/use-copy';
import { mode } from '../../page/viewing';
import { modeShown, type Draft } from '../state/draft';
import { LANGUAGES, toSnippet, type Language } from './snippets';

const { draft, type } = defineProps<{ draft: Draft; type: PaletteType }>();
const { notice, copy } = useCopy();

function copyAs(language: Language): Promise<void> {
  const shown = modeShown(draft, mode.value);
  const what = language === 'CSS' && draft.modes.length > 1 ? 'both modes' : `${shown} mode`;
  return copy(toSnippet(draft, type, shown, language), `Copied ${what}`);
}
</script>

<template>
  <div class="copy" role="group" :aria-label="`Copy the ${type} palette`">
    <span role="status">{{ notice || 'Copy as' }}</span>
    <button v-for="language in LANGUAGES" :key="language" type="button" @click="copyAs(language)">
      {{ language }}
    </button>
  </div>
</template>

<style scoped>
.copy {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  color: var(--quiet);
  font-size: 13px;
}

span {
  margin-right: 4px;
}

button {
  min-width: 28px;
  padding: 2px 6px;
  border-radius: 5px;
  color: var(--accent);
  font: inherit;
  font-weight: 500;
}

button:hover {
  background: var(--panel);
}
</style>
