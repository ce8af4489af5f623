<script setup lang="ts">
import { onMounted, onUnmounted, ref } from 'vue';
import type { History } from './state/history';

const { history } = defineProps<{ history: Omit<History<unknown>, 'change'> }>();
const announcement = ref('');

function undo(): void {
  announcement.value = history.canUndo.value ? 'Undone' : 'Nothing to undo';
  history.undo();
}

function redo(): void {
  announcement.value = history.canRedo.value ? 'Redone' : 'Nothing to redo';
  history.redo();
}

/** Text that the studio has not taken in, such as half a hex code, is the browser's to undo. */
function isBeingTyped(target: EventTarget | null): boolean {
  if (target instanceof HTMLTextAreaElement) return true;
  if (!(target instanceof HTMLInputElement)) return false;
  if (!target.closest('.studio')) return true;
  return target.type === 'text' && target.value !== target.defaultValue;
}

function onKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || isBeingTyped(event.target)) return;
  const key = event.key.toLowerCase();
  if (key !== 'z' && !(key === 'y' && event.ctrlKey)) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

onMounted(() => addEventListener('keydown', onKey));
onUnmounted(() => removeEventListener('keydown', onKey));
</script>

<template>
  <div class="buttons">
    <button
      type="button"
      class="button small"
      title="Ctrl+Z or ⌘Z"
      aria-keyshortcuts="Control+Z Meta+Z"
      :aria-disabled="!history.canUndo.value"
      @click="undo"
    >
      Undo
    </button>
    <button
      type="button"
      class="button small"
      title="Ctrl+Shift+Z or ⇧⌘Z"
      aria-keyshortcuts="Control+Shift+Z Meta+Shift+Z Control+Y"
      :aria-disabled="!history.canRedo.value"
      @click="redo"
    >
      Redo
    </button>
    <span class="unseen" role="status">{{ announcement }}</span>
  </div>
</template>
