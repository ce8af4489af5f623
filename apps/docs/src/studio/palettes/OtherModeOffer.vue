<script setup lang="ts">
// An edit changes only the mode that is shown, and downloads hold both.
import type { ModeName, PaletteType } from '@huewright/tokens';
import { computed, useTemplateRef } from 'vue';
import { otherMode, type Draft } from '../state/draft';
import { palettesOf, withEdit } from '../state/steps';

/** A colour that was set by hand. */
export interface Edit {
  mode: ModeName;
  place: number;
  colour: string;
}

const { draft, type, edit } = defineProps<{ draft: Draft; type: PaletteType; edit?: Edit }>();
const emit = defineEmits<{ change: [draft: Draft] }>();

const root = useTemplateRef<HTMLElement>('root');

/** The other mode, while the edit stands and that mode has another colour in its place. */
const other = computed(() => {
  if (!edit || draft.modes.length === 1) return undefined;
  const shown = palettesOf(draft);
  const mode = otherMode(edit.mode);
  const colours = shown[mode][type];
  const stands = shown[edit.mode][type][edit.place] === edit.colour;
  return stands && colours[edit.place] !== edit.colour ? { mode, colours } : undefined;
});

function useInOther(): void {
  if (!edit || !other.value) return;
  const { mode, colours } = other.value;
  emit('change', withEdit(draft, mode, type, colours.with(edit.place, edit.colour)));
  // The button is about to go, and the focus would go with it.
  root.value?.focus({ preventScroll: true });
}
</script>

<template>
  <div ref="root" role="status" tabindex="-1">
    <p v-if="edit && other" class="note">
      Changed in {{ edit.mode }} mode only. In {{ other.mode }} mode it is still
      {{ other.colours[edit.place] }}.
      <button type="button" @click="useInOther">Use {{ edit.colour }} in both</button>
    </p>
  </div>
</template>

<style scoped>
div {
  outline: none;
}

button {
  min-height: 24px;
  font: inherit;
  text-decoration: underline;
}
</style>
