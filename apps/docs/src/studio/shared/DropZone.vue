<script setup lang="ts">
import { ref } from 'vue';

const emit = defineEmits<{ files: [files: File[]] }>();
const isOver = ref(false);

// Dragged text is left to the field that it is dropped on.
function hover(event: DragEvent): void {
  isOver.value = event.dataTransfer?.types.includes('Files') ?? false;
  if (isOver.value) event.preventDefault();
}

function drop(event: DragEvent): void {
  isOver.value = false;
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  emit('files', files);
}
</script>

<template>
  <div :class="{ over: isOver }" @dragover="hover" @dragleave="isOver = false" @drop="drop">
    <slot />
  </div>
</template>

<style scoped>
.over {
  border-radius: 4px;
  outline: 2px dashed var(--accent);
  outline-offset: 10px;
}
</style>
