<script setup lang="ts">
defineProps<{ colours: readonly string[]; gaps?: boolean }>();
</script>

<template>
  <span class="strip" :class="{ gaps }">
    <span v-for="(colour, i) in colours" :key="i" :style="{ backgroundColor: colour }" />
  </span>
</template>

<style scoped>
.strip {
  display: flex;
  height: var(--strip-height, 24px);
}

.gaps {
  gap: 2px;
}

.strip > span {
  flex: 1;
}
</style>
