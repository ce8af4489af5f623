<script setup lang="ts">
import { auditPalette, describeCheck } from '@huewright/design';
import { BACKGROUNDS, type PaletteType } from '@huewright/tokens';
import { computed } from 'vue';
import { mode } from '../page/viewing';

const { colours, type } = defineProps<{ colours: string[]; type: PaletteType }>();

const figures = computed(() => {
  const background = BACKGROUNDS[mode.value];
  return auditPalette(colours, { type, background, fixes: false }).checks.map(describeCheck);
});
</script>

<template>
  <dl>
    <div v-for="{ label, value } in figures" :key="label">
      <dt class="label">{{ label }}</dt>
      <dd>{{ value }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 28px;
  margin: 0;
}

dd {
  margin: 0;
  font: 500 28px/34px var(--serif);
}
</style>
