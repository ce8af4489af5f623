<script setup lang="ts">
import { vision, VISION_NAMES } from './viewing';
</script>

<template>
  <div class="vision-menu" :class="{ simulating: vision !== 'normal' }">
    <svg viewBox="0 0 24 24" aria-hidden="true">
      <path d="M2 12q10-14 20 0q-10 14-20 0z" />
      <circle cx="12" cy="12" r="3" />
    </svg>
    <span aria-hidden="true">{{ vision === 'normal' ? 'Vision' : VISION_NAMES[vision] }}</span>
    <select v-model="vision" aria-label="Simulate a colour vision">
      <option v-for="(name, value) in VISION_NAMES" :key="value" :value>{{ name }}</option>
    </select>
  </div>
</template>

<style scoped>
.vision-menu {
  position: relative;
  display: flex;
  gap: 6px;
  align-items: center;
  padding: 4px 8px;
  border-radius: 6px;
  font-size: 14px;
  font-weight: 500;
}

.vision-menu:has(:focus-visible) {
  outline: 2px solid var(--accent);
}

.simulating {
  background: var(--ink);
  color: var(--page);
}

svg {
  width: 20px;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.6;
}

span {
  display: none;
}

select {
  position: absolute;
  inset: 0;
  width: 100%;
  background: var(--page);
  color: var(--ink);
  opacity: 0;
  cursor: pointer;
}

@media (min-width: 768px) {
  .vision-menu {
    margin-left: 12px;
  }
}

@media (min-width: 1280px) {
  span {
    display: inline;
  }
}
</style>
