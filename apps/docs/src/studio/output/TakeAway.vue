<script setup lang="ts">
import { ref, watch } from 'vue';
import { useCopy } from '../../controls/use-copy';
import { mode } from '../../page/viewing';
import { describeError } from '../shared/messages';
import { modeShown, type Draft } from '../state/draft';
import { toFragment } from '../state/link';
import { describeSaved } from './describe-saved';
import { FORMAT_GROUPS, type Format } from './formats';
import { save } from './save';
import { toLists } from './snippets';
import { writeDraft } from './write-draft';

const { draft } = defineProps<{ draft: Draft }>();

const format = ref<Format>('css');
const outcome = ref('');
const problem = ref('');
const { notice, copy } = useCopy();

watch([() => draft, format], () => (outcome.value = problem.value = ''));

const ofExample = (): string => (draft.own.length > 0 ? '' : ' These are the example’s colours.');

async function download(): Promise<void> {
  outcome.value = problem.value = notice.value = '';
  try {
    const file = await writeDraft(draft, format.value);
    save(file.name, file.bytes);
    outcome.value = describeSaved(file, ofExample());
  } catch (error) {
    problem.value = describeError(error);
  }
}

function copyColours(): Promise<void> {
  const shown = modeShown(draft, mode.value);
  return copy(toLists(draft, shown), `Copied the colours for ${shown} mode.${ofExample()}`);
}

const copyLink = (): Promise<void> =>
  copy(new URL(toFragment({ tab: 'palettes', draft }), location.href).href, 'Copied the link.');
</script>

<template>
  <form class="take-away" aria-label="Take it with you" @submit.prevent="download">
    <div class="row">
      <select v-model="format" class="field" aria-label="Format">
        <optgroup v-for="(formats, group) in FORMAT_GROUPS" :key="group" :label="group">
          <option v-for="(label, name) in formats" :key="name" :value="name">{{ label }}</option>
        </optgroup>
      </select>
      <button class="button small">Download</button>
      <button type="button" class="button small" aria-label="Copy colours" @click="copyColours">
        Copy<span class="wide"> colours</span>
      </button>
      <button type="button" class="button small" aria-label="Copy link" @click="copyLink">
        <span class="wide">Copy link</span><span class="narrow">Link</span>
      </button>
    </div>
    <p class="note" role="status">{{ notice || outcome }}</p>
    <p class="note problem" role="alert">{{ problem }}</p>
  </form>
</template>

<style scoped>
.take-away {
  position: sticky;
  z-index: 4;
  top: var(--below-bars);
  margin: -28px 0 20px;
  padding: 8px 0;
  border-bottom: 1px solid var(--rule);
  background: var(--page);
}

.row {
  display: flex;
  gap: 6px;
  justify-content: flex-end;
}

.studio .row select.field {
  flex: 0 1 200px;
  min-width: 0;
  height: 32px;
  padding: 0 2px;
  font-size: 13px;
}

.note {
  text-align: right;
}

.narrow {
  display: none;
}

@media (max-width: 519px) {
  .wide {
    display: none;
  }

  .narrow {
    display: inline;
  }

  .vp-doc .studio .row .button.small {
    padding-inline: 8px;
  }
}
</style>
