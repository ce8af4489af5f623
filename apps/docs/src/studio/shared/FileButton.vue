<script setup lang="ts">
defineProps<{ label: string; multiple?: boolean }>();
const emit = defineEmits<{ pick: [files: File[]] }>();

function pick({ target }: Event): void {
  const input = target as HTMLInputElement;
  if (input.files?.length) emit('pick', [...input.files]);
  // Otherwise the same file could not be picked again once it has changed.
  input.value = '';
}
</script>

<template>
  <label class="button covered">
    <slot>File…</slot><input type="file" :aria-label="label" :multiple @change="pick" />
  </label>
</template>
