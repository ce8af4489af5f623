<script setup lang="ts">
import { onMounted, onUnmounted } from 'vue';
import FileButton from '../../shared/FileButton.vue';
import { sampleFile } from './sample';

defineProps<{ isQuiet?: boolean }>();
const emit = defineEmits<{ pick: [files: File[]] }>();

const STARTS_AS_SVG = /^\s*<(?:svg|\?xml|!--|!DOCTYPE svg)/i;

/** Drawing programs copy an SVG as text, and some put a picture of it alongside. */
function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const files = STARTS_AS_SVG.test(text)
    ? [new File([text], 'chart.svg')]
    : [...(event.clipboardData?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  emit('pick', files);
}

onMounted(() => addEventListener('paste', paste));
onUnmounted(() => removeEventListener('paste', paste));
</script>

<template>
  <div class="picker">
    <FileButton
      label="Choose a picture"
      :class="{ primary: !isQuiet }"
      @pick="emit('pick', $event)"
    >
      Choose a picture…
    </FileButton>
    <button type="button" class="button" @click="emit('pick', [sampleFile()])">Try a sample</button>
  </div>
</template>

<style scoped>
.picker {
  display: flex;
  flex-wrap: wrap;
  gap: 10px;
}
</style>
